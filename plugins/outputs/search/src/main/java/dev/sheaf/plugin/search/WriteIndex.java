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
import java.util.List;
import java.util.stream.Collectors;

/** Publishes each language's index: a table of contents, the files of the {@link Index}, and one file for each page. */
final class WriteIndex implements BuildStep {
    private final Texts texts;
    private final KeptParts kept;
    private final Output output;
    private final Workers workers;
    private final Extensions extensions;

    @Inject
    WriteIndex(Texts texts, KeptParts kept, Output output, Workers workers, Extensions extensions) {
        this.extensions = extensions;
        this.texts = texts;
        this.kept = kept;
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
        List<PageGroup> groups = PageGroup.of(texts.of(site));
        workers.forEach(
                groups,
                group -> unlessKept("search pages", site, group.digest(), () -> group.pages()
                        .forEach(page -> write(site, page.file()))));
        String digest = Digests.of(groups.stream().map(PageGroup::digest).collect(Collectors.joining()));
        unlessKept("search index", site, digest, () -> writeIndex(site, groups));
    }

    private void unlessKept(String task, Site site, String digest, Runnable work) {
        extensions
                .first(Ledger.class)
                .ifPresentOrElse(
                        ledger -> ledger.run(task + " of " + site.language() + " with the texts " + digest, work),
                        work);
    }

    private void writeIndex(Site site, List<PageGroup> groups) {
        Index index = new Index(
                site.language().toString(), SearchLanguage.of(site.language().locale()), kept, workers);
        write(site, "index.json", index.write(groups, file -> write(site, file)));
    }

    private void write(Site site, IndexFile file) {
        write(site, file.name(), file.json());
    }

    private void write(Site site, String name, String json) {
        output.write(site.urls().file(folder(site) + name), Body.of(json), Location.NOWHERE);
    }
}
