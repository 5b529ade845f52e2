package dev.sheaf.plugin.outputfolder;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.api.cache.BusyFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** The file that a running build holds locked, and lists its writes in. One that is found unlocked is a killed build's. */
final class Journal implements AutoCloseable {
    static final String NAME = ".sheaf-build";

    /** Ends each entry; no file's name holds it. */
    private static final String END = "\0";

    private static final int POLL_MILLIS = 50;

    private final Path file;
    private final FileChannel channel;

    private Journal(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Opens the folder's journal. If it is to be locked and another build has it, calls {@code onWait} and waits. */
    static Journal open(Path folder, boolean locks, Runnable onWait) throws IOException {
        Path file = folder.resolve(NAME);
        while (true) {
            Optional<Object> before = identity(file);
            FileChannel channel = FileChannel.open(
                    file,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    LinkOption.NOFOLLOW_LINKS);
            boolean isOurs = false;
            try {
                if (locks && before.isPresent() && !tryLock(channel)) {
                    onWait.run();
                    awaitLock(channel);
                }
                // A build deletes the file as it ends, and a lock on the deleted one would keep nobody out.
                isOurs = before.isPresent() && before.equals(identity(file));
            } finally {
                if (!isOurs) {
                    channel.close();
                }
            }
            if (isOurs) {
                return new Journal(file, channel);
            }
        }
    }

    private static Optional<Object> identity(Path file) {
        try {
            BasicFileAttributes facts =
                    Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            return Optional.of(Objects.requireNonNullElse(facts.fileKey(), facts.creationTime()));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisJvm) {
            return false;
        }
    }

    private static void awaitLock(FileChannel channel) throws IOException {
        try {
            while (!tryLock(channel)) {
                Thread.sleep(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the build was interrupted");
        }
    }

    /** What killed builds have listed. Call it once, before {@link #add}. */
    List<String> readEarlier() throws IOException {
        byte[] bytes = Channels.newInputStream(channel).readAllBytes();
        int whole = bytes.length;
        while (whole > 0 && bytes[whole - 1] != 0) {
            whole--;
        }
        channel.truncate(whole);
        return whole == 0 ? List.of() : List.of(new String(bytes, 0, whole, UTF_8).split(END));
    }

    synchronized void add(String... paths) throws IOException {
        ByteBuffer entry = ByteBuffer.wrap((String.join(END, paths) + END).getBytes(UTF_8));
        while (entry.hasRemaining()) {
            channel.write(entry);
        }
    }

    void delete() throws IOException {
        BusyFiles.delete(file);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
