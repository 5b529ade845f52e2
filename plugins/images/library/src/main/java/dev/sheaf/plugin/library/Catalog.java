package dev.sheaf.plugin.library;

import dev.sheaf.api.data.Dates;
import dev.sheaf.api.image.Image;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.featuredimage.api.BundlePictures;
import dev.sheaf.plugin.featuredimage.api.PictureKey;
import dev.sheaf.plugin.library.Plan.AlbumPlan;
import dev.sheaf.plugin.library.Plan.PhotoPlan;
import dev.sheaf.plugin.library.scan.Item;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;

/** The albums and photos of one finished site. Reading it records nothing: templates get to it through {@link LibraryQuery}. */
final class Catalog {
    /** A photo or a clip, with its file among its album's resources. A hidden one has no page. */
    record Entry(PhotoPlan plan, Page album, Resource file, Optional<Resource> clip, Optional<Page> page) {
        Item item() {
            return plan.item;
        }
    }

    /** What an {@link Album} knows. */
    record Shelf(
            List<Page> albums,
            List<Entry> photos,
            int count,
            Optional<Entry> cover,
            Optional<ZonedDateTime> from,
            Optional<ZonedDateTime> until) {}

    /** A photo's place in its album. */
    record Place(Entry entry, Optional<Page> previous, Optional<Page> next) {}

    private static final Comparator<ZonedDateTime> BY_CLOCK = Comparator.comparing(ZonedDateTime::toLocalDateTime);
    private static final Comparator<Entry> BY_TIME = Comparator.comparing(
                    (Entry entry) -> entry.item().clock().orElse(LocalDateTime.MAX))
            .thenComparing(entry -> entry.plan().sortName());

    private static final Comparator<Entry> BY_MERIT = Comparator.comparing(
                    (Entry entry) -> entry.item().isVideo())
            .thenComparingInt(entry -> -entry.item().facts().rating());
    private static final int MOST_TRIED_AS_COVER = 8;
    private static final int CARD_WIDTH = 1200;

    final Map<Page, Shelf> shelves = new HashMap<>();
    final Map<Page, Place> places = new HashMap<>();
    private final Map<String, Page> pages = new HashMap<>();
    private final Map<String, Entry> byFile = new HashMap<>();
    private final Map<String, List<Page>> children = new HashMap<>();

    Catalog(Site site, Plan plan) {
        site.everyPage().forEach(page -> pages.put(page.path(), page));
        for (String path : deepestFirst(plan.albums)) {
            AlbumPlan album = Objects.requireNonNull(plan.albums.get(path));
            Page page = pages.get(path);
            if (page != null && !album.isClosed) {
                addAlbum(page, album);
            }
        }
        for (String path : deepestFirst(plan.dates)) {
            Page page = pages.get(path);
            if (page != null) {
                Stream<Page> photos = plan.dates.getOrDefault(path, List.of()).stream()
                        .flatMap(photo -> Stream.ofNullable(pages.get(photo.path)));
                shelve(page, entriesOf(photos).sorted(BY_TIME).toList(), Optional.empty());
                if (!path.equals(LibraryPages.DATES)) {
                    adopt(page);
                }
            }
        }
        for (Page page : site.everyPage()) {
            if (page.kind().equals(Kind.TERM)
                    && page.section().equals(LibraryPages.KEYWORDS)
                    && !shelves.containsKey(page)) {
                List<Entry> photos = entriesOf(page.pages().stream()).toList();
                if (!photos.isEmpty()) {
                    shelve(page, photos, Optional.empty());
                }
            }
        }
    }

    private static List<String> deepestFirst(SortedMap<String, ?> byPath) {
        return byPath.keySet().stream().sorted(Comparator.reverseOrder()).toList();
    }

    private Stream<Entry> entriesOf(Stream<Page> some) {
        return some.flatMap(page -> Stream.ofNullable(places.get(page))).map(Place::entry);
    }

    private void adopt(Page page) {
        page.parent().ifPresent(parent -> children.computeIfAbsent(parent.path(), key -> new ArrayList<>())
                .add(page));
    }

    private void addAlbum(Page page, AlbumPlan album) {
        Map<SourceFile, Resource> files = new HashMap<>();
        page.resources().forEach(file -> file.file().ifPresent(source -> files.put(source, file)));
        List<Entry> all = new ArrayList<>();
        for (PhotoPlan photo : album.photos) {
            Resource file = files.get(photo.item.file());
            if (file != null) {
                Entry entry = new Entry(
                        photo,
                        page,
                        file,
                        photo.item.clip().map(files::get),
                        Optional.ofNullable(pages.get(photo.path)));
                all.add(entry);
                byFile.put(UrlPaths.logical(photo.item.file().path()), entry);
            }
        }
        all.sort(Comparator.comparingInt((Entry entry) -> entry.plan().params.integer("weight", Integer.MAX_VALUE))
                .thenComparing(BY_TIME));
        List<Entry> shown =
                all.stream().filter(entry -> entry.page().isPresent()).toList();
        for (int i = 0; i < shown.size(); i++) {
            places.put(
                    shown.get(i).page().orElseThrow(),
                    new Place(shown.get(i), pageAt(shown, i - 1), pageAt(shown, i + 1)));
        }
        Optional<Entry> chosen = namedCover(page)
                .or(() -> all.stream()
                        .filter(entry -> entry.plan().params.bool("cover", false))
                        .findFirst())
                .or(() -> shown.stream()
                        .filter(entry -> entry.item().stem().matches("(?i)cover|featured?"))
                        .findFirst());
        if (shelve(page, shown, chosen).count() > 0 && !album.isUnlisted) {
            adopt(page);
        }
    }

    /** The entry of a file among an album's resources. */
    Optional<Entry> entryOf(Resource file) {
        return file.file().map(source -> byFile.get(UrlPaths.logical(source.path())));
    }

    private static Optional<Page> pageAt(List<Entry> entries, int index) {
        return index < 0 || index >= entries.size()
                ? Optional.empty()
                : entries.get(index).page();
    }

    /** The photo that an album's front matter names, which may be of an album within. */
    Optional<Entry> namedCover(Page album) {
        return PictureKey.OF_PAGE.stream()
                .map(key -> key.linkIn(album.params()))
                .flatMap(name ->
                        Stream.ofNullable(byFile.get(UrlPaths.logical(album.path() + "/" + UrlPaths.decode(name)))))
                .findFirst();
    }

    private Shelf shelve(Page page, List<Entry> photos, Optional<Entry> chosen) {
        List<Page> albums = children.getOrDefault(page.path(), List.of()).stream()
                .sorted(Comparator.comparingInt(
                                (Page album) -> album.weight() == 0 ? Integer.MAX_VALUE : album.weight())
                        .thenComparing(this::dateOf, BY_CLOCK.reversed())
                        .thenComparing(album -> BundlePictures.sortKey(album.title())))
                .toList();
        List<Shelf> within = albums.stream().map(shelves::get).toList();
        List<ZonedDateTime> dates = Stream.concat(
                        photos.stream().map(entry -> entry.item().facts().date()),
                        within.stream().flatMap(inner -> Stream.of(inner.from(), inner.until())))
                .flatMap(Optional::stream)
                .toList();
        Shelf shelf = new Shelf(
                albums,
                photos,
                photos.size() + within.stream().mapToInt(Shelf::count).sum(),
                chosen.or(() -> best(photos.stream()))
                        .or(() -> best(within.stream().flatMap(inner -> inner.cover().stream()))),
                dates.stream().min(BY_CLOCK),
                dates.stream().max(BY_CLOCK));
        shelves.put(page, shelf);
        return shelf;
    }

    /** The date that its author gave an album, else that of its last photo. */
    private ZonedDateTime dateOf(Page album) {
        return album.frontMatter().has("date")
                ? album.date()
                : Optional.ofNullable(shelves.get(album)).flatMap(Shelf::until).orElse(Dates.ZERO);
    }

    /** One of the first with the most stars. A photo beats a clip. */
    private static Optional<Entry> best(Stream<Entry> entries) {
        List<Entry> ranked = entries.sorted(BY_MERIT).limit(MOST_TRIED_AS_COVER).toList();
        Optional<Entry> best = ranked.stream().findFirst();
        int most = 0;
        for (int i = 0;
                i < ranked.size() && most < CARD_WIDTH && BY_MERIT.compare(ranked.get(i), ranked.get(0)) == 0;
                i++) {
            int fitness =
                    ranked.get(i).file().find(Image.class).map(Catalog::fitness).orElse(0);
            if (fitness > most) {
                most = fitness;
                best = Optional.of(ranked.get(i));
            }
        }
        return best;
    }

    /** How well a picture fills a card, up to {@link #CARD_WIDTH}. An upright one loses half of itself there. */
    private static int fitness(Image image) {
        return Math.min(image.width(), CARD_WIDTH) / (image.width() > image.height() ? 1 : 2);
    }
}
