package dev.sheaf.plugin.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.command.Builds;
import dev.sheaf.api.command.CommandCall;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.output.Formats;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.PluginFaults;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.UrlPaths;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Answers for one host. A path is only ever a key into the build's files, so nothing else on the disk can be reached.
 *
 * @param language the language that has this host to itself, or empty
 */
record Requests(Session session, URI base, String language, CommandCall call) implements HttpHandler {
    private static final String OWN = "/__sheaf/";
    private static final String HTML = "text/html; charset=utf-8";
    private static final Pattern LOCAL =
            Pattern.compile("(?i)((.+\\.)?localhost|[\\d.]+|\\[[\\p{XDigit}:.]+])(:\\d+)?");
    private static final Pattern STYLE_LINK = Pattern.compile("(?i)<link\\b[^>]*\\bstylesheet\\b[^>]*>");

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "/");
            exchange.getResponseHeaders().set("Cache-Control", call.isOn("noHTTPCache") ? "no-store" : "no-cache");
            try {
                if (!isForUs(exchange)) {
                    text(
                            exchange,
                            403,
                            "text/plain",
                            "This server answers only to localhost. Name another host with --baseURL.");
                } else if (!exchange.getRequestMethod().matches("GET|HEAD")) {
                    text(exchange, 405, "text/plain", "Only GET and HEAD are answered.");
                } else if (path.startsWith(OWN)) {
                    own(exchange, path.substring(OWN.length()));
                } else {
                    site(exchange, path);
                }
            } catch (RuntimeException | LinkageError e) {
                String problem = faultOf(e)
                        .problem()
                        .orAt(Location.of(exchange.getRequestURI().getPath()))
                        .toString();
                call.print(problem);
                text(exchange, 500, "text/plain; charset=utf-8", problem);
            }
        }
    }

    /** Some files are made only when they are asked for, and plugins take part in that. */
    private SiteException faultOf(Throwable thrown) {
        return session.good()
                .flatMap(build -> build.service(Problems.class) instanceof PluginFaults faults
                        ? faults.blame(thrown, "")
                        : Optional.empty())
                .orElseGet(() -> PluginFaults.orRethrow(thrown));
    }

    /** Any web page can point a name of its own at 127.0.0.1, and must not read drafts that way. */
    private boolean isForUs(HttpExchange exchange) {
        String host = Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Host"), "localhost");
        return call.flag("bind").isPresent()
                || LOCAL.matcher(host).matches()
                || host.replaceFirst(":\\d+$", "").equalsIgnoreCase(base.getHost());
    }

    private void own(HttpExchange exchange, String name) throws IOException {
        if (name.matches("events/\\d{1,18}")) {
            String resumed =
                    Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Last-Event-ID"), "");
            session.events.stream(
                    exchange, Long.parseLong(resumed.matches("\\d{1,18}") ? resumed : UrlPaths.name(name)));
        } else if (name.equals("live.js")) {
            exchange.getResponseHeaders().set("Content-Type", "text/javascript");
            Ranges.send(exchange, 200, () -> Objects.requireNonNull(Requests.class.getResourceAsStream("live.js")));
        } else {
            text(exchange, name.equals("errors") ? 200 : 404, HTML, name.equals("errors") ? session.errors() : "");
        }
    }

    private void site(HttpExchange exchange, String path) throws IOException {
        long number = session.events.number();
        Builds.Preview site = session.good().orElse(null);
        if (site == null) {
            page(exchange, 500, "<!doctype html><title>The site has errors</title><p>The site has errors.</p>", number);
            return;
        }
        Rules rules = new Rules(site.service(Config.class).settings());
        rules.addHeaders(path, exchange.getResponseHeaders());
        String file = fileAt(path);
        if (!site.files().containsKey(file)) {
            session.moves
                    .linkFor(base.getScheme() + "://" + base.getAuthority() + path)
                    .ifPresent(
                            link -> exchange.getResponseHeaders().set("Sheaf-Moved", URLEncoder.encode(link, UTF_8)));
        }
        Rules.Redirect redirect = rules.redirect(path, site.files().containsKey(file), exchange.getRequestHeaders())
                .orElse(null);
        if (redirect != null) {
            if (redirect.status() == 200 || redirect.status() == 404) {
                file(exchange, redirect.status(), site, fileAt(redirect.to()), number);
            } else {
                redirect(exchange, redirect.status(), redirect.to());
            }
        } else if (site.files().containsKey(file)) {
            file(exchange, 200, site, file, number);
        } else if (path.equals("/") && !base.getPath().equals("/")) {
            redirect(exchange, 302, base.getRawPath());
        } else if (site.files().containsKey(fileAt(path + "/"))) {
            String query = exchange.getRequestURI().getRawQuery();
            redirect(
                    exchange,
                    302,
                    "/" + UrlPaths.encode(UrlPaths.join(path)) + "/" + (query == null ? "" : "?" + query));
        } else {
            file(exchange, 404, site, nearest404(site, file), number);
        }
    }

    /** That of the language, version and role in whose folder the file would lie. */
    private String nearest404(Builds.Preview site, String file) {
        for (String folder = file; !folder.isEmpty(); folder = UrlPaths.parent(folder)) {
            if (site.files().containsKey(folder + "/404.html")) {
                return folder + "/404.html";
            }
        }
        return UrlPaths.join(language, "404.html");
    }

    /** Empty for a path outside the base URL's. */
    private String fileAt(String path) {
        return path.startsWith(base.getPath())
                ? UrlPaths.join(
                        language,
                        UrlPaths.join(path.substring(base.getPath().length())),
                        path.endsWith("/") ? "index.html" : "")
                : "";
    }

    private void file(HttpExchange exchange, int status, Builds.Preview site, String file, long number)
            throws IOException {
        Body body = site.files().get(file);
        String type = site.service(Formats.class).mediaTypeOf(file).type();
        if (body == null) {
            page(exchange, 404, "<!doctype html><title>Not found</title><p>The site has no such page.</p>", number);
        } else if (type.equals("text/html")
                && !exchange.getRequestHeaders().containsKey("Range")
                && !site.service(Config.class).settings().bool("disableLiveReload", false)) {
            page(exchange, status, new String(body.bytes(), ISO_8859_1), number);
        } else {
            exchange.getResponseHeaders()
                    .putIfAbsent(
                            "Content-type",
                            List.of(type + (type.matches("text/.*|.*(json|xml)") ? "; charset=utf-8" : "")));
            Ranges.send(exchange, status, body);
        }
    }

    /** The markup holds one character for each byte, so that any encoding passes through. */
    private void page(HttpExchange exchange, int status, String markup, long number) throws IOException {
        String sum = Digests.of(STYLE_LINK.matcher(markup).replaceAll("")).substring(0, 16);
        String script = call.isOn("disableLiveReload")
                ? ""
                : "<script src=\"" + OWN + "live.js\" data-sum=\"" + sum + "\" data-seen=\"" + number
                        + "\" defer></script>";
        int head = markup.indexOf("</head>");
        exchange.getResponseHeaders().set("Sheaf-Sum", sum);
        exchange.getResponseHeaders().set("Content-Type", HTML);
        Ranges.send(
                exchange,
                status,
                Body.of((head < 0 ? markup + script : markup.substring(0, head) + script + markup.substring(head))
                        .getBytes(ISO_8859_1)));
    }

    private static void redirect(HttpExchange exchange, int status, String to) throws IOException {
        exchange.getResponseHeaders().set("Location", to.replaceAll("\\p{Cntrl}", ""));
        exchange.sendResponseHeaders(status, -1);
    }

    private static void text(HttpExchange exchange, int status, String type, String text) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        Ranges.send(exchange, status, Body.of(text));
    }
}
