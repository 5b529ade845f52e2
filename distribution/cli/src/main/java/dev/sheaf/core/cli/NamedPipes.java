package dev.sheaf.core.cli;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Scanner;
import java.util.function.Consumer;

/**
 * The way in for a shell. The caller makes the named pipes {@code PID.request} and {@code PID.reply} beside the folder of the process,
 * and writes its process number as a line to the pipe {@code calls} in that folder.
 */
record NamedPipes(Path folder) implements Listener {
    static final String CALLS = "calls";

    @Override
    public void listen(Consumer<Arrival> arrivals) throws IOException {
        try (Scanner lines = new Scanner(Files.newInputStream(folder.resolve(CALLS)))) {
            while (lines.hasNextLine()) {
                String caller = lines.nextLine();
                arrivals.accept(() -> open(caller));
            }
        }
    }

    private Connection open(String caller) throws IOException {
        Path requestPipe = folder.resolveSibling(caller + ".request");
        Path replyPipe = folder.resolveSibling(caller + ".reply");
        OutputStream reply = Files.newOutputStream(replyPipe, WRITE);
        try {
            Connection connection = new Connection(Files.newInputStream(requestPipe), reply);
            Files.deleteIfExists(requestPipe);
            Files.deleteIfExists(replyPipe);
            return connection;
        } catch (IOException e) {
            reply.close();
            throw e;
        }
    }
}
