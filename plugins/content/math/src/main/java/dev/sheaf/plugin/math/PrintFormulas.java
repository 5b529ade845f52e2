package dev.sheaf.plugin.math;

import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import dev.sheaf.plugin.math.api.Drawing;
import dev.sheaf.plugin.math.api.Formulas;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns KaTeX's dialect into JLaTeXMath's, and keeps the drawings on disk. */
final class PrintFormulas implements Formulas {
    /** These read files or change JLaTeXMath for all later formulas. */
    private static final Pattern REFUSED = Pattern.compile(
            "\\\\(?:includegraphics|jlm|(?:re)?new(?:command|environment)|DeclareMath|magnification|definecolor|makeat|fatalIfCmdConflict|breakEverywhere)");

    private static final Pattern CHEMISTRY = Pattern.compile("(\\\\ce|\\\\pu)\\s*(?=\\{)");
    private static final String DIALECT = """
    \\R \\mathbb{R}
    \\N \\mathbb{N}
    \\Z \\mathbb{Z}
    \\lt <
    \\gt >
    \\lvert \\vert
    \\rvert \\vert
    \\lVert \\Vert
    \\rVert \\Vert
    \\bm \\boldsymbol
    \\bold \\mathbf
    \\argmax \\mathop{\\mathrm{arg\\,max}}
    \\argmin \\mathop{\\mathrm{arg\\,min}}
    \\bra \\langle{#1}\\vert
    \\ket \\vert{#1}\\rangle
    \\braket \\langle{#1}\\rangle
    \\tag \\qquad\\text{(#1)}
    \\implies \\;\\Longrightarrow\\;
    \\impliedby \\;\\Longleftarrow\\;
    \\iff \\;\\Longleftrightarrow\\;
    \\coloneqq \\mathrel{:=}
    \\eqqcolon \\mathrel{=:}
    \\dfrac {\\displaystyle\\frac{#1}{#2}}
    \\tfrac {\\textstyle\\frac{#1}{#2}}
    \\mathchoice #2
    \\notag {}
    \\nonumber {}
    """;
    private final Config config;
    private final FormulaRenderer typesetter;
    private final DiskCache cache;

    @Inject
    PrintFormulas(Config config, FormulaRenderer typesetter) {
        this.typesetter = typesetter;
        this.config = config;
        cache = config.caches().open(config.cacheFolder().resolve("math"));
    }

    @Override
    public Optional<Drawing> draw(String tex, boolean isDisplay) {
        Map<String, String> macros = new HashMap<>();
        DIALECT.lines().map(line -> line.split(" ", 2)).forEach(pair -> macros.put(pair[0], pair[1]));
        macros.putAll(Macros.configured(config.settings()));
        return Macros.expand(tex, macros)
                .flatMap(this::withoutChemistry)
                .flatMap(plain -> Macros.expand(plain, macros))
                .map(PrintFormulas::reworded)
                .filter(plain -> !plain.isBlank() && !REFUSED.matcher(plain).find())
                .flatMap(plain -> cached(plain, isDisplay));
    }

    /** Has mhchem spell its commands out in plain TeX. */
    private Optional<String> withoutChemistry(String tex) {
        StringBuilder plain = new StringBuilder();
        Matcher command = CHEMISTRY.matcher(tex);
        int done = 0;
        while (command.find(done)) {
            int end = Macros.endOfGroup(tex, command.end());
            Optional<String> spelt = typesetter.chemistry(
                    command.group(1), tex.substring(command.end() + 1, Math.max(command.end() + 1, end - 1)));
            if (spelt.isEmpty()) {
                return spelt;
            }
            plain.append(tex, done, command.start()).append(spelt.get());
            done = end;
        }
        return Optional.of(plain + tex.substring(done));
    }

    private static String reworded(String tex) {
        return tex.replaceAll("\\\\(?:begin|end)\\{equation\\*?}", "")
                .replaceAll("\\\\(begin|end)\\{(align|gather)\\*?}", "\\\\$1{$2ed}")
                .replaceAll("\\\\begin\\{d?cases}", "\\\\left\\\\{\\\\begin{array}{ll}")
                .replaceAll("\\\\end\\{d?cases}", "\\\\end{array}\\\\right.")
                .replaceAll("\\\\m(?:kern|skip) *(-?[\\d.]+mu)", "\\\\hspace{$1}")
                .replace("\\xrightleftharpoons{}", "\\rightleftharpoons ")
                .replace("\\operatorname*", "\\operatorname");
    }

    private Optional<Drawing> cached(String tex, boolean isDisplay) {
        String key = DiskCache.key("drawing v2", String.valueOf(isDisplay), tex);
        Optional<Drawing> stored = cache.read(key)
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8).split(" ", 4))
                .map(parts -> new Drawing(
                        parts[3],
                        Double.parseDouble(parts[0]),
                        Double.parseDouble(parts[1]),
                        Double.parseDouble(parts[2])));
        if (stored.isPresent()) {
            return stored;
        }
        Optional<Drawing> made = Outlines.draw(tex, isDisplay);
        made.ifPresent(it -> cache.write(
                key,
                (it.width() + " " + it.height() + " " + it.depth() + " " + it.svg()).getBytes(StandardCharsets.UTF_8)));
        return made;
    }
}
