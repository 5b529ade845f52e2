package dev.sheaf.plugin.pdf.compose;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.text.Body;
import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.math.api.Drawing;
import dev.sheaf.plugin.math.api.Formulas;
import jakarta.inject.Inject;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Replaces the web's formulas, which need a browser's layout, by drawings. */
final class Mathematics {
    /** TeX's letters are smaller than the text font's of the same size. */
    private static final double SCALE = 1.15;

    private final Optional<Formulas> formulas;
    private final Problems problems;

    @Inject
    Mathematics(Optional<Formulas> formulas, Problems problems) {
        this.formulas = formulas;
        this.problems = problems;
    }

    private static String asText(Element source) {
        Element symbols = source.previousElementSibling();
        return symbols == null ? source.text() : symbols.text();
    }

    void replace(Element body, Page page, Map<String, Body> files) {
        for (Element source : body.select("annotation[encoding=application/x-tex]")) {
            Element whole = Stream.of(".katex-display", ".katex", "math")
                    .map(source::closest)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(source);
            boolean isDisplay = whole.hasClass("katex-display") || source.closest("math[display=block]") != null;
            String tex = EquationNumbers.untagged(source.wholeText(), whole);
            Optional<Element> drawn = formulas.flatMap(service -> service.draw(tex, isDisplay))
                    .filter(drawing -> drawing.height() > 0)
                    .map(drawing -> Pictures.placeholder(
                                    drawing.svg().getBytes(UTF_8), drawing.width() / drawing.height(), files)
                            .attr("alt", tex)
                            .attr(
                                    "style",
                                    String.format(
                                            Locale.ROOT,
                                            "width:%.3fem;vertical-align:%.3fem",
                                            SCALE * drawing.width(),
                                            -SCALE * drawing.depth())));
            if (drawn.isEmpty()) {
                problems.warn(
                        page.location(),
                        "the formula \"" + tex.strip() + "\" is printed as its source in the PDF",
                        formulas.isPresent()
                                ? "it uses a command that cannot be drawn; write it another way"
                                : "add \"math\" to plugins.enable");
            }
            EquationNumbers.place(
                    whole,
                    tex,
                    part -> SCALE
                            * formulas.flatMap(service -> service.draw(part, true))
                                    .map(Drawing::height)
                                    .orElse(1.0));
            whole.replaceWith(new Element("span")
                    .addClass(isDisplay ? "formula-block" : "formula")
                    .attr(Chapter.FORMULA, asText(source))
                    .appendChild(drawn.orElseGet(() -> new Element("code").text(tex))));
        }
    }
}
