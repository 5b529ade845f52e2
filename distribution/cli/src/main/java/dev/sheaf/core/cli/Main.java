package dev.sheaf.core.cli;

import dev.sheaf.api.cache.Digests;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;

/** The entry point: the one class that touches the process's streams, folder and environment. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException {
        if (System.getProperty("sheaf.resident") == null) {
            helpBatchFiles(arguments);
        }
        new Thread(Main::warmUp, "sheaf-warm-up").start();
        System.setProperty("java.awt.headless", "true");
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.*");
        String residentFolder = System.getProperty("sheaf.resident");
        if (residentFolder != null) {
            stay(Path.of(residentFolder));
        }
        System.exit(new Cli(
                        Path.of("").toAbsolutePath(),
                        System.getenv(),
                        utf8(System.out),
                        utf8(System.err),
                        isInteractive())
                .run(arguments));
    }

    /** Does for the launchers of Windows what those of other systems do by themselves. It exits if nothing is left to do. */
    private static void helpBatchFiles(String[] arguments) throws IOException {
        String checkout = System.getProperty("sheaf.checkout");
        if (checkout != null) {
            FileTime built = Files.getLastModifiedTime(Path.of(arguments[0]));
            System.exit(Checkout.hasChangedSince(Path.of(checkout), built) ? 1 : 0);
        }
        String home = System.getProperty("sheaf.home");
        String residents = System.getProperty("sheaf.residents");
        if (home == null || residents == null) {
            return;
        }
        Installation installation = new Installation(Path.of(home), Path.of(System.getProperty("java.home")));
        String missingArchive = System.getProperty("sheaf.archive");
        if (missingArchive != null && !List.of(arguments).contains("stop")) {
            prepare(new ClassArchive(installation, Path.of(missingArchive)), Path.of(residents));
        }
        Call.Request request = new Call.Request(
                System.getenv(), Path.of("").toAbsolutePath().toString(), isInteractive(), List.of(arguments));
        new Caller(installation, Path.of(residents), utf8(System.out), utf8(System.err))
                .run(request, isOnTerminal())
                .ifPresent(System::exit);
    }

    private static void prepare(ClassArchive archive, Path residents) throws IOException {
        String scratch = System.getProperty("sheaf.training");
        if (scratch != null) {
            archive.make(Path.of(scratch));
            System.exit(0);
        }
        try {
            archive.makeInBackground(residents);
        } catch (IOException costsOnlySpeed) {
            return;
        }
    }

    private static PrintStream utf8(PrintStream stream) {
        return new PrintStream(stream, true, StandardCharsets.UTF_8);
    }

    /** Before JDK 22 there is a console only on a terminal. From then on the launcher must say. */
    private static boolean isOnTerminal() {
        return System.console() != null && !Boolean.getBoolean("sheaf.piped");
    }

    /** Whether a line can be written over. */
    private static boolean isInteractive() {
        return isOnTerminal() && !Boolean.getBoolean("sheaf.plain") && !"dumb".equals(System.getenv("TERM"));
    }

    /** Is the resident process, and exits when that ends. */
    private static void stay(Path folder) throws IOException {
        // No terminal sends its signals to the programs that builds have started.
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly)));
        try {
            new Resident(folder, Duration.ofMinutes(15), Main::runForCaller).run();
        } catch (CompletionException e) {
            e.printStackTrace(
                    new PrintStream(Files.newOutputStream(folder.resolve("log")), true, StandardCharsets.UTF_8));
        } finally {
            System.exit(0);
        }
    }

    private static int runForCaller(Call call, Call.Request request, Workspaces workspaces) throws IOException {
        PrintStream out = call.out();
        PrintStream err = call.err();
        System.setOut(out);
        System.setErr(err);
        setVariables(request.variables());
        return new Cli(
                        Path.of(request.folder()).toRealPath(),
                        request.variables(),
                        out,
                        err,
                        request.isInteractive(),
                        workspaces)
                .run(request.words().toArray(String[]::new));
    }

    /** For plugins and templates that ask {@link System#getenv}. Java offers no way to set them but through the map behind that view. */
    @SuppressWarnings("unchecked")
    private static void setVariables(Map<String, String> variables) {
        try {
            Field behind = System.getenv().getClass().getDeclaredField("m");
            behind.setAccessible(true);
            List<Object> maps = new ArrayList<>(List.of(behind.get(System.getenv())));
            // On Windows, a single variable is looked up in a second map.
            for (Field field : Class.forName("java.lang.ProcessEnvironment").getDeclaredFields()) {
                if (field.getName().equals("theCaseInsensitiveEnvironment")) {
                    field.setAccessible(true);
                    maps.add(field.get(null));
                }
            }
            for (Object map : maps) {
                Map<String, String> own = (Map<String, String>) map;
                own.clear();
                own.putAll(variables);
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this Java keeps its variables in another way", e);
        }
    }

    /** A spare core opens the jars and starts the slow parts of the JDK while the command line and the config are read. */
    private static void warmUp() {
        Main.class.getResource("/META-INF/sheaf/in-no-jar");
        Digests.of(ZoneId.systemDefault().getId());
    }
}
