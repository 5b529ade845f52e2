package dev.sheaf.core.assemble;

import dev.sheaf.api.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** One file of a draft's bundle. */
final class DraftFile extends EditableResource {
    final SourceFile file;
    /** Its path below the page's folder, with any language code. */
    final String path;

    /** Its own draft, if it is a content file. */
    @Nullable
    Draft inner;
    /** Whether it lies in no bundle, and so is published whatever becomes of the page that holds it. */
    boolean isLoose;

    DraftFile(SourceFile file, String path, String fileName) {
        super(fileName);
        this.file = file;
        this.path = path;
    }

    /** The order within a bundle: plain files first, each by name. */
    static int compare(DraftFile a, DraftFile b) {
        int order = Boolean.compare(a.inner != null, b.inner != null);
        order = order != 0 ? order : a.fileName.compareToIgnoreCase(b.fileName);
        return order != 0 ? order : a.fileName.compareTo(b.fileName);
    }
}
