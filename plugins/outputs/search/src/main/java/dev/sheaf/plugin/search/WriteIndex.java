package dev.sheaf.plugin.search;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.BuildStep;
import dev.sheaf.api.output.Ledger;
import dev.sheaf.api.output.Output;
import dev.sheaf.api.output.RenderFilter;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.UrlPaths;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Publishes each language's index: a table of contents, the files of the {@link Index}, and one file for each page. */
final class WriteIndex implements BuildStep {
    /** On average. It is a prime, so that URLs which differ only in a number are spread evenly. */
    private static final int PAGES_OF_A_GROUP = 199;

    private record Group(String name, List<Entry> pages, String digest) {}

    private final Texts texts;
    private final Segments segments;
    private final Output output;
    private final Workers workers;
    private final Extensions extensions;

    @Inject
    WriteIndex(Texts texts, Segments segments, Output output, Workers workers, Extensions extensions) {
        this.extensions = extensions;
        this.texts = texts;
        this.segments = segments;
        this.output = output;
        this.workers = workers;
    }

    /** Below the base URL. */
    static String folder(Site site) {
        return UrlPaths.join(
                        site.language().sharedFolder(),
                        "sheaf/search",
                        site.language().code()) + "/";
    }

    @Override
    public Moment moment() {
        return Moment.RENDERED;
    }

    @Override
    public void run(List<Site> sites) {
        RenderFilter filter = RenderFilter.of(extensions);
        workers.forEach(
                sites.stream().filter(site -> filter.renders(site.home())).toList(), this::write);
    }

    /** The tasks read nothing but the entries, whose digests are in their names. So an edit repeats the index and one group's files. */
    private void write(Site site) {
        List<Entry> all = texts.of(site);
        List<Group> groups = groups(all);
        workers.forEach(
                groups,
                group -> unlessKept("search pages", site, group.digest(), () -> group.pages()
                        .forEach(page -> write(site, page.file()))));
        String digest = Digests.of(groups.stream().map(Group::digest).collect(Collectors.joining()));
        unlessKept("search index", site, digest, () -> writeIndex(site, all, groups));
    }

    /** Where a group ends depends on its last page alone, so a new page changes no other group. */
    private static List<Group> groups(List<Entry> all) {
        List<Group> groups = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= all.size(); end++) {
            String url = all.get(end - 1).url();
            if (url.hashCode() % PAGES_OF_A_GROUP == 0 || end == all.size()) {
                List<Entry> pages = all.subList(start, end);
                String digest = Digests.of(pages.stream()
                        .map(page -> page.digest() + String.join("\0", page.keywords()) + "\0")
                        .collect(Collectors.joining()));
                groups.add(new Group(end == all.size() ? "last" : url, pages, digest));
                start = end;
            }
        }
        return groups;
    }

    private void unlessKept(String task, Site site, String digest, Runnable work) {
        extensions
                .first(Ledger.class)
                .ifPresentOrElse(
                        ledger -> ledger.run(task + " of " + site.language() + " with the texts " + digest, work),
                        work);
    }

    private void writeIndex(Site site, List<Entry> all, List<Group> groups) {
        Analyzer analyzer = new Analyzer(SearchLanguage.of(site.language().locale()));
        Segment[] made = new Segment[groups.size()];
        String prefix = site.language() + " ";
        workers.forEach(IntStream.range(0, made.length).boxed().toList(), i -> {
            Group group = groups.get(i);
            made[i] = segments.get(
                    prefix + group.name(),
                    List.of(analyzer.language(), group.digest()),
                    () -> SegmentBuilder.of(group.pages(), analyzer));
        });
        write(site, "index.json", new Index(List.of(made), analyzer).write(all, file -> write(site, file)));
    }

    private void write(Site site, IndexFile file) {
        write(site, file.name(), file.json());
    }

    private void write(Site site, String name, String json) {
        output.write(site.urls().file(folder(site) + name), Body.of(json), Location.NOWHERE);
    }
}
