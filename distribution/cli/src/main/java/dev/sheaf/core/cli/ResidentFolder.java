package dev.sheaf.core.cli;

import dev.sheaf.api.cache.Folders;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder of one resident process, as {@link Caller} makes and finds it. A process ends when its folder has gone. */
record ResidentFolder(Path path) {
    /** Starting one more than this ends the one that was used least lately. */
    static final int MOST = 4;

    private static final String PROCESS = "process";
    private static final int SECONDS_TO_START = 60;

    /** Who owns what this process makes. On Windows that is another if it runs as an administrator. */
    static UserPrincipal user(Path residents) throws IOException {
        Path probe = Files.createDirectories(residents)
                .resolve(ProcessHandle.current().pid() + ".owner");
        try {
            return Files.getOwner(Files.createFile(probe));
        } finally {
            Files.deleteIfExists(probe);
        }
    }

    /** Those of a user, with the one that was used last first. */
    static List<ResidentFolder> all(Path residents, UserPrincipal user) throws IOException {
        try (Stream<Path> entries = Files.list(residents)) {
            return entries.filter(Files::isDirectory)
                    .map(ResidentFolder::new)
                    .filter(folder -> folder.belongsTo(user))
                    .sorted(Comparator.comparing(ResidentFolder::lastUse).reversed())
                    .toList();
        }
    }

    boolean belongsTo(UserPrincipal user) {
        try {
            return Files.getOwner(path).equals(user);
        } catch (IOException missing) {
            return false;
        }
    }

    private Instant lastUse() {
        try {
            return Files.getLastModifiedTime(path).toInstant();
        } catch (IOException missing) {
            return Instant.EPOCH;
        }
    }

    /** Its process, unless that has ended. The time of its start tells it from another that has got its number. */
    Optional<ProcessHandle> process() {
        try {
            String noted = Files.readString(path.resolve(PROCESS));
            return ProcessHandle.of(Long.parseLong(noted.split(" ", -1)[0]))
                    .filter(process -> process.isAlive() && describe(process).equals(noted));
        } catch (IOException | NumberFormatException none) {
            return Optional.empty();
        }
    }

    void note(ProcessHandle process) throws IOException {
        Files.writeString(path.resolve(PROCESS), describe(process));
    }

    private static String describe(ProcessHandle process) {
        return process.pid() + " "
                + process.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
    }

    /** Makes the folder, for the user alone, in the place of a dead process's. False if another caller has just done so. */
    boolean claim(UserPrincipal user) throws IOException {
        if (process().isPresent()) {
            return false;
        }
        if (Files.exists(path.resolve(PROCESS))
                || lastUse().isBefore(Instant.now().minusSeconds(SECONDS_TO_START))) {
            delete();
        }
        try {
            Files.createDirectory(path);
        } catch (FileAlreadyExistsException taken) {
            return false;
        }
        try {
            keepOthersOut(user);
        } catch (IOException e) {
            delete();
            throw e;
        }
        return true;
    }

    private void keepOthersOut(UserPrincipal user) throws IOException {
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
        } else if (Files.getFileStore(path).supportsFileAttributeView(AclFileAttributeView.class)) {
            AclEntry onlyUser = AclEntry.newBuilder()
                    .setType(AclEntryType.ALLOW)
                    .setPrincipal(user)
                    .setPermissions(AclEntryPermission.values())
                    .setFlags(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT)
                    .build();
            Files.setAttribute(path, "acl:acl", List.of(onlyUser));
        } else {
            throw new IOException("its drive has no access rights");
        }
    }

    /** Whether the process has given a sign of life since this was last asked. */
    boolean takeSignOfLife() throws IOException {
        Path alive = path.resolve("alive");
        if (!Files.exists(alive) || Files.size(alive) == 0) {
            return false;
        }
        Files.writeString(alive, "");
        return true;
    }

    /** Ends its process, with the programs that this has started. False if there is none. */
    boolean stop() {
        Optional<ProcessHandle> found = process();
        found.ifPresent(process -> {
            List<ProcessHandle> programs = process.descendants().toList();
            process.destroyForcibly();
            programs.forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        });
        return found.isPresent();
    }

    void delete() throws IOException {
        Folders.delete(path);
    }
}
