package dev.sheaf.core.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The resident process as Windows reaches it. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LoopbackTest {
    private static final Call.Request REQUEST =
            new Call.Request(Map.of("A", "ü"), "C:\\été", false, List.of("", "b c"));

    @TempDir
    Path top;

    private ResidentFolder folder;
    private FutureTask<Boolean> process;

    private Loopback start(Resident.Work work) throws Exception {
        folder = new ResidentFolder(top.resolve("1"));
        assertThat(folder.claim(ResidentFolder.user(top))).isTrue();
        Files.createFile(folder.path().resolve("files"));
        process = new FutureTask<>(() -> {
            new Resident(folder.path(), Duration.ofMinutes(1), work).run();
            return true;
        });
        new Thread(process).start();
        while (!Files.exists(folder.path().resolve(Loopback.ADDRESS))) {
            Thread.sleep(5);
        }
        return new Loopback(folder.path());
    }

    @AfterEach
    void end() throws Exception {
        Files.deleteIfExists(folder.path().resolve("pid"));
        process.get();
    }

    @Test
    void aCallKeepsItsWordsStreamsAndExitCode() throws Exception {
        Loopback loopback = start((call, request, workspaces) -> {
            call.out().print(request.equals(REQUEST) + "\r\n=1");
            call.err().print("größe\n");
            return 2;
        });
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try (Socket socket = loopback.connect()) {
            socket.getOutputStream().write(Call.encode(REQUEST));
            assertThat(Call.show(socket.getInputStream(), new PrintStream(out), new PrintStream(err)))
                    .isEqualTo("2");
        }
        assertThat(out.toString(UTF_8)).isEqualTo("true\r\n=1");
        assertThat(err.toString(UTF_8)).isEqualTo("größe\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void eachSideMustKnowItsSecret(int line) throws Exception {
        Loopback loopback = start((call, request, workspaces) -> 0);
        Path file = folder.path().resolve(Loopback.ADDRESS);
        List<String> address = new ArrayList<>(Files.readAllLines(file));
        address.set(line, new UUID(0, 0).toString());
        Files.write(file, address);
        assertThatThrownBy(loopback::connect).isInstanceOf(IOException.class);
    }

    @Test
    void aCallerThatIsKilledEndsTheProcess() throws Exception {
        CompletableFuture<Integer> never = new CompletableFuture<>();
        Loopback loopback = start((call, request, workspaces) -> {
            call.out().print("working");
            return never.join();
        });
        try (Socket socket = loopback.connect()) {
            socket.getOutputStream().write(Call.encode(REQUEST));
            assertThat(socket.getInputStream().read()).isEqualTo('o');
            // The system resets the connection of a killed process.
            socket.setSoLinger(true, 0);
        }
        assertThat(process.get()).isTrue();
        assertThat(folder.path()).doesNotExist();
    }
}
