package dev.sheaf.plugin.outsidemarkup;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.trace.Trace;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Keeps includes inside the site. */
final class IncludeGuard {
    private final Path site;

    @Inject
    IncludeGuard(Config config) {
        this.site = config.siteFolder().toAbsolutePath().normalize();
    }

    Path site() {
        return site;
    }

    /** The folder of the page's file, or the site's if it has none there. */
    Path folderOf(Page page) {
        return page.file()
                .map(file -> file.file().toAbsolutePath().normalize().getParent())
                .filter(folder -> folder.getFileSystem().equals(site.getFileSystem()) && folder.startsWith(site))
                .orElse(site);
    }

    /** The real file, if there is one. A name or link that leads out of the site is an error. */
    Optional<Path> find(Path folder, String name, Location at) {
        try {
            Path file = folder.resolve(name).normalize();
            Trace.file(file);
            boolean exists = Files.isRegularFile(file);
            if (exists ? !file.toRealPath().startsWith(site.toRealPath()) : !file.startsWith(site)) {
                throw new SiteException(
                        at, "the included file \"" + name + "\" is outside the site", "copy it into the site's folder");
            }
            return exists ? Optional.of(file) : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw SiteException.io(at, "read " + name, e);
        }
    }

    SourceText read(Path file) {
        return SourceText.read(FileNames.relative(site, file), file);
    }
}
