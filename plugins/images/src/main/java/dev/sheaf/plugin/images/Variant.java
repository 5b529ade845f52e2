package dev.sheaf.plugin.images;

import dev.sheaf.api.image.Encoding;
import dev.sheaf.api.image.ImageBackend;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.problem.SiteException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One file to be made. All requests for the same bytes share it, whichever bundle they come from. */
final class Variant {
    private final Plan plan;
    private final Encoding encoding;
    private final ImageBackend backend;
    private final Path file;
    private final AtomicBoolean counted = new AtomicBoolean();
    private volatile boolean linked;
    private volatile @Nullable SiteException failure;
    private Resource blamed;
    private String page = "";

    Variant(Plan plan, Encoding encoding, ImageBackend backend, Path file) {
        this.plan = plan;
        this.encoding = encoding;
        this.backend = backend;
        this.file = file;
        this.blamed = plan.original().resource();
    }

    Plan plan() {
        return plan;
    }

    Encoding encoding() {
        return encoding;
    }

    ImageBackend backend() {
        return backend;
    }

    /** Its place in the cache. */
    Path file() {
        return file;
    }

    boolean isLinked() {
        return linked;
    }

    /** Notes a link. Of the pages that link it the first by name is kept, so that messages do not depend on timing. */
    synchronized void link(Resource original, String byPage) {
        linked = true;
        if (!byPage.isEmpty() && (page.isEmpty() || byPage.compareTo(page) < 0)) {
            page = byPage;
            blamed = original;
        }
    }

    /** True for the first caller only. */
    boolean countOnce() {
        return counted.compareAndSet(false, true);
    }

    @Nullable
    SiteException failure() {
        return failure;
    }

    synchronized void fail(SiteException cause) {
        SiteException placed = cause.orAt(blamed.location());
        failure = page.isEmpty() ? placed : placed.via("used by " + page);
    }
}
