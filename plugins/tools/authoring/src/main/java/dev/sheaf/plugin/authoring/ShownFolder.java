package dev.sheaf.plugin.authoring;

import dev.sheaf.api.config.Links;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/**
 * A kind of folder that a new site mounts and only reads.
 *
 * @param flag the flag that names it
 * @param owner whose folder it is, in messages
 * @param files what it holds, in messages
 */
record ShownFolder(String flag, String owner, String files) {
    static final ShownFolder PHOTOS = new ShownFolder("photos", "photos'", "photos");
    static final ShownFolder MANUAL = new ShownFolder("manual", "manual's", "pages");

    /** The folders of a site that Sheaf writes into, or publishes whole. */
    private static final Set<String> TAKEN = Set.of("archetypes", "content", "public", "resources", "static");

    /**
     * The source of the folder's mount: relative to the site if it was given as a relative path, so that both can move together.
     *
     * @throws SiteException if there is no such folder, or a site in that place would write into it
     */
    String source(Path workingFolder, String given, Path site, String shownSite) {
        Path folder = workingFolder.resolve(given).toAbsolutePath();
        if (!Files.isDirectory(folder)) {
            throw new SiteException(
                    Location.of(given),
                    "nothing was written, since "
                            + (Files.exists(folder) ? "this is a file" : "there is no such folder"),
                    given.startsWith("~")
                            ? "the shell did not replace the ~; write the whole path"
                            : "give --" + flag + " the folder that holds your " + flag
                                    + ", in quotes if its name has a space");
        }
        try {
            Files.newDirectoryStream(folder).close();
            Path realFolder = folder.toRealPath();
            Path realSite = Links.real(site);
            refuseOverlap(realFolder, given, realSite, shownSite);
            boolean isRelative = !workingFolder.getFileSystem().getPath(given).isAbsolute()
                    && Objects.equals(realSite.getRoot(), realFolder.getRoot());
            Path source = isRelative ? realSite.relativize(realFolder) : realFolder;
            // Behind a symbolic link, ".." has two meanings.
            boolean isAmbiguous = !Links.real(site.resolve(source).normalize()).equals(realFolder);
            return (isAmbiguous ? realFolder : source)
                    .toString()
                    .replace(site.getFileSystem().getSeparator(), "/");
        } catch (IOException e) {
            throw SiteException.io(Location.of(given), "read this folder", e);
        }
    }

    private void refuseOverlap(Path folder, String shownFolder, Path site, String shownSite) {
        if (site.startsWith(folder)) {
            throw new SiteException(
                    Location.of(shownSite),
                    "nothing was written, since the site would lie in the " + owner + " folder " + shownFolder,
                    "Sheaf never writes among your " + files + "; name a folder outside that one");
        }
        String top =
                folder.startsWith(site) ? site.relativize(folder).getName(0).toString() : "";
        if (TAKEN.contains(top.toLowerCase(Locale.ROOT))) {
            throw new SiteException(
                    Location.of(shownFolder),
                    "nothing was written, since the site needs its folder " + top + " for itself",
                    "name another folder for the site, or move the " + flag);
        }
    }
}
