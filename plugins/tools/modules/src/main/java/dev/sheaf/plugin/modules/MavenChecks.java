package dev.sheaf.plugin.modules;

import dev.sheaf.api.cache.BusyFiles;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.eclipse.aether.AbstractRepositoryListener;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.internal.impl.checksum.Sha1ChecksumAlgorithmFactory;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.spi.connector.checksum.ChecksumAlgorithmHelper;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.ChecksumFailureException;
import org.eclipse.aether.transfer.TransferCancelledException;
import org.eclipse.aether.transfer.TransferEvent;

/**
 * Keeps damaged files out of the lock. Left to itself, the resolver only logs a download that fails its checksum, and believes
 * whatever lies in the local repository.
 */
final class MavenChecks {
    /** The files that were used, and whether each is a download that can be made again. */
    private final Map<Path, Boolean> used = new ConcurrentSkipListMap<>();

    MavenChecks(DefaultRepositorySystemSession session) {
        session.setTransferListener(new AbstractTransferListener() {
            /** The policy "fail" would also refuse a repository that has no checksums. */
            @Override
            public void transferCorrupted(TransferEvent event) throws TransferCancelledException {
                if (event.getException() instanceof ChecksumFailureException failure
                        && !failure.getExpected().isEmpty()) {
                    throw new TransferCancelledException(event.getResource().getResourceName()
                            + " does not have the checksum that its repository gives");
                }
            }
        });
        session.setRepositoryListener(new AbstractRepositoryListener() {
            @Override
            public void artifactResolved(RepositoryEvent event) {
                if (event.getFile() != null) {
                    used.put(event.getFile().toPath(), event.getRepository() instanceof RemoteRepository);
                }
            }
        });
    }

    /** Deletes the damaged downloads, and tells whether there were any. What the user installed is never deleted. */
    boolean dropDamaged() throws IOException {
        boolean hasDropped = false;
        for (Map.Entry<Path, Boolean> entry : used.entrySet()) {
            Path file = entry.getKey();
            try {
                if (entry.getValue() && (!hasItsChecksum(file) || isBrokenJar(file))) {
                    BusyFiles.delete(file);
                    hasDropped = true;
                } else if (isBrokenJar(file)) {
                    throw new SiteException(
                            Location.of(file.toString()), "this is not a jar", "install it again, or delete it");
                }
            } catch (NoSuchFileException droppedByAnotherBuild) {
                hasDropped = true;
            }
        }
        return hasDropped;
    }

    private static boolean hasItsChecksum(Path file) throws IOException {
        Path stated = file.resolveSibling(file.getFileName() + ".sha1");
        return !Files.isRegularFile(stated)
                || ChecksumAlgorithmHelper.calculate(
                                Files.readAllBytes(file), List.of(new Sha1ChecksumAlgorithmFactory()))
                        .values()
                        .stream()
                        .allMatch(Files.readString(stated, StandardCharsets.ISO_8859_1)
                                .toLowerCase(Locale.ROOT)::contains);
    }

    private static boolean isBrokenJar(Path file) throws IOException {
        try {
            if (file.toString().endsWith(".jar")) {
                new ZipFile(file.toString()).close();
            }
            return false;
        } catch (ZipException e) {
            return true;
        }
    }
}
