package dev.sheaf.plugin.headinglinks;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Heading;
import dev.sheaf.api.model.PageOutput;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.OutputFilter;
import dev.sheaf.api.output.RenderScope;
import dev.sheaf.api.output.Rendering;
import dev.sheaf.api.template.LabelTable;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.UrlPaths;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Adds a link to each heading of a page's own text. It works on the finished page, so the links are there whichever hook made the
 * headings, and are in no table of contents, summary, feed or PDF.
 */
final class HeadingLinks implements OutputFilter {
    private static final Pattern HEADING = Pattern.compile("<h([1-6])\\s(?:[^<>]*?\\s)?id=\"([^\"<>]++)\"[^<>]*+>");
    private static final Pattern FRAGMENT = Pattern.compile("#([^\"'\\s<>#]++)");
    private static final LabelTable LABELS = new LabelTable(
            "the link to a heading",
            List.of("label"),
            "Link to this section",
            Map.ofEntries(
                    Map.entry("ar", "رابط هذا القسم"),
                    Map.entry("de", "Link zu diesem Abschnitt"),
                    Map.entry("es", "Enlace a esta sección"),
                    Map.entry("fa", "پیوند به این بخش"),
                    Map.entry("fr", "Lien vers cette section"),
                    Map.entry("it", "Link a questa sezione"),
                    Map.entry("ja", "このセクションへのリンク"),
                    Map.entry("nl", "Link naar deze sectie"),
                    Map.entry("pt", "Link para esta seção"),
                    Map.entry("ru", "Ссылка на этот раздел"),
                    Map.entry("zh", "本节链接")));

    private final Rendering rendering;
    private final Templates templates;

    @Inject
    HeadingLinks(Rendering rendering, Templates templates) {
        this.rendering = rendering;
        this.templates = templates;
    }

    @Override
    public String filter(String text, Site site, PageOutput target) {
        Optional<RenderScope> scope = rendering.current();
        Matcher heading = HEADING.matcher(text);
        if (!target.format().is(Format.Trait.HTML) || scope.isEmpty() || !heading.find()) {
            return text;
        }
        Set<String> own = new HashSet<>(Heading.ids(scope.get().page().content().headings()));
        String label = site.settings()
                .string(
                        "headingLinks.label",
                        Objects.requireNonNull(LABELS.of(site, Params.EMPTY).get("label")));
        StringBuilder out = new StringBuilder(text.length() + 1024);
        int copied = 0;
        do {
            String id = heading.group(2);
            int end = own.remove(id) ? text.indexOf("</h" + heading.group(1), heading.end()) : -1;
            if (end >= copied && !linksTo(id, text.substring(heading.end(), end))) {
                Html link = templates.requirePartial("sheaf/heading-link").render(Map.of("id", id, "label", label));
                out.append(text, copied, end).append(link.text().strip());
                copied = end;
            }
        } while (heading.find());
        return out.append(text, copied, text.length()).toString();
    }

    /** Whether the theme has put a link of its own into the heading. */
    private static boolean linksTo(String id, String inner) {
        return inner.contains("href=")
                && FRAGMENT.matcher(inner).results().anyMatch(link -> UrlPaths.decode(link.group(1))
                        .equals(id));
    }
}
