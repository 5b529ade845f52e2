package dev.sheaf.plugin.programs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.api.config.AllowList;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.config.SafeMode;
import dev.sheaf.api.function.Durations;
import dev.sheaf.api.function.TimeLayouts;
import dev.sheaf.api.plugin.Need;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.plugin.programs.api.Programs;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Starts programs with a filtered environment, feeds them and waits for them. */
final class Launcher implements Programs {
    private static final String ALLOW = "security.exec.allow";
    private static final List<String> ALLOWED =
            List.of("^(dart-)?sass(-embedded)?$", "^go$", "^git$", "^node$", "^npx$", "^postcss$", "^tailwindcss$");
    private static final List<String> PASSED = List.of(
            "(?i)^((HTTPS?|NO)_PROXY|PATH(EXT)?|APPDATA|TE?MP|TERM|GO\\w+|(XDG_CONFIG_)?HOME|USERPROFILE|SSH_AUTH_SOCK|DISPLAY|LANG|LC_ALL|SYSTEMDRIVE|SYSTEMROOT|PROGRAMDATA)$");
    private static final Pattern VERSION = Pattern.compile("\\d+(\\.\\d+)+");

    private final Config config;
    private final boolean isTrusted;
    private final Duration extraTime;

    @Inject
    Launcher(Config config) {
        this(config, false, Duration.ZERO);
    }

    private Launcher(Config config, boolean isTrusted, Duration extraTime) {
        this.config = config;
        this.isTrusted = isTrusted;
        this.extraTime = extraTime;
    }

    @Override
    public Programs trusted() {
        return new Launcher(config, true, extraTime);
    }

    @Override
    public Programs allowing(Duration extra) {
        return new Launcher(config, isTrusted, extra);
    }

    private boolean isAllowed(String name) {
        return !SafeMode.isOn(config.settings())
                && (isTrusted || new AllowList(config.settings(), ALLOW, ALLOWED).allows(name));
    }

    @Override
    public Optional<Path> find(String name) {
        Path site = config.siteFolder();
        boolean isWindows = site.getFileSystem().getSeparator().equals("\\");
        String path = config.variables().entrySet().stream()
                .filter(variable -> variable.getKey().equalsIgnoreCase("PATH"))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
        Stream<String> folders = name.contains("/")
                ? Stream.of(".")
                : Stream.concat(
                        isTrusted ? Stream.<String>empty() : Stream.of("node_modules/.bin"),
                        Arrays.stream(path.split(isWindows ? ";" : ":")).filter(folder -> !folder.isEmpty()));
        return folders.filter(folder -> isAllowed(name))
                .flatMap(folder -> (isWindows ? Stream.of(".exe", ".cmd", ".bat") : Stream.of(""))
                        .map(ending -> site.resolve(folder).resolve(name + ending)))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    @Override
    public Result run(Call call) {
        SafeMode.refuse(config.settings(), "start the program " + call.name());
        if (!isAllowed(call.name())) {
            throw new SiteException(
                    "the program " + call.name() + " is not allowed to run",
                    "if you trust this site, add '^" + call.name() + "$' to " + ALLOW);
        }
        Path program = find(call.name())
                .orElseThrow(
                        () -> new SiteException("the program " + call.name() + " is not installed", call.install()));
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(program.toString()), call.arguments().stream())
                                .toList())
                .directory(call.folder().toFile());
        AllowList passed = new AllowList(config.settings(), "security.exec.osEnv", PASSED);
        builder.environment().clear();
        config.variables().forEach((name, value) -> {
            if (passed.allows(name)) {
                builder.environment().put(name, value);
            }
        });
        builder.environment().putAll(call.variables());
        try {
            return await(builder.start(), call);
        } catch (IOException e) {
            throw SiteException.io(Location.NOWHERE, "run " + call.name(), e);
        }
    }

    @Override
    public Need lookFor(Need need, String name, String versionFlag) {
        if (SafeMode.isOn(config.settings())) {
            return need.missing("--safe looks for no program");
        }
        String rule = isAllowed(name) ? "" : "; a site that uses it adds '^" + name + "$' to " + ALLOW;
        Optional<Path> own = isTrusted ? Optional.empty() : trusted().find("node_modules/.bin/" + name);
        if (own.isPresent()) {
            return need.found(own.get().normalize() + rule);
        }
        Optional<Path> file = trusted().find(name);
        if (file.isEmpty()) {
            return need;
        }
        try {
            Result result =
                    trusted().run(new Call(name, List.of(versionFlag), new byte[0], Map.of(), config.siteFolder(), ""));
            if (result.exitCode() != 0) {
                return need.missing(file.get() + " fails: "
                        + result.errors().lines().findFirst().orElse("exit code " + result.exitCode()));
            }
            Matcher version = VERSION.matcher(new String(result.output(), UTF_8) + result.errors());
            return need.found((version.find() ? version.group() + ", " : "") + file.get() + rule);
        } catch (SiteException e) {
            return need.missing(String.valueOf(e.getMessage()));
        }
    }

    private Result await(Process process, Call call) throws IOException {
        Duration limit = timeout().plus(extraTime);
        long deadline = System.nanoTime() + limit.toNanos();
        try {
            inBackground(() -> {
                try (OutputStream in = process.getOutputStream()) {
                    in.write(call.input());
                }
                return call.input();
            });
            Future<byte[]> errors = inBackground(process.getErrorStream()::readAllBytes);
            byte[] output = inBackground(process.getInputStream()::readAllBytes)
                    .get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            int code = process.onExit()
                    .get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)
                    .exitValue();
            return new Result(
                    code,
                    output,
                    new String(errors.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS), UTF_8).strip());
        } catch (TimeoutException e) {
            throw new SiteException(
                    "the program " + call.name() + " did not end within " + TimeLayouts.format(limit),
                    "raise the setting timeout");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the build was stopped");
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    private Duration timeout() {
        return Durations.setting(config.settings(), "timeout", Duration.ofSeconds(60));
    }

    private static Future<byte[]> inBackground(Callable<byte[]> work) {
        FutureTask<byte[]> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "sheaf-program");
        thread.setDaemon(true);
        thread.start();
        return task;
    }
}
