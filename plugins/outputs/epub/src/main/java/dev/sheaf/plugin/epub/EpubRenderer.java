package dev.sheaf.plugin.epub;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Body;
import dev.sheaf.plugin.book.api.Manuscript;
import dev.sheaf.plugin.book.api.Manuscripts;
import dev.sheaf.plugin.epub.container.Archive;
import dev.sheaf.plugin.epub.container.Item;
import dev.sheaf.plugin.epub.container.Publication;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Takes a book from its manuscript to the archive. */
final class EpubRenderer {
    private final Manuscripts manuscripts;
    private final OnScreen medium;
    private final CoverPicture coverPicture;
    private final Navigation navigation;
    private final StyleSheet styleSheet;
    private final boolean isLazy;

    @Inject
    EpubRenderer(
            Manuscripts manuscripts,
            OnScreen medium,
            CoverPicture coverPicture,
            Navigation navigation,
            StyleSheet styleSheet,
            Config config) {
        this.manuscripts = manuscripts;
        this.medium = medium;
        this.coverPicture = coverPicture;
        this.navigation = navigation;
        this.styleSheet = styleSheet;
        isLazy = config.settings().bool("renderToMemory", false);
    }

    Body render(Page root, Format format) {
        // A wrong setting is reported once, and not for each chapter.
        Pictures.sizeLimit(root.site().settings());
        Manuscript manuscript = manuscripts.book(root, format, medium);
        Item cover = coverPicture.of(root, manuscript);
        Documents documents = new Documents(manuscript, root.site().language());

        List<Item> items = new ArrayList<>(navigation.frontMatter(root.site(), manuscript, documents, cover));
        items.addAll(documents.text());
        Map<String, Item> files = new TreeMap<>();
        Stream.concat(manuscript.cover().stream(), manuscript.chapters().stream())
                .forEach(
                        chapter -> chapter.files().forEach((name, body) -> files.put(name, Pictures.item(name, body))));
        styleSheet.of(root.site()).forEach(file -> files.put(file.name(), file));
        files.put(cover.name(), cover.asCover());
        items.addAll(files.values());

        Publication book = Metadata.describe(root, manuscript, documents, items);
        // The server makes the pictures only when the book is asked for.
        return isLazy ? Body.deferred(() -> pack(book, root)) : pack(book, root);
    }

    private static Body pack(Publication book, Page root) {
        try {
            return Body.of(Archive.of(book));
        } catch (IOException e) {
            throw SiteException.io(root.location(), "read a file of this page's EPUB", e);
        }
    }
}
