package dev.sheaf.plugin.math;

import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.math.api.WebFormulas;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Renders formulas through the disk cache, and starts the engine at the first that is not in it. */
final class FormulaRenderer implements WebFormulas {
    private final Config config;
    private final DiskCache cache;
    private final Map<String, String> known = new ConcurrentHashMap<>();
    private final WarmKatex engine;

    @Inject
    FormulaRenderer(Config config, WarmKatex engine) {
        this.engine = engine;
        this.config = config;
        cache = config.caches().open(config.cacheFolder().resolve("math"));
    }

    @Override
    public Html render(String tex, boolean isDisplay) {
        return render(tex, isDisplay, config.settings());
    }

    Html render(String tex, boolean isDisplay, Params settings) {
        String html = render(tex, KatexOptions.forContent(isDisplay, Macros.configured(settings)), warning -> {})
                .text();
        // The MathML is followed by the source and the visible form, which would repeat it in descriptions and word
        // counts.
        int repeated = html.indexOf("<annotation");
        return new Html(
                repeated < 0
                        ? html
                        : html.substring(0, repeated)
                                        .replaceAll(
                                                "<mphantom>.*?</mphantom>", Html.NOT_TEXT + "$0" + Html.END_NOT_TEXT)
                                + Html.NOT_TEXT
                                + html.substring(repeated)
                                + Html.END_NOT_TEXT);
    }

    Html render(String tex, KatexOptions options, Consumer<String> warn) {
        String key = DiskCache.key("v1", KatexFiles.VERSION, options.key(), tex);
        String answer = known.get(key);
        if (answer == null) {
            answer = new String(
                    cache.get(key, () -> engine.run(katex -> katex.render(tex, options))), StandardCharsets.UTF_8);
            known.put(key, answer);
        }
        List<String> parts = List.of(answer.split("\0", -1));
        if (!parts.get(0).isEmpty()) {
            throw new SiteException(
                    parts.get(0), "correct the formula; https://katex.org/docs/supported lists the commands");
        }
        parts.subList(2, parts.size()).forEach(warn);
        return new Html(parts.get(1));
    }

    /** The plain TeX for one of mhchem's commands, unless its argument is wrong. */
    Optional<String> chemistry(String command, String argument) {
        byte[] tex = cache.get(
                DiskCache.key("chemistry v1", KatexFiles.VERSION, command, argument),
                () -> engine.run(katex -> katex.chemistry(command, argument)));
        return tex.length == 0 ? Optional.empty() : Optional.of(new String(tex, StandardCharsets.UTF_8));
    }
}
