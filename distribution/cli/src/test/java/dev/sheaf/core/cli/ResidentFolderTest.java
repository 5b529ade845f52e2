package dev.sheaf.core.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResidentFolderTest {
    @Test
    void aFolderIsTakenOnceAndAgainWhenItsNumberIsAnothersProcess(@TempDir Path top) throws IOException {
        UserPrincipal user = ResidentFolder.user(top);
        ResidentFolder folder = new ResidentFolder(top.resolve("1"));
        assertThat(folder.claim(user)).isTrue();
        assertThat(folder.claim(user)).isFalse();

        folder.note(ProcessHandle.current());
        assertThat(folder.process()).contains(ProcessHandle.current());
        assertThat(folder.claim(user)).isFalse();

        Files.writeString(
                folder.path().resolve("process"), ProcessHandle.current().pid() + " 1");
        assertThat(folder.process()).isEmpty();
        assertThat(folder.claim(user)).isTrue();
        assertThat(folder.path()).isEmptyDirectory();
        assertThat(ResidentFolder.all(top, user)).containsExactly(folder);
    }
}
