package dev.sheaf.plugin.library;

import dev.sheaf.api.assemble.PageDraft;
import dev.sheaf.api.assemble.PageGenerator;
import dev.sheaf.api.assemble.SiteDraft;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Language;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Pages;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.model.Urls;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.gallery.api.AlbumData;
import dev.sheaf.plugin.library.Plan.AlbumPlan;
import dev.sheaf.plugin.library.Plan.PhotoPlan;
import dev.sheaf.plugin.library.scan.Folder;
import dev.sheaf.plugin.library.scan.Item;
import dev.sheaf.plugin.library.scan.LibraryScan;
import dev.sheaf.plugin.taxonomies.api.TaxonomySource;
import jakarta.inject.Inject;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Drafts a page for each album, photo, year and month, in every language. */
final class LibraryPages implements PageGenerator, TaxonomySource {
    static final String KEYWORDS = "keywords";
    static final String DATES = "/dates";

    private final LibraryScan scan;
    private final AlbumFrontMatter frontMatter;
    private final Config config;
    private final Problems problems;
    private final Map<Language, Plan> plans = new ConcurrentHashMap<>();

    @Inject
    LibraryPages(LibraryScan scan, AlbumFrontMatter frontMatter, Config config, Problems problems) {
        this.scan = scan;
        this.frontMatter = frontMatter;
        this.config = config;
        this.problems = problems;
    }

    Plan plan(Site site) {
        return plans.computeIfAbsent(site.language(), language -> new Plan());
    }

    @Override
    public Map<String, String> taxonomies() {
        return Map.of("keyword", KEYWORDS);
    }

    @Override
    public void generate(SiteDraft site) {
        Plan plan = plan(site.site());
        scan.inventory().albums().forEach((path, folder) -> {
            Kind kind = path.equals("/") ? Kind.HOME : Kind.SECTION;
            // A page with the name of a folder is that album's text.
            PageDraft page = site.find(path)
                    .orElseGet(() -> site.add(kind, folder.path()))
                    .kind(kind);
            AlbumData data = frontMatter.of(folder, page);
            Params named =
                    kind.equals(Kind.HOME) ? Params.EMPTY : Params.of(Map.of("title", UrlPaths.name(folder.path())));
            page.frontMatter(data.frontMatter().over(named));
            plan.albums.put(path, new AlbumPlan(folder, data.photos()));
        });
        if (site.find(KEYWORDS).isEmpty()) {
            site.add(Kind.TAXONOMY, KEYWORDS)
                    .frontMatter(
                            Params.of(Map.of("title", Labels.of(site.site()).get(KEYWORDS))));
        }
        Urls urls = site.site().urls();
        Set<String> taken = new HashSet<>(List.of("dates", "tags", "categories", "sheaf"));
        site.site().settings().table("taxonomies").values().forEach(plural -> taken.add(String.valueOf(plural)));
        site.site().settings().table("languages").keySet().forEach(taken::add);
        site.drafts()
                .forEach(draft ->
                        taken.add(UrlPaths.join(urls.slugify(draft.path())).toLowerCase(Locale.ROOT)));
        for (AlbumPlan album : plan.albums.values()) {
            for (Item item : album.folder.items()) {
                PageDraft page = site.add(Kind.PAGE, freePath(album.folder, item, site, taken))
                        .location(item.file().location())
                        .frontMatter(dated(item));
                PhotoPlan photo = new PhotoPlan(page.path(), item, album);
                album.photos.add(photo);
                plan.photos.put(photo.path, photo);
                item.facts()
                        .keywords()
                        .forEach(word -> plan.keywords.putIfAbsent(Keywords.key(word, urls), Keywords.name(word)));
            }
        }
    }

    /** The file's stem, with its extension and then a number if that is taken. */
    private static String freePath(Folder folder, Item item, SiteDraft site, Set<String> taken) {
        Urls urls = site.site().urls();
        String stem = item.stem().codePoints().noneMatch(Character::isLetterOrDigit) ? "photo" : item.stem();
        // A page's folder must not have the name of a file beside it, such as index.html.
        for (int attempt = UrlPaths.extension(stem).matches("html|xml|json|zip") ? 1 : 0; ; attempt++) {
            String ending = attempt == 0 ? "" : "-" + item.file().extension() + (attempt == 1 ? "" : "-" + attempt);
            String path = UrlPaths.join(folder.path(), stem + ending);
            if (site.find(path).isEmpty()
                    && taken.add(UrlPaths.join(urls.slugify(path)).toLowerCase(Locale.ROOT))) {
                return path;
            }
        }
    }

    /** A camera whose clock is ahead must not make a page wait for its day. */
    private Params dated(Item item) {
        return item.facts()
                .date()
                .filter(date -> !date.toInstant().isAfter(config.now()))
                .map(date -> Params.of(Map.of("type", "photo", "date", date)))
                .orElseGet(() -> Params.of(Map.of("type", "photo")));
    }

    /** An album lists its sections and written pages. Its photos are in its gallery. */
    @Override
    public void derive(SiteDraft site, Pages listed) {
        Plan plan = plan(site.site());
        Map<String, List<Page>> members = new HashMap<>();
        for (Page page : listed) {
            if (!plan.photos.containsKey(page.path())
                    && (page.kind().equals(Kind.PAGE) || page.kind().equals(Kind.SECTION))) {
                PageDraft list = UrlPaths.nearestAbove(page.path(), above -> site.find(above)
                        .filter(draft -> draft.kind().isBranch())
                        .orElse(null));
                members.computeIfAbsent(list == null ? "/" : list.path(), key -> new ArrayList<>())
                        .add(page);
            }
        }
        plan.albums.forEach((path, album) -> {
            if (!album.photos.isEmpty()) {
                site.find(path).ifPresent(draft -> draft.members(members.getOrDefault(path, List.of())));
            }
        });
        addDates(site, plan);
    }

    private void addDates(SiteDraft site, Plan plan) {
        SortedMap<YearMonth, List<PhotoPlan>> months = new TreeMap<>();
        for (PhotoPlan photo : plan.photos.values()) {
            if (photo.hasPage && !photo.album.isSecluded) {
                photo.item.clock().ifPresent(clock -> months.computeIfAbsent(
                                YearMonth.from(clock), key -> new ArrayList<>())
                        .add(photo));
            }
        }
        if (months.isEmpty()) {
            return;
        }
        Optional<PageDraft> rival = site.find(DATES);
        if (rival.isPresent()) {
            problems.warn(
                    rival.get().location(),
                    "photos are not listed by date, since another page has the path " + DATES,
                    "rename that page or folder");
            return;
        }
        addDate(site, plan, DATES, Labels.of(site.site()).getOrDefault("dates", ""), List.of());
        months.forEach((month, photos) -> {
            String year = DATES + "/" + month.getYear();
            if (!plan.dates.containsKey(year)) {
                addDate(site, plan, year, String.valueOf(month.getYear()), List.of());
            }
            addDate(
                    site,
                    plan,
                    year + String.format(Locale.ROOT, "/%02d", month.getMonthValue()),
                    Labels.month(month, site.site()),
                    photos);
        });
    }

    private static void addDate(SiteDraft site, Plan plan, String path, String title, List<PhotoPlan> photos) {
        plan.dates.put(path, photos);
        site.add(Kind.SECTION, path)
                .frontMatter(Params.of(Map.of(
                        "title",
                        title,
                        "outputs",
                        List.of("html"),
                        "search",
                        false,
                        "markup",
                        "markdown",
                        "excludeFromBook",
                        true)))
                .body(SourceText.at(Location.NOWHERE, AlbumShortcode.BODY));
    }
}
