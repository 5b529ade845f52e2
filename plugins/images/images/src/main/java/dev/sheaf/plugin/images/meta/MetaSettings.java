package dev.sheaf.plugin.images.meta;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.image.ImageMeta;
import dev.sheaf.api.model.Language;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Glob;
import dev.sheaf.plugin.images.api.PhotoFacts;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** {@code [imaging.meta]} and {@code [imaging.exif]}: which fields templates see. */
public final class MetaSettings {
    private static final Pattern TECHNICAL = Pattern.compile(
            "GPS|Exif|Exposure[MPB]|Contrast|Resolution|Sharp|JPEG|Metering|Sensing|Saturation|ColorSpace|Flash|WhiteBalance");
    private static final List<String> DATES = List.of("DateTimeOriginal", "CreateDate", "DateCreated", "ModifyDate");
    private static final List<String> SOURCES = List.of("exif", "iptc", "xmp");

    private final Params settings;
    private final List<String> sources;
    private final boolean showsDate;
    private final boolean showsPosition;
    private final Predicate<List<String>> metaFields;
    private final Predicate<List<String>> exifFields;

    public MetaSettings(Params settings) {
        this.settings = settings;
        showsDate = !settings.bool("imaging.exif.disableDate", false);
        showsPosition = !settings.bool("imaging.exif.disableLatLong", false);
        sources = settings.has("imaging.meta.sources")
                ? settings.strings("imaging.meta.sources").stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .toList()
                : List.of("exif", "iptc");
        for (String source : sources) {
            if (!SOURCES.contains(source)) {
                throw new SiteException(
                        settings.locate("imaging.meta.sources"),
                        "there is no metadata source \"" + source + "\"",
                        Hints.choices(source, SOURCES));
            }
        }
        Predicate<List<String>> plain =
                names -> !TECHNICAL.matcher(names.get(0)).find();
        List<String> globs = settings.strings("imaging.meta.fields");
        metaFields = globs.isEmpty() ? plain : byGlobs(globs);
        Optional<Predicate<List<String>>> included = pattern("imaging.exif.includeFields");
        Optional<Predicate<List<String>>> excluded = pattern("imaging.exif.excludeFields");
        exifFields = included.isEmpty() && excluded.isEmpty()
                ? plain
                : included.orElse(names -> true)
                        .and(excluded.orElse(names -> false).negate());
    }

    private static Predicate<List<String>> any(Predicate<String> test) {
        return names -> names.stream().anyMatch(test);
    }

    private static Predicate<List<String>> byGlobs(List<String> globs) {
        List<Glob> excluded = globs.stream()
                .filter(glob -> glob.startsWith("! "))
                .map(glob -> Glob.of(glob.substring(2)))
                .toList();
        List<Glob> included = globs.stream()
                .filter(glob -> !glob.startsWith("! "))
                .map(Glob::of)
                .toList();
        return any(name -> included.isEmpty() || included.stream().anyMatch(glob -> glob.matches(name)))
                .and(any(name -> excluded.stream().anyMatch(glob -> glob.matches(name)))
                        .negate());
    }

    private Optional<Predicate<List<String>>> pattern(String key) {
        try {
            return Optional.of(settings.string(key, "").strip())
                    .filter(text -> !text.isEmpty())
                    .map(text ->
                            any(Pattern.compile(text, Pattern.CASE_INSENSITIVE).asPredicate()));
        } catch (PatternSyntaxException e) {
            throw new SiteException(
                    settings.locate(key),
                    key + " is no regular expression: " + e.getDescription(),
                    "write one such as \"Model|Lens.*\"");
        }
    }

    /** Never a bare offset, which marks a date whose file names one. */
    public ZoneId zone() {
        ZoneId zone = Language.timeZone(settings, ZoneId.of("UTC"));
        return zone instanceof ZoneOffset offset ? ZoneId.ofOffset("GMT", offset) : zone;
    }

    public ImageMeta forMeta(ImageMeta all) {
        return filter(all, sources, metaFields);
    }

    /** As in Hugo, settings that name sources or fields also hide the date and the position that others hold, and a
     * field that XMP has too is listed only there.
     */
    public ImageMeta forCameraMeta(FileMeta file) {
        ImageMeta shown = forMeta(file.plain());
        Predicate<List<String>> named = settings.strings("imaging.meta.fields").isEmpty() ? names -> true : metaFields;
        Map<String, Object> xmp = new HashMap<>(file.plain().xmp());
        if (settings.has("imaging.meta.sources")) {
            xmp.keySet().removeIf(name -> DATES.contains(name) && !name.equals("DateTimeOriginal"));
        }
        List<Map<String, Object>> holders = Stream.of("exif", "xmp")
                .filter(source -> sources.contains(source) || !settings.has("imaging.meta.sources"))
                .map(source -> source.equals("exif") ? file.plain().exif() : xmp)
                .toList();
        Predicate<String> isShown =
                name -> named.test(List.of(name)) && holders.stream().anyMatch(fields -> fields.containsKey(name));
        return new ImageMeta(
                shown.date().filter(date -> DATES.stream().anyMatch(isShown)),
                shown.position().filter(position -> isShown.test("GPSLatitude") && isShown.test("GPSLongitude")),
                shown.orientation(),
                shown.title(),
                shown.caption(),
                new Fields(
                        Fields.of(sources.contains("exif") ? file.cameraExif() : Map.of(), metaFields),
                        shown.xmp().keySet()),
                new Fields(CameraValues.ofIptc(shown.iptc()), shown.xmp().keySet()),
                shown.xmp());
    }

    public PhotoFacts forFacts(PhotoFacts all) {
        return new PhotoFacts(
                all.title(),
                all.caption(),
                all.keywords(),
                all.rating(),
                all.creator(),
                all.rights(),
                all.date().filter(date -> showsDate),
                all.position().filter(position -> showsPosition));
    }

    public ImageMeta forExif(ImageMeta all) {
        ImageMeta shown = filter(all, List.of("exif"), exifFields);
        return new ImageMeta(
                shown.date(),
                shown.position(),
                shown.orientation(),
                shown.title(),
                shown.caption(),
                Fields.withOlderNames(shown.exif()),
                Map.of(),
                Map.of());
    }

    private ImageMeta filter(ImageMeta all, List<String> shown, Predicate<List<String>> fields) {
        return new ImageMeta(
                all.date().filter(date -> showsDate),
                all.position().filter(position -> showsPosition),
                all.orientation(),
                all.title(),
                all.caption(),
                Fields.of(shown.contains("exif") ? all.exif() : Map.of(), fields),
                Fields.of(shown.contains("iptc") ? all.iptc() : Map.of(), fields),
                Fields.of(shown.contains("xmp") ? all.xmp() : Map.of(), fields));
    }
}
