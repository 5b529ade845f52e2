package dev.sheaf.api.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BusyFilesTest {
    private static final IOException DENIED = new AccessDeniedException("a");

    private static String failingWith(Configuration system, IOException... faults) throws IOException {
        Deque<IOException> left = new ArrayDeque<>(List.of(faults));
        return BusyFiles.retry(Jimfs.newFileSystem(system).getPath("a"), () -> {
            if (!left.isEmpty()) {
                throw left.pop();
            }
            return "done";
        });
    }

    @Test
    void onlyWindowsTriesAgainAndOnlyAfterAFaultThatMayPass() throws IOException {
        IOException inUse = new FileSystemException("a", null, "it is being used by another process");
        IOException lasting = new DirectoryNotEmptyException("a");

        assertThat(failingWith(Configuration.windows(), DENIED, inUse, DENIED)).isEqualTo("done");
        assertThatThrownBy(() -> failingWith(Configuration.windows(), DENIED, lasting))
                .isSameAs(lasting);
        assertThatThrownBy(() -> failingWith(Configuration.unix(), DENIED)).isSameAs(DENIED);
    }

    @Test
    void aFileThatStaysOpenIsAFaultInTheEnd() {
        assertThatThrownBy(() -> BusyFiles.retry(
                        Jimfs.newFileSystem(Configuration.windows()).getPath("a"), () -> {
                            throw DENIED;
                        }))
                .isSameAs(DENIED);
    }

    @Test
    void aFileIsReplacedWhenItsReaderLetsGo(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("page"), "old");
        // This kind of stream opens the file as most programs on Windows do, allowing no rename.
        InputStream reader = new FileInputStream(file.toFile());
        CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(new FutureTask<>(() -> {
            reader.close();
            return "closed";
        }));

        BusyFiles.replace(Files.writeString(folder.resolve("draft"), "new"), file);

        assertThat(file).hasContent("new");
    }

    @Test
    void aReadOnlyFileIsDeleted(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("pack"), "");
        assertThat(file.toFile().setReadOnly()).isTrue();

        assertThat(BusyFiles.delete(file)).isTrue();
    }
}
