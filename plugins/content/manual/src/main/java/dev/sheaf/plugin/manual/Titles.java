package dev.sheaf.plugin.manual;

import dev.sheaf.api.assemble.FinalDraft;
import dev.sheaf.api.assemble.PageDraft;
import dev.sheaf.api.assemble.PageFinisher;
import dev.sheaf.api.content.ContentFilter;
import dev.sheaf.api.content.Expansion;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.Tag;
import dev.sheaf.api.text.UrlPaths;
import jakarta.inject.Inject;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives a page its first heading as its title, and takes that heading out of the text, since the theme shows the title. */
final class Titles implements PageFinisher, ContentFilter {
    /** The param that {@code {{#title}}} sets, for the browser's tab. */
    static final String WINDOW_TITLE = "windowTitle";

    private static final String MARK = "SHEAFTITLEANCHOR";
    private static final Pattern MARKED = Pattern.compile("<p[^<>]*+>" + MARK + "</p>");

    private final Markdown markdown;

    @Inject
    Titles(Markdown markdown) {
        this.markdown = markdown;
    }

    @Override
    public void finish(FinalDraft page) {
        PageDraft draft = page.draft();
        if (draft.file().filter(markdown::reads).isEmpty()
                || !draft.frontMatter().string("title", "").isBlank()) {
            return;
        }
        String name = draft.kind().equals(Kind.HOME) ? page.site().title() : UrlPaths.name(draft.spelling());
        String title = TitleHeading.in(page.body(), page.site().home(), markdown)
                .map(TitleHeading::words)
                .orElseGet(() -> draft.frontMatter()
                        .string(WINDOW_TITLE, draft.frontMatter().string("linkTitle", name)));
        draft.frontMatter(draft.frontMatter().with("title", title));
    }

    @Override
    public Expansion expand(SourceText source, Page page) {
        if (page.file().filter(markdown::reads).isEmpty() || !isBody(source, page)) {
            return Expansion.unchanged(source);
        }
        return TitleHeading.in(source, page, markdown)
                .filter(heading -> says(heading, page, source))
                .map(heading -> without(heading, source))
                .orElseGet(() -> Expansion.unchanged(source));
    }

    private static boolean isBody(SourceText source, Page page) {
        return source.locate(0).equals(page.content().source().locate(0));
    }

    /** A title of the front matter has straight quotes, as the heading has before it is rendered. */
    private static boolean says(TitleHeading heading, Page page, SourceText source) {
        String written = source.text().substring(heading.from(), heading.to()).strip();
        return heading.words().equalsIgnoreCase(page.title()) || written.equalsIgnoreCase("# " + page.title());
    }

    /** An anchor stays in the heading's place, for the links to it. */
    private static Expansion without(TitleHeading heading, SourceText source) {
        Splice text = new Splice(source);
        text.replace(heading.from(), heading.to(), "\n" + MARK + "\n");
        return new Expansion(text.build(), html -> {
            boolean isTaken = heading.id().isEmpty() || html.contains(" id=\"" + Html.escape(heading.id()) + "\"");
            String anchor = isTaken
                    ? ""
                    : new Tag("span").set("id", heading.id()).around().text();
            return MARKED.matcher(html).replaceFirst(Matcher.quoteReplacement(anchor));
        });
    }
}
