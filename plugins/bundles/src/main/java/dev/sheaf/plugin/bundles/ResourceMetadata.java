package dev.sheaf.plugin.bundles;

import dev.sheaf.api.assemble.PageDraft;
import dev.sheaf.api.assemble.PageEditor;
import dev.sheaf.api.assemble.ResourceDraft;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.data.Values;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.Glob;
import jakarta.inject.Inject;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Applies the {@code resources} list of the front matter. The first entry to set a name, a title or a param wins. */
final class ResourceMetadata implements PageEditor {
    private static final List<String> KEYS = List.of("src", "name", "title", "params");

    private static final Pattern READ = Pattern.compile("\\.Params?(\\.| +[\"`])(?i:resources)\\b");
    private final Problems problems;

    /** Some themes go through the list themselves, and give its entries keys of their own. */
    private final Supplier<Boolean> isReadByTemplates;

    @Inject
    ResourceMetadata(Problems problems, Sources sources, Workers workers) {
        this.problems = problems;
        this.isReadByTemplates =
                workers.once(() -> "the search for .Params.resources", () -> sources.list(Component.LAYOUTS).stream()
                        .filter(file -> file.extension().equals("html"))
                        .anyMatch(file -> READ.matcher(file.read().text()).find()));
    }

    private record Entry(String src, Glob glob, String name, String title, Params params) {}

    @Override
    public void edit(PageDraft page) {
        if (!page.frontMatter().has("resources")) {
            return;
        }
        List<Entry> entries = entries(page);
        Map<String, Integer> nameCounters = new HashMap<>();
        Map<String, Integer> titleCounters = new HashMap<>();
        for (ResourceDraft resource : page.resources()) {
            String file = composed(resource.fileName());
            boolean named = false;
            boolean titled = false;
            for (Entry entry : entries) {
                if (!entry.glob().matches(file)
                        && !entry.glob().matches(file.replace(' ', '-'))
                        && !entry.src().equalsIgnoreCase(file)) {
                    continue;
                }
                if (!named && !entry.name().isEmpty()) {
                    resource.name(numbered(entry.name(), entry, nameCounters));
                    named = true;
                }
                if (!titled && !entry.title().isEmpty()) {
                    resource.title(numbered(entry.title(), entry, titleCounters));
                    titled = true;
                }
                resource.params(resource.params().over(entry.params()));
            }
        }
    }

    private static String numbered(String text, Entry entry, Map<String, Integer> counters) {
        return text.contains(":counter")
                ? text.replace(
                        ":counter", counters.merge(entry.src(), 1, Integer::sum).toString())
                : text;
    }

    private List<Entry> entries(PageDraft page) {
        Location known = page.frontMatter().locate("resources");
        Location at = known.isKnown() ? known : page.location();
        List<Entry> entries = new ArrayList<>();
        for (Object item : Values.asList(page.frontMatter().get("resources"))) {
            Params table = item instanceof Map<?, ?> map ? Params.of(map) : Params.EMPTY;
            try {
                String src = composed(table.string("src", ""))
                        .replaceFirst("^\\.?/", "")
                        .toLowerCase(Locale.ROOT);
                if (src.isEmpty()) {
                    problems.warn(
                            at,
                            "an entry of resources has no src, and is skipped",
                            "name its files, as in src: \"*.jpg\"");
                    continue;
                }
                for (String key : table.keySet()) {
                    if (!KEYS.contains(key) && !isReadByTemplates.get()) {
                        problems.warn(
                                at,
                                "the key \"" + key + "\" has no effect in an entry of resources",
                                Objects.requireNonNullElse(
                                        Hints.didYouMean(key, KEYS), "put your own keys under params"));
                    }
                }
                entries.add(new Entry(
                        src, Glob.of(src), table.string("name", ""), table.string("title", ""), table.table("params")));
            } catch (SiteException e) {
                problems.report(e.problem().orAt(at));
            }
        }
        return entries;
    }

    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
