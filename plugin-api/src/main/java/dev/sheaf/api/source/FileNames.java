package dev.sheaf.api.source;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.UrlPaths;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What systems and editors do to the names in a folder. */
@API(status = API.Status.STABLE, since = "0.1")
public final class FileNames {
    private static final List<String> LITTER = List.of(
            ".DS_Store", "__MACOSX", ".AppleDouble", "Icon\r", "Thumbs.db", "ehthumbs.db", "desktop.ini", ".git");

    private FileNames() {}

    /** Whether a file or folder of this name is a leftover of a system or an editor, and no part of a site. */
    public static boolean isLitter(String name) {
        for (String litter : LITTER) {
            if (litter.equalsIgnoreCase(name)) {
                return true;
            }
        }
        return name.endsWith("~")
                || name.endsWith(":Zone.Identifier")
                || name.startsWith("~$")
                || name.startsWith("#") && name.endsWith("#")
                || name.startsWith(".")
                        && (name.startsWith("._")
                                || name.startsWith(".#")
                                || name.startsWith(".~lock.")
                                || name.endsWith(".swp"));
    }

    /** Whether any name on the way from a folder to a file in it is litter. */
    public static boolean isLitter(Path folder, Path file) {
        for (Path name : folder.relativize(file)) {
            if (isLitter(name.toString())) {
                return true;
            }
        }
        return false;
    }

    /** The way from a folder to a file, with slashes on every system. If there is none, as to another drive, the file's whole path. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    public static String relative(Path folder, Path file) {
        boolean hasWay =
                folder.getFileSystem().equals(file.getFileSystem()) && Objects.equals(folder.getRoot(), file.getRoot());
        return (hasWay ? folder.relativize(file) : file)
                .toString()
                .replace(file.getFileSystem().getSeparator(), "/");
    }

    /**
     * The place for a new file, named with these very characters. On macOS, Java 17 to 19 take apart each accent of a path that is
     * made from text, and a web server elsewhere would not find the uploaded file.
     */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    public static Path exactly(Path folder, String path) {
        Path place = folder.resolve(path);
        String decomposed = Normalizer.normalize(path, Normalizer.Form.NFD);
        boolean isTakenApart = !decomposed.equals(path)
                && folder.getFileSystem().provider().getScheme().equals("file")
                && place.equals(folder.resolve(decomposed));
        return isTakenApart ? fromBytes(folder, path) : place;
    }

    /** Java leaves the bytes of a name alone if they come from a URI. */
    static Path fromBytes(Path folder, String path) {
        HexFormat escapes = HexFormat.of().withPrefix("%");
        Path place = folder;
        for (String name : path.split("/")) {
            URI uri = URI.create("file:///" + escapes.formatHex(name.getBytes(StandardCharsets.UTF_8)));
            place = place.resolve(folder.getFileSystem().provider().getPath(uri).getFileName());
        }
        return place;
    }

    /** The folder that a setting names, starting from the site's. Text that is no path is a fault at the setting's place. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    public static Path ofSetting(Path site, Params settings, String key, String usual) {
        try {
            return site.resolve(settings.string(key, usual)).normalize();
        } catch (InvalidPathException e) {
            throw SiteException.notAPath(e).orAt(settings.locate(key));
        }
    }

    /** The file at a path below a folder, whether the accents in its names are saved composed or decomposed. It need not exist. */
    public static Path resolve(Path folder, String path) {
        Path asWritten = folder.resolve(path);
        if (Normalizer.normalize(path, Normalizer.Form.NFD).equals(UrlPaths.composed(path))
                || Files.exists(asWritten)) {
            return asWritten;
        }
        Path found = folder;
        for (Path part : folder.getFileSystem().getPath(path)) {
            Path decomposed = found.resolve(Normalizer.normalize(part.toString(), Normalizer.Form.NFD));
            found = Files.exists(decomposed) ? decomposed : found.resolve(UrlPaths.composed(part.toString()));
        }
        return Files.exists(found) ? found : asWritten;
    }

    /**
     * The file in a folder that has the first of these names, in any letter case, as macOS and Windows would find it. Of two
     * spellings of one name, the exact one is taken.
     */
    public static Optional<Path> first(Path folder, List<String> names) {
        if (!Files.isDirectory(folder)) {
            return Optional.empty();
        }
        try (Stream<Path> listing = Files.list(folder)) {
            List<String> present = listing.map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
            return names.stream()
                    .flatMap(name -> Stream.concat(
                            present.stream().filter(name::equals),
                            present.stream().filter(name::equalsIgnoreCase)))
                    .map(folder::resolve)
                    .filter(Files::isRegularFile)
                    .findFirst();
        } catch (IOException e) {
            throw SiteException.io(Location.of(folder.toString()), "list this folder", e);
        }
    }
}
