package dev.sheaf.plugin.manual;

import dev.sheaf.api.content.ContentReader;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.text.SourceText;
import jakarta.inject.Inject;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;

/** Asks the site's own reader what a text means, so that this plugin parses no Markdown itself. */
final class Markdown {
    private static final Pattern MARK = Pattern.compile("SHEAFMARK(\\d{1,9})X");

    private final Extensions extensions;

    @Inject
    Markdown(Extensions extensions) {
        this.extensions = extensions;
    }

    boolean reads(SourceFile file) {
        return reader().names().contains(file.extension());
    }

    /** The text as HTML, without hooks, filters or warnings. */
    org.jsoup.nodes.Element preview(SourceText text, Page page) {
        return Jsoup.parseBodyFragment(reader().preview(text, page).text()).body();
    }

    /** The same with a word put in at each of some rising offsets, to see in which element each ends up. */
    org.jsoup.nodes.Element previewMarked(SourceText text, List<Integer> offsets, Page page) {
        Splice marked = new Splice(text);
        for (int i = 0; i < offsets.size(); i++) {
            marked.replace(offsets.get(i), offsets.get(i), "SHEAFMARK" + i + "X");
        }
        return preview(marked.build(), page);
    }

    /** Which of the marks of {@link #previewMarked} an element holds, by their positions in the list. */
    static IntStream marksIn(org.jsoup.nodes.Element element) {
        return MARK.matcher(element.wholeText()).results().mapToInt(mark -> Integer.parseInt(mark.group(1)));
    }

    private ContentReader reader() {
        return extensions.all(ContentReader.class).stream()
                .filter(reader -> reader.names().contains("markdown"))
                .findFirst()
                .orElseThrow();
    }
}
