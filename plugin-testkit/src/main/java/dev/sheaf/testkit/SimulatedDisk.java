package dev.sheaf.testkit;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.nio.file.Path;
import org.apiguardian.api.API;

/** A file system in memory with the names of one operating system. {@link OnEveryDisk} runs a class of tests on each. */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public enum SimulatedDisk {
    LINUX,

    /** Names that differ only in case, or in how an accent is composed, are one name. */
    MACOS,

    /** Names ignore case, and cannot hold {@code :*?"<>|}. The separator is a backslash, and the drives are {@code C:} and {@code D:}. */
    WINDOWS;

    /** The top of a new, empty file system. */
    public Path create() {
        Configuration rules =
                switch (this) {
                    case LINUX -> Configuration.unix();
                    case MACOS -> Configuration.osX();
                    case WINDOWS ->
                        Configuration.windows().toBuilder()
                                .setRoots("C:\\", "D:\\")
                                .build();
                };
        return Jimfs.newFileSystem(rules).getPath(this == WINDOWS ? "C:\\" : "/");
    }

    /** A site in the folder {@code site} of a new file system. */
    public TestSite site(String files) {
        return TestSite.in(create().resolve("site"), files);
    }
}
