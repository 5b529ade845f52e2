package dev.sheaf.plugin.diagrams;

import dev.sheaf.api.content.Element;
import dev.sheaf.api.content.RenderHook;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.SiteModule;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Html;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Takes the fences that hold a diagram, whatever the theme would do with them. */
final class DiagramHook implements RenderHook<Element.CodeBlock> {
    private static final Map<String, String> KINDS = Map.of(
            "mermaid",
            "mermaid",
            "dot",
            "graphviz",
            "graphviz",
            "graphviz",
            "plantuml",
            "plantuml",
            "puml",
            "plantuml");

    private final Drawings drawings;
    private final Templates templates;
    private final Problems problems;

    @Inject
    DiagramHook(Drawings drawings, Templates templates, Problems problems) {
        this.drawings = drawings;
        this.templates = templates;
        this.problems = problems;
    }

    @Override
    public Class<Element.CodeBlock> element() {
        return Element.CodeBlock.class;
    }

    @Override
    public Turn turn(Page page) {
        return Turn.FIRST;
    }

    @Override
    public Optional<Html> render(Element.CodeBlock block) {
        String language = block.language().toLowerCase(Locale.ROOT);
        String kind = KINDS.get(language);
        if (kind == null || block.code().isBlank() || siteHasHookFor(language)) {
            return Optional.empty();
        }
        Params attributes = Params.of(block.attributes());
        if (!attributes.bool("diagram", true)) {
            return Optional.empty();
        }
        String caption = attributes.string("title", "");
        String label = attributes.string("alt", caption);
        Map<String, Object> data = new HashMap<>(Map.of(
                "kind", kind,
                "caption", caption,
                "label", label,
                "id", attributes.string("id", ""),
                "classes", attributes.string("class", "")));
        if (kind.equals("mermaid")) {
            data.put("source", block.code());
        } else {
            try {
                String markup = (kind.equals("graphviz") ? drawings.graphviz(block) : drawings.plantUml(block))
                        .stream().map(svg -> InlineSvg.of(svg, label)).collect(Collectors.joining());
                data.put("drawing", new Html(markup));
            } catch (SiteException e) {
                // Carrying on shows all of a page's bad diagrams in one run.
                problems.report(placed(e.orAt(block.location()).problem(), block));
                return Optional.empty();
            }
        }
        Html figure = templates.requirePartial("sheaf/diagram").render(data);
        return Optional.of(new Html(Html.NOT_TEXT + figure.text().strip() + Html.END_NOT_TEXT + "\n"));
    }

    /** The lines below a fence are not the diagram's if another plugin has filled it from a file. */
    private static Problem placed(Problem fault, Element.CodeBlock block) {
        Location fence = block.location();
        int line = fault.at().line() - fence.line();
        String written = block.innerPage().content().source().text();
        if (line < 1
                || !fault.at().file().equals(fence.file())
                || block.code()
                        .lines()
                        .skip(line - 1)
                        .limit(1)
                        .map(String::strip)
                        .allMatch(written::contains)) {
            return fault;
        }
        return Problem.error(fence, fault.message() + ", in line " + line + " of the included text", fault.hint());
    }

    private boolean siteHasHookFor(String language) {
        return templates
                .named("_markup/render-codeblock-" + language + ".html")
                .filter(hook -> hook.file().module().role() == SiteModule.Role.SITE)
                .isPresent();
    }
}
