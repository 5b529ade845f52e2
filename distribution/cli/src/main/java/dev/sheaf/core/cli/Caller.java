package dev.sheaf.core.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The client of the resident process on Windows, where the launcher cannot be that itself as {@code libexec/resident.sh} is. It runs in
 * the JVM that does the work if no resident process does.
 */
final class Caller {
    /** A process that gives no sign of life for this long has hung. */
    private static final int PATIENCE_SECONDS = 10;

    private static final int SECONDS_TO_START = 30;
    private static final String GONE = "gone";
    private static final String OUTDATED = "outdated";

    /** What a process cannot take from a later caller. Callers that differ in it get different processes. */
    private static final List<String> INHERITED = List.of(
            "JAVA_OPTS",
            "JAVA_TOOL_OPTIONS",
            "JDK_JAVA_OPTIONS",
            "_JAVA_OPTIONS",
            "SHEAF_CLASS_ARCHIVE",
            "PATH",
            "HOME",
            "TEMP",
            "TMP",
            "TZ");

    private final Installation installation;
    private final Path residents;
    private final PrintStream out;
    private final PrintStream err;

    Caller(Installation installation, Path residents, PrintStream out, PrintStream err) {
        this.installation = installation;
        this.residents = residents;
        this.out = out;
        this.err = err;
    }

    /** The exit code, or none if the work is still to be done. */
    OptionalInt run(Call.Request request, boolean isOnTerminal) {
        Map<String, String> variables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        variables.putAll(request.variables());
        try {
            if (request.words().equals(List.of("stop"))) {
                stopAll();
                return OptionalInt.of(0);
            }
            if (ResidentChoice.isWanted(request.words(), variables, isOnTerminal)) {
                return handOver(request, variables);
            }
        } catch (WrongCall e) {
            err.println(e.getMessage());
            return OptionalInt.of(1);
        } catch (IOException e) {
            err.println(
                    "note: there is no resident process, since " + residents + " cannot be used: " + e.getMessage());
        }
        return OptionalInt.empty();
    }

    private void stopAll() throws IOException {
        int count = 0;
        for (ResidentFolder folder : ResidentFolder.all(residents, ResidentFolder.user(residents))) {
            // One without an address makes the class-data archive.
            count += folder.stop() && Files.exists(folder.path().resolve(Loopback.ADDRESS)) ? 1 : 0;
            folder.delete();
        }
        out.println(
                switch (count) {
                    case 0 -> "No resident process is running.";
                    case 1 -> "Stopped the resident process.";
                    default -> "Stopped " + count + " resident processes.";
                });
    }

    private OptionalInt handOver(Call.Request request, Map<String, String> variables) throws IOException {
        UserPrincipal user = ResidentFolder.user(residents);
        List<String> identity = new ArrayList<>(List.of(
                user.getName(),
                installation.home().toString(),
                installation.java().toString()));
        INHERITED.forEach(name -> identity.add(variables.getOrDefault(name, "")));
        ResidentFolder folder = new ResidentFolder(residents.resolve(Integer.toUnsignedString(identity.hashCode())));
        String result = folder.belongsTo(user) && folder.process().isPresent() ? call(folder, request) : OUTDATED;
        if (result.equals(OUTDATED) && folder.claim(user)) {
            if (!request.words().contains("--quiet")) {
                err.println("Sheaf stays in memory for 15 idle minutes, to build faster;"
                        + " `sheaf stop` ends it, and --no-resident does without.");
            }
            folder.note(installation.startResident(folder.path()));
            List<ResidentFolder> all = ResidentFolder.all(residents, user);
            for (int index = ResidentFolder.MOST; index < all.size(); index++) {
                all.get(index).delete();
            }
            result = call(folder, request);
        }
        if (result.equals(GONE)) {
            folder.stop();
            err.println("note: the resident process ended or hung, so this command runs by itself");
        }
        return result.matches("\\d+") ? OptionalInt.of(Integer.parseInt(result)) : OptionalInt.empty();
    }

    /** Gives the last line of the reply, or {@link #GONE}. */
    private String call(ResidentFolder folder, Call.Request request) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS_TO_START);
        while (!Files.exists(folder.path().resolve(Loopback.ADDRESS))
                && folder.process().isPresent()
                && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
        // Ctrl-C ends the build, and returns only when it has ended.
        Thread interrupt = new Thread(folder::stop);
        try (Socket socket = new Loopback(folder.path()).connect()) {
            Runtime.getRuntime().addShutdownHook(interrupt);
            socket.setSoTimeout((int) TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS));
            socket.getOutputStream().write(Call.encode(request));
            return Call.show(whileAlive(socket.getInputStream(), folder), out, err);
        } catch (IOException e) {
            return GONE;
        } finally {
            withdraw(interrupt);
        }
    }

    private static void withdraw(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException isExiting) {
            // The work must not begin again. This waits for the exit that is under way.
            Runtime.getRuntime().exit(130);
        }
    }

    /** A build may be silent for any time, as long as its process gives signs of life. */
    private static InputStream whileAlive(InputStream reply, ResidentFolder folder) {
        return new FilterInputStream(reply) {
            @Override
            public int read(byte[] bytes, int from, int length) throws IOException {
                while (true) {
                    try {
                        return in.read(bytes, from, length);
                    } catch (SocketTimeoutException silence) {
                        if (!folder.takeSignOfLife()) {
                            throw silence;
                        }
                    }
                }
            }
        };
    }
}
