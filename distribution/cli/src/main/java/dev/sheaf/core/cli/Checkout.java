package dev.sheaf.core.cli;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;

/** Tells the {@code sheaf.cmd} of a checkout whether to build, since a batch file cannot compare the times of files. */
final class Checkout extends SimpleFileVisitor<Path> {
    /** The launcher runs a copy of it. */
    private static final String HOME = "distribution/home";

    /** The others are as in the shell launcher of a checkout. */
    static final List<String> PARTS = List.of(
            HOME,
            "pom.xml",
            "distribution/pom.xml",
            "distribution/cli",
            "plugin-api",
            "engine-core",
            "plugin-testkit",
            "themes",
            "plugins");

    private final Path root;
    private final FileTime built;
    private boolean hasChanged;

    private Checkout(Path root, FileTime built) {
        this.root = root;
        this.built = built;
    }

    static boolean hasChangedSince(Path root, FileTime built) throws IOException {
        Checkout checkout = new Checkout(root, built);
        for (String part : PARTS) {
            Files.walkFileTree(root.resolve(part), checkout);
        }
        return checkout.hasChanged;
    }

    /** A folder's time changes when a file in it is added, renamed or deleted. */
    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes facts) {
        return folder.endsWith("target") || folder.endsWith("test")
                ? FileVisitResult.SKIP_SUBTREE
                : visitFile(folder, facts);
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes facts) {
        if (facts.lastModifiedTime().compareTo(built) > 0) {
            String name = root.relativize(file).toString().replace('\\', '/');
            hasChanged |= file.endsWith("pom.xml") || name.contains("/src/main") || name.startsWith(HOME);
        }
        return hasChanged ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
    }
}
