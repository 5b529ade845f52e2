package dev.sheaf.plugin.server;

import com.sun.net.httpserver.HttpServer;
import dev.sheaf.api.command.Builds;
import dev.sheaf.api.command.Command;
import dev.sheaf.api.command.CommandCall;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.UrlPaths;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code sheaf server}: runs until the process or its thread is interrupted. */
class ServerCommand implements Command {
    private static final int USUAL_PORT = 1313;

    private final Builds builds;
    private final Config config;
    private final Sources sources;

    @Inject
    ServerCommand(Builds builds, Config config, Sources sources) {
        this.builds = builds;
        this.config = config;
        this.sources = sources;
    }

    /** Hugo's other name for it. */
    static final class Serve extends ServerCommand {
        @Inject
        Serve(Builds builds, Config config, Sources sources) {
            super(builds, config, sources);
        }

        @Override
        public String name() {
            return "serve";
        }
    }

    @Override
    public String name() {
        return "server";
    }

    @Override
    public String description() {
        return "serve the site, and show each change in the browser";
    }

    @Override
    public boolean takesBuildFlags() {
        return true;
    }

    @Override
    public List<Flag> flags() {
        return List.of(
                new Flag("p", "port", "N", "the port (1313, or a free one if that is taken)"),
                new Flag("", "bind", "ADDRESS", "the address to listen on (127.0.0.1)"),
                new Flag("", "appendPort", "", "add the port to --baseURL (true)"),
                new Flag("w", "watch", "", "build again when files change (true)"),
                RebuildLoop.POLL,
                new Flag("N", "navigateToChanged", "", "open the page that was edited"),
                new Flag("O", "openBrowser", "", "open the site in a browser"),
                new Flag("", "disableLiveReload", "", "add no script to pages"),
                new Flag("", "disableBrowserError", "", "show errors in the terminal only"),
                new Flag("", "disableFastRender", "", "not needed: each change is shown with all that it touches"),
                new Flag("", "noHTTPCache", "", "forbid browsers to keep any file"),
                new Flag("", "liveReloadPort", "N", "not needed: live reload uses the page's own address"),
                new Flag("", "renderStaticToDisk", "", "not needed: static files are served from where they are"),
                new Flag("", "renderToDisk", "", "has no effect: `sheaf build` writes the site"));
    }

    @Override
    public void run(CommandCall call) {
        reportIdleFlags(call);
        Params flags = call.buildFlags();
        if (Stream.of("SHEAF_ENVIRONMENT", "HUGO_ENVIRONMENT", "HUGO_ENV").noneMatch(config.variables()::containsKey)) {
            flags = flags.over(Params.of(Map.of("environment", "development")));
        }
        RestartNotice restart = new RestartNotice(builds, flags, call, baseUrls(config));
        Map<HttpServer, String> hosts = new LinkedHashMap<>();
        ExecutorService threads =
                Executors.newCachedThreadPool(work -> new Thread(null, work, "sheaf-server", 256L << 20));
        try {
            for (Map.Entry<String, String> host : baseUrls(config).entrySet()) {
                HttpServer server = listen(call, hosts.size());
                hosts.put(server, host.getKey());
                flags = flags.with(
                        host.getKey().isEmpty() ? "baseURL" : "languages." + host.getKey() + ".baseURL",
                        localUrl(call, host.getValue(), server));
            }
            Params local = flags.with("command", "server");
            Session session = new Session(builds, local, call, config.siteFolder(), restart);
            try (RebuildLoop loop = new RebuildLoop(session, call, config, sources)) {
                loop.run(() -> hosts.forEach((server, language) -> {
                    String url =
                            local.string(language.isEmpty() ? "baseURL" : "languages." + language + ".baseURL", "");
                    server.setExecutor(threads);
                    server.createContext("/", new Requests(session, URI.create(url), language, call));
                    server.start();
                    call.print("Serving " + url + " (Ctrl+C stops it)");
                    if (call.isOn("openBrowser")) {
                        open(url, call);
                    }
                }));
            }
        } finally {
            hosts.keySet().forEach(server -> server.stop(0));
            threads.shutdownNow();
        }
    }

    private static void reportIdleFlags(CommandCall call) {
        if (call.flag("liveReloadPort").isPresent()) {
            call.print("--liveReloadPort has no effect: live reload uses the page's own address.");
        }
        Params given = call.buildFlags();
        reportDiskFlag(call, "destination", given.has("publishDir"));
        reportDiskFlag(call, "cleanDestinationDir", given.bool("cleanDestinationDir", false));
        reportDiskFlag(call, "gc", given.bool("gc", false));
        reportDiskFlag(call, "renderToDisk", call.isOn("renderToDisk"));
        reportDiskFlag(call, "renderStaticToDisk", call.isOn("renderStaticToDisk"));
    }

    private static void reportDiskFlag(CommandCall call, String flag, boolean isGiven) {
        if (isGiven) {
            call.print("--" + flag + " has no effect: the server keeps the site in memory."
                    + " `sheaf build` writes it and cleans up.");
        }
    }

    /** By language if each has a host of its own; else the site's, under the empty name. */
    static Map<String, String> baseUrls(Config config) {
        Map<String, String> urls = new LinkedHashMap<>();
        Params languages = config.settings().table("languages");
        languages.keySet().stream()
                .filter(code -> languages.has(code + ".baseURL") && !languages.bool(code + ".disabled", false))
                .sorted(Comparator.comparing(code -> languages.integer(code + ".weight", Integer.MAX_VALUE)))
                .forEach(code -> urls.put(code, languages.string(code + ".baseURL", "")));
        return urls.isEmpty() ? Map.of("", config.settings().string("baseURL", "")) : urls;
    }

    private static HttpServer listen(CommandCall call, int offset) {
        String port = call.flag("port").orElse(String.valueOf(USUAL_PORT));
        if (!port.matches("\\d{1,5}") || Integer.parseInt(port) + offset > 65_535) {
            throw call.wrongCall("there is no port \"" + port + "\"", "choose one up to 65535");
        }
        String address = call.flag("bind").orElse("127.0.0.1");
        // Otherwise each answer waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            try {
                return HttpServer.create(
                        new InetSocketAddress(
                                address, Integer.parseInt(port) == 0 ? 0 : Integer.parseInt(port) + offset),
                        0);
            } catch (BindException taken) {
                if (call.flag("port").isPresent()) {
                    throw taken;
                }
                return HttpServer.create(new InetSocketAddress(address, 0), 0);
            }
        } catch (IOException e) {
            throw new SiteException(
                    "cannot listen on " + address + ":" + port + ": " + e.getMessage(),
                    "choose another --port or --bind");
        }
    }

    /** The site keeps its base URL's path, so that links which forget it break here too. */
    private static String localUrl(CommandCall call, String configured, HttpServer server) {
        String given = call.buildFlags().string("baseURL", "");
        Matcher url = Pattern.compile("(?:(\\w+:)?//(\\[.*]|[^/:]*)(:\\d+)?)?/?(.*?)/?")
                .matcher(given.isEmpty() ? configured : given.matches("[^/]+(/[^/].*|/)?") ? "//" + given : given);
        if (!url.matches()) {
            throw call.wrongCall("the base URL cannot be served", "write it on one line");
        }
        boolean isGiven = !given.isEmpty() && url.group(2) != null;
        String origin =
                isGiven ? Objects.requireNonNullElse(url.group(1), "http:") + "//" + url.group(2) : "http://localhost";
        String port = call.isOn("appendPort", true)
                ? ":" + server.getAddress().getPort()
                : Objects.requireNonNullElse(url.group(3), "");
        return origin + port + "/" + UrlPaths.encode(UrlPaths.decode(url.group(4)))
                + (url.group(4).isEmpty() ? "" : "/");
    }

    private static void open(String url, CommandCall call) {
        String system = System.getProperty("os.name");
        try {
            new ProcessBuilder(
                            system.startsWith("Windows") ? "explorer" : system.startsWith("Mac") ? "open" : "xdg-open",
                            url)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            call.print("No browser could be opened: " + e.getMessage());
        }
    }
}
