package dev.sheaf.api.config;

import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.FileNames;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Finds the symbolic links that lead out of a site. Mounted files are checked as they are listed; these are the others. */
@API(status = API.Status.STABLE, since = "0.1")
public final class Links {
    /** What is read by name from the top of a site or module. */
    private static final Pattern CONFIG = Pattern.compile(
            "(?i)(sheaf|hugo|config|\\.hugo-preproc|hugophotoswipe)\\.(toml|ya?ml|json)|config|go\\.(mod|sum)|sheaf\\.lock");

    private Links() {}

    /** The path with its links resolved as far as it exists. */
    public static Path real(Path path) {
        Path whole = path.toAbsolutePath();
        try {
            return whole.toRealPath();
        } catch (IOException missing) {
            Path parent = whole.getParent();
            return parent == null
                    ? whole
                    : real(parent).resolve(whole.getFileName()).normalize();
        }
    }

    /** Whether a path lies in a folder once the links of both are resolved. */
    public static boolean isInside(Path path, Path folder) {
        return path.getFileSystem().equals(folder.getFileSystem()) && real(path).startsWith(real(folder));
    }

    /** Refuses a link among the config files of a site or a module that leads out of both. */
    public static void checkConfig(Path module, Path site) {
        first(
                find(
                        module,
                        Integer.MAX_VALUE,
                        path -> CONFIG.matcher(path.getName(0).toString()).matches(),
                        target -> isInside(target, module) || isInside(target, site),
                        site),
                "put a copy in its place, or remove it and name the real config with --config or --configDir");
    }

    /** Refuses a link through which the site's generated files would be written elsewhere. */
    public static void checkGenerated(Path generated, Path site) {
        if (generated.startsWith(site)) {
            Path below = site.relativize(generated);
            first(
                    find(
                            site,
                            below.getNameCount() + 2,
                            path -> path.startsWith(below) || below.startsWith(path),
                            target -> isInside(target, site),
                            site),
                    "remove the link, and name the folder itself as resourceDir");
        }
    }

    /** For {@code --safe}: every link of a site that leads outside it or into {@code .git}, and every pipe or device. */
    static List<Problem> faults(Path site) {
        Path top = real(site);
        return find(
                        site,
                        Integer.MAX_VALUE,
                        path -> !SafeMode.isGits(path.toString()),
                        target -> target.startsWith(top)
                                && !SafeMode.isGits(top.relativize(target).toString()),
                        site)
                .stream()
                .map(fault -> Problem.error(fault.at(), fault.message(), "remove it, or " + SafeMode.HINT))
                .toList();
    }

    private static void first(List<Problem> faults, String hint) {
        if (!faults.isEmpty()) {
            throw new SiteException(faults.get(0).at(), faults.get(0).message(), hint);
        }
    }

    /** Walks the paths below a folder that are wanted. No link that leads away is followed. */
    private static List<Problem> find(
            Path folder, int depth, Predicate<Path> isWanted, Predicate<Path> mayReach, Path site) {
        List<Problem> faults = new ArrayList<>();
        Path top = real(folder);
        try {
            Files.walkFileTree(top, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new SimpleFileVisitor<>() {
                private final Set<Path> entered = new HashSet<>();

                @Override
                public FileVisitResult preVisitDirectory(Path each, BasicFileAttributes attributes) throws IOException {
                    return each.equals(top) || admits(each) && entered.add(real(each))
                            ? FileVisitResult.CONTINUE
                            : FileVisitResult.SKIP_SUBTREE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                    if (admits(file) && attributes.isOther()) {
                        fault(file, "this is a pipe, a socket or a device, and not a file");
                    }
                    return FileVisitResult.CONTINUE;
                }

                /** A loop of links, or a folder that cannot be listed but may still be passed through. */
                @Override
                public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
                    if (!file.equals(top) && !(cause instanceof NoSuchFileException) && admits(file)) {
                        fault(
                                file,
                                cause instanceof FileSystemLoopException
                                        ? "this link leads to a folder that holds it"
                                        : "this cannot be read, so its links cannot be checked");
                    }
                    return FileVisitResult.CONTINUE;
                }

                private boolean admits(Path file) throws IOException {
                    if (!isWanted.test(top.relativize(file))) {
                        return false;
                    }
                    boolean stays = !Files.isSymbolicLink(file) || staysInside(file, mayReach);
                    if (!stays) {
                        fault(file, "this link leads outside the site");
                    }
                    return stays;
                }

                private void fault(Path file, String message) {
                    String shown = FileNames.relative(site, folder.resolve(top.relativize(file)));
                    faults.add(Problem.error(Location.of(shown), message, null));
                }
            });
        } catch (IOException e) {
            throw SiteException.io(Location.of(folder.toString()), "look for links in this folder", e);
        }
        faults.sort(Comparator.comparing(fault -> fault.at().file()));
        return faults;
    }

    /** Where a dangling link with {@code ..} in it will lead depends on the folders that the build goes on to make. */
    private static boolean staysInside(Path link, Predicate<Path> mayReach) throws IOException {
        Path target = Files.readSymbolicLink(link);
        return (Files.exists(link) || !target.toString().matches("(?s)(\\.\\.[/\\\\])*+.*\\.\\..*"))
                && mayReach.test(real(link.resolveSibling(target)));
    }
}
