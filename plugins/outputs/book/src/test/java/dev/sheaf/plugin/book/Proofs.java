package dev.sheaf.plugin.book;

import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.MediaType;
import dev.sheaf.api.output.OutputFormat;
import dev.sheaf.api.output.RenderScope;
import dev.sheaf.api.output.Rendered;
import dev.sheaf.api.text.Body;
import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.book.api.Manuscript;
import dev.sheaf.plugin.book.api.Manuscripts;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Stands in for the formats of the plugin pdf, and shows a manuscript's markup. */
final class Proofs implements OutputFormat {
    private static final MediaType TYPE = MediaType.of("application/pdf", "pdf");
    private static final Format PAGE = Format.of("pdf", TYPE);
    private static final Format BOOK = Format.of("book", TYPE).withBaseName("book");

    /** A site with a book of its home page, and a theme that knows nothing of books. */
    static TestSite site(String files) {
        String layout = "<main><h1>{{ .Title }}</h1>{{ .Content }}</main>";
        return TestSite.of(files)
                .with(OutputFormat.class, new Proofs())
                .set("plugins.enable", List.of("book"))
                .set("outputs.home", List.of("html", "book"))
                .file("layouts/single.html", layout)
                .file("layouts/list.html", layout);
    }

    static Document web(BuiltSite built, String folder) {
        return Jsoup.parse(built.text(folder + "/index.html"));
    }

    static Document book(BuiltSite built) {
        return markup(built.service(Manuscripts.class).book(built.site().home(), BOOK, chapter -> {}));
    }

    static Document page(BuiltSite built, String path) {
        return markup(built.service(Manuscripts.class).page(built.page(path), PAGE, chapter -> {}));
    }

    /** Each division as its level, its classes and its title. */
    static List<String> divisions(BuiltSite built) {
        return book(built).select(".chapter").stream()
                .map(chapter -> chapter.className().replace("chapter level-", "") + ": "
                        + chapter.select("h1").text())
                .toList();
    }

    private static Document markup(Manuscript text) {
        return Jsoup.parse(text.chapters().stream().map(Chapter::html).collect(Collectors.joining()));
    }

    @Override
    public List<Format> formats() {
        return List.of(PAGE, BOOK);
    }

    @Override
    public Optional<Rendered> render(RenderScope scope) {
        return Optional.of(new Rendered.Binary(Body.of("")));
    }
}
