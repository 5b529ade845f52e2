package dev.sheaf.plugin.book.api;

import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.Html;
import java.util.List;
import org.apiguardian.api.API;

/** A manuscript that editors can still change. */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public interface ManuscriptDraft {
    /** The page whose book this is, or the only page. */
    Page root();

    /** The output format, such as {@code pdf}, {@code book} or {@code epub}. */
    Format format();

    /** False for one page alone. */
    boolean isBook();

    /** In the order of reading, without the cover. */
    List<ChapterDraft> chapters();

    /**
     * Adds a chapter without a number at the end, such as a bibliography. After one page alone, it runs on.
     *
     * @param name tells it from other such chapters
     * @param markup what follows the title
     */
    ChapterDraft append(String name, String title, Html markup);
}
