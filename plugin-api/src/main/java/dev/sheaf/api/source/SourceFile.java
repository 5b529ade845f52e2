package dev.sheaf.api.source;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.limit.Limits;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.api.trace.Fact;
import dev.sheaf.api.trace.Fingerprint;
import dev.sheaf.api.trace.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A file in the mounted tree.
 *
 * @param path where it is mounted below its component, with slashes and none in front, and composed accents: {@code posts/a/index.md}
 * @param file where its bytes are
 * @param shownAs its name in messages: {@code content/posts/a/index.md}
 * @param language the language that its mount is for, in lower case; empty if it is for all
 * @param sites the {@code sites} table of its mount, which may name versions, roles and complements
 */
@API(status = API.Status.STABLE, since = "0.1")
public record SourceFile(String path, Path file, String shownAs, SiteModule module, String language, Params sites) {
    private static final int LARGEST_COMPARED = 1 << 20;

    public SourceFile {
        path = UrlPaths.composed(path);
    }

    /** A file whose mount has no {@code sites} table. */
    public SourceFile(String path, Path file, String shownAs, SiteModule module, String language) {
        this(path, file, shownAs, module, language, Params.EMPTY);
    }

    /** Where its bytes are. Whoever asks depends on them, as after {@link Trace#file}. */
    @Override
    public Path file() {
        if (Trace.reader() != null) {
            Trace.file(file);
        }
        return file;
    }

    /** Where the file lies on the disk, with slashes and composed accents, so that a link as an author writes it can be joined to it. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    public String diskPath() {
        return UrlPaths.composed(
                UrlPaths.join(file().toAbsolutePath().toString().replace('\\', '/')));
    }

    /** The last name of the path. */
    public String name() {
        return UrlPaths.name(path);
    }

    /** The extension in lower case, without its dot. */
    public String extension() {
        return UrlPaths.extension(path);
    }

    public Location location() {
        return Location.of(shownAs);
    }

    /** Reads the file as text, unless it is larger than the site's limit. */
    public SourceText read() {
        try {
            record();
            return module.limits().read(shownAs, file);
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory(location());
        }
    }

    /** Makes the thread's trace depend on the file, as reading it does. A small one counts by its bytes, so saving it unchanged renders nothing. */
    public void record() {
        Trace trace = Trace.reader();
        if (trace == null || file.getFileSystem().provider().getScheme().equals("jar")) {
            return;
        }
        try {
            if (Files.size(file) <= LARGEST_COMPARED) {
                trace.add(new Fact(
                        new Fact.Topic(Fact.PROJECT, 0),
                        Fact.FILE,
                        file.toAbsolutePath().toString(),
                        Fingerprint.ofFile(file)));
                return;
            }
        } catch (IOException missing) {
            Trace.unrepeatable();
        }
        Trace.file(file);
    }

    /** Written out, since the generated form is slow to link. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || other instanceof SourceFile that
                        && path.equals(that.path)
                        && file.equals(that.file)
                        && shownAs.equals(that.shownAs)
                        && module.equals(that.module)
                        && language.equals(that.language)
                        && sites.equals(that.sites);
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }
}
