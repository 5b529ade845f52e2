package dev.sheaf.core.content;

import dev.sheaf.api.content.ContentFilter;
import dev.sheaf.api.content.ContentReader;
import dev.sheaf.api.content.ContentVariant;
import dev.sheaf.api.content.Document;
import dev.sheaf.api.content.Expansion;
import dev.sheaf.api.content.Markup;
import dev.sheaf.api.content.Summarizer;
import dev.sheaf.api.content.WordCounter;
import dev.sheaf.api.model.Content;
import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.output.Formats;
import dev.sheaf.api.output.Ledger;
import dev.sheaf.api.output.MediaTypes;
import dev.sheaf.api.output.Rendering;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.PluginFaults;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Finds the reader for a markup language and puts the filters around it. */
public final class MarkupRenderer implements Markup {
    /** A parsed text, with the filters' last step for whatever is rendered from it. */
    record Parsed(Document document, UnaryOperator<String> finisher) {
        Html finish(Html html) {
            return new Html(finisher.apply(html.text()));
        }
    }

    /** What a body is rendered for. */
    record Use(Format format, ContentVariant variant) {}

    private final Extensions extensions;
    private final Rendering rendering;
    private final Workers workers;
    private final Formats formats;

    public MarkupRenderer(Extensions extensions, Rendering rendering, Workers workers, Formats formats) {
        this.extensions = extensions;
        this.rendering = rendering;
        this.workers = workers;
        this.formats = formats;
    }

    /** The reader that answers to a name or file extension. */
    public Optional<ContentReader> reader(String markup) {
        String name = markup.toLowerCase(Locale.ROOT);
        for (ContentReader reader : extensions.all(ContentReader.class)) {
            if (reader.names().contains(name)) {
                return Optional.of(reader);
            }
        }
        return Optional.empty();
    }

    /** Whether a file of this name can be a page. */
    public boolean isContent(String name) {
        boolean hasReader = reader(UrlPaths.extension(name)).isPresent();
        return extensions
                .first(MediaTypes.class)
                .map(types -> types.isContent(name, hasReader))
                .orElse(hasReader);
    }

    /** The lazily rendered body of a page. */
    public Content content(Page page, SourceText source, String markup) {
        return new PageContent(
                page, source, markup, this, (text, use) -> new RenderedBody(page, text, markup, use, this, workers));
    }

    public static void retext(Page page, SourceText source) {
        ((PageContent) page.content()).replace(source);
    }

    Summarizer summarizer() {
        List<Summarizer> all = extensions.all(Summarizer.class);
        return all.isEmpty()
                ? (page, body) -> new Summarizer.Summary(body.get().html(), false, whole -> Html.EMPTY)
                : all.get(0);
    }

    /** A ledger that knows no facts is told by a note whose text was read. */
    boolean notesBodies() {
        return extensions
                .first(Ledger.class)
                .filter(ledger -> !ledger.checksFacts())
                .isPresent();
    }

    WordCounter wordCounter() {
        return extensions.first(WordCounter.class).orElseGet(() -> new WordCounter() {});
    }

    /** The use for which content should be rendered on this thread now. */
    Use useAtWork() {
        Format format = rendering
                .current()
                .flatMap(scope ->
                        extensions.first(Templates.class).map(templates -> templates.contentFormat(scope.format())))
                .orElseGet(formats::html);
        return new Use(format, ContentVariant.current(rendering));
    }

    /** Does work as a part of a page's own text. */
    <T> T inText(Page page, Use use, Supplier<T> work) {
        return rendering.within(page, use.format(), () -> {
            rendering.scope().remember(Content.class, page.content());
            return use.variant().during(rendering, work);
        });
    }

    Parsed parse(SourceText source, String markup, Page page) {
        SourceText text = source;
        UnaryOperator<String> finisher = UnaryOperator.identity();
        for (ContentFilter filter : extensions.all(ContentFilter.class)) {
            Expansion expansion = PluginFaults.given(filter, filter.expand(text, page));
            UnaryOperator<String> outer = finisher;
            text = expansion.text();
            finisher = html -> outer.apply(expansion.finish().apply(html));
        }
        return new Parsed(parseUnfiltered(text, markup, page), finisher);
    }

    Document parseUnfiltered(SourceText text, String markup, Page page) {
        if (text.text().isEmpty()
                && reader(markup).filter(ContentReader::parsesEmptyText).isEmpty()) {
            return () -> Html.EMPTY;
        }
        return reader(markup)
                .orElseThrow(() -> new SiteException(
                        "no enabled plugin reads the markup \"" + markup + "\"",
                        Hints.choices(
                                markup,
                                extensions.all(ContentReader.class).stream()
                                        .map(reader -> reader.names().get(0))
                                        .toList())))
                .parse(text, page);
    }

    @Override
    public Html render(SourceText text, String markup, Page page) {
        Parsed parsed = parse(text, markup, page);
        return parsed.finish(parsed.document().render());
    }

    @Override
    public Html renderInline(SourceText text, String markup, Page page) {
        Html html = render(text, markup, page);
        return reader(markup).map(reader -> reader.inline(html)).orElse(html);
    }
}
