package dev.sheaf.plugin.seo;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Author;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Pages;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.ResourceFactory;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.JsonText;
import dev.sheaf.api.text.UrlPaths;
import jakarta.inject.Inject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Describes a page in the vocabulary of schema.org. */
final class StructuredData {
    private static final String LOGO = "seo.organization.logo";
    private final Sources sources;
    private final ResourceFactory resources;
    private final Problems problems;

    @Inject
    StructuredData(Sources sources, ResourceFactory resources, Problems problems) {
        this.sources = sources;
        this.resources = resources;
        this.problems = problems;
    }

    /** The JSON-LD, or nothing. A later pager repeats no more than the way to its list. */
    String of(PageMetadata facts, boolean isFirstPager) {
        Page page = facts.page();
        List<Object> graph = new ArrayList<>();
        if (page.kind().equals(Kind.HOME) && isFirstPager) {
            graph.add(organization(page.site()));
            graph.add(node(
                    "WebSite",
                    "name",
                    page.site().title(),
                    "url",
                    page.permalink(),
                    "description",
                    facts.description(),
                    "inLanguage",
                    PageMetadata.languageOf(page)));
        }
        if (facts.isArticle()) {
            graph.add(article(facts));
        }
        List<Object> crumbs = crumbs(page);
        if (crumbs.size() > 1) {
            graph.add(node("BreadcrumbList", "itemListElement", crumbs));
        }
        List<Object> questions = isFirstPager ? questions(page) : List.of();
        if (!questions.isEmpty()) {
            graph.add(node("FAQPage", "mainEntity", questions));
        }
        return graph.isEmpty()
                ? ""
                : JsonText.compact()
                        .escapingHtml()
                        .write(new TreeMap<>(Map.of("@context", "https://schema.org", "@graph", graph)));
    }

    private Map<String, Object> organization(Site site) {
        Params settings = site.settings();
        return node(
                "Organization",
                "@id",
                site.urls().base() + "#organization",
                "name",
                settings.string("seo.organization.name", site.title()),
                "url",
                site.urls().base(),
                "logo",
                logo(site),
                "sameAs",
                settings.strings("seo.organization.sameAs"));
    }

    private String logo(Site site) {
        String link = site.settings().string(LOGO, "");
        if (link.isEmpty() || UrlPaths.isAbsoluteUrl(link)) {
            return link;
        }
        Optional<SourceFile> file = sources.find(Component.ASSETS, UrlPaths.join(link))
                .or(() -> sources.find(Component.STATIC, UrlPaths.join(link)));
        if (file.isEmpty()) {
            problems.warn(
                    site.settings().locate(LOGO),
                    "there is no logo \"" + link + "\"",
                    "put the file in assets or in static");
            return "";
        }
        return resources.of(file.get()).permalink();
    }

    private Map<String, Object> article(PageMetadata facts) {
        Page page = facts.page();
        Map<String, Object> publisher = organization(page.site());
        List<Map<String, Object>> authors = Author.of(page).stream()
                .map(author -> node("Person", "name", author.name(), "url", author.url()))
                .toList();
        return node(
                facts.articleType(),
                "headline",
                facts.title(),
                "description",
                facts.description(),
                "mainEntityOfPage",
                facts.canonical(),
                "image",
                facts.image().map(ShareImage::url).orElse(""),
                "datePublished",
                PageMetadata.iso(page.dates().publishDate()),
                "dateModified",
                PageMetadata.iso(page.dates().lastmod()),
                "author",
                authors.isEmpty() ? List.of(publisher) : authors,
                "publisher",
                publisher,
                "keywords",
                page.params().strings("tags"),
                "inLanguage",
                PageMetadata.languageOf(page));
    }

    private static List<Object> crumbs(Page page) {
        Deque<Page> way = new ArrayDeque<>();
        Stream.concat(Stream.of(page), Pages.above(page))
                .filter(Page::isRendered)
                .forEach(way::addFirst);
        List<Object> crumbs = new ArrayList<>();
        for (Page step : way) {
            String name = step.kind().equals(Kind.HOME) ? PageMetadata.titleOf(step) : step.linkTitle();
            crumbs.add(node(
                    "ListItem",
                    "position",
                    crumbs.size() + 1,
                    "name",
                    name.isBlank() ? step.relPermalink() : name,
                    "item",
                    step.permalink()));
        }
        return crumbs;
    }

    private List<Object> questions(Page page) {
        // A theme may use "faq" for a switch of its own, so only a list is read there.
        List<Params> entries = PageMetadata.own(page).has("faq")
                ? PageMetadata.own(page).tables("faq")
                : page.params().get("faq") instanceof List<?> ? page.params().tables("faq") : List.of();
        List<Object> questions = new ArrayList<>();
        for (Params entry : entries) {
            String question = entry.string("question", entry.string("q", ""));
            String answer = entry.string("answer", entry.string("a", ""));
            if (question.isBlank() || answer.isBlank()) {
                Location at = entry.locate("question");
                problems.warn(
                        at.isKnown() ? at : page.location(),
                        "an entry of faq is left out, since it is incomplete",
                        "give it a question and an answer");
            } else {
                questions.add(node("Question", "name", question, "acceptedAnswer", node("Answer", "text", answer)));
            }
        }
        return questions;
    }

    /** A thing of a type, from names and values in turn. Empty values are left out. */
    private static Map<String, Object> node(String type, Object... pairs) {
        Map<String, Object> node = new LinkedHashMap<>();
        node.put("@type", type);
        for (int i = 0; i < pairs.length; i += 2) {
            if (!"".equals(pairs[i + 1]) && !List.of().equals(pairs[i + 1])) {
                node.put((String) pairs[i], pairs[i + 1]);
            }
        }
        return node;
    }
}
