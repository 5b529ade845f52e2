package dev.sheaf.plugin.matrix;

import dev.sheaf.api.assemble.SiteMatrix;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.model.Dimension;
import dev.sheaf.api.model.Language;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.model.SiteFilter;
import dev.sheaf.api.model.Variant;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.SiteModule;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.source.Sources;
import dev.sheaf.plugin.matrix.api.Placement;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives each language a site for every version and role of the config, and each site its pages and files. */
final class ConfiguredMatrix implements SiteMatrix {
    private final Config config;
    private final Sources sources;
    private final Problems problems;
    private final Extensions extensions;
    private final Map<SourceFile, Reach> placed = new IdentityHashMap<>();
    private List<Language> declared = List.of();
    private @Nullable Reaches reaches;
    private @Nullable FileChoice choice;
    private @Nullable Map<Page, Reach> offered;

    @Inject
    ConfiguredMatrix(Config config, Sources sources, Problems problems, Extensions extensions) {
        this.extensions = extensions;
        this.config = config;
        this.sources = sources;
        this.problems = problems;
    }

    @Override
    public List<Language> sites(List<Language> languages) {
        List<Variant> versions = Variants.of(Dimension.VERSION, config.settings(), problems);
        List<Variant> roles = Variants.of(Dimension.ROLE, config.settings(), problems);
        declared = languages.stream()
                .flatMap(language ->
                        versions.stream().flatMap(version -> roles.stream().map(role -> language.in(version, role))))
                .toList();
        List<Language> sites = declared.stream().filter(Language::isEnabled).toList();
        reaches = new Reaches(languages, sites, config.environment());
        choice = new FileChoice(reaches, languages);
        return sites;
    }

    @Override
    public List<List<Language>> place(List<Text> texts, List<Language> sites) {
        texts.forEach(text -> attempt(text, () -> reaches().learn(text)));
        List<List<Language>> wishes = new ArrayList<>();
        for (Text text : texts) {
            wishes.add(List.of());
            attempt(text, () -> {
                Reach reach = reaches().of(text, SiteFilter.OPEN);
                wishes.set(wishes.size() - 1, sitesOf(text, reach));
                placed.put(text.file(), reach);
                Objects.requireNonNull(choice).learn(text, reach);
            });
        }
        List<List<Language>> places = new Rivalry(sources, reaches(), problems).settle(texts, wishes);
        for (Placement placement : extensions.all(Placement.class)) {
            places = placement.widen(texts, places, sites);
        }
        return places;
    }

    private void attempt(Text text, Runnable work) {
        try {
            work.run();
        } catch (SiteException e) {
            problems.report(e.problem().orAt(text.file().location()));
        }
    }

    @Override
    public List<Language> sitesOf(Text text, SiteFilter origin, List<Language> sites) {
        return sitesOf(text, reaches().of(text, origin));
    }

    @Override
    public Map<Language, Language> borrowers(Text text, SiteFilter origin) {
        Reach reach = reaches().of(text, origin);
        Map<Language, Language> lenders = new HashMap<>();
        for (Language site : reach.complements().equals(SiteFilter.OPEN) ? List.<Language>of() : declared) {
            if (!reach.has(site) && reach.hasOrComplements(site)) {
                reaches().sitesOf(reach).stream()
                        .min(BorrowedPages.nearestTo(site, declared))
                        .ifPresent(nearest -> lenders.put(site, nearest));
            }
        }
        return lenders;
    }

    private List<Language> sitesOf(Text text, Reach reach) {
        List<Language> sites = reaches().sitesOf(reach);
        if (sites.isEmpty() && text.file().module().role() == SiteModule.Role.SITE) {
            reach.matrix().patterns().forEach((dimension, patterns) -> {
                if (declared.stream().noneMatch(site -> reach.has(site, dimension))) {
                    problems.warn(
                            text.file().location(),
                            "this page is left out: it is for " + String.join(", ", patterns) + ", which is no "
                                    + dimension + " of this site",
                            Hints.choices(
                                    patterns.get(0),
                                    declared.stream()
                                            .map(dimension::nameIn)
                                            .distinct()
                                            .toList()));
                }
            });
        }
        return sites;
    }

    @Override
    public List<SourceFile> files(Language site, List<SourceFile> files) {
        return files.isEmpty() ? files : Objects.requireNonNull(choice).among(files, site);
    }

    @Override
    public synchronized Optional<Complements> complements(Site site) {
        if (offered == null) {
            offered = BorrowedPages.offered(site.allSites(), this::reachOf);
        }
        return BorrowedPages.of(site, offered);
    }

    /** Whether this file's page was given its sites by {@link #place}. */
    boolean isPlaced(SourceFile file) {
        return placed.containsKey(file);
    }

    boolean isBundled(SourceFile file) {
        return Objects.requireNonNull(choice).isBundled(file);
    }

    private Reach reachOf(Page page) {
        SourceFile file = page.file().orElseThrow();
        Reach reach = placed.get(file);
        return reach != null ? reach : Reaches.writtenIn(page.frontMatter()).over(Reaches.mountOf(file));
    }

    private Reaches reaches() {
        return Objects.requireNonNull(reaches);
    }
}
