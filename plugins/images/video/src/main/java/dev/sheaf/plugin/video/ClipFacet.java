package dev.sheaf.plugin.video;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.data.DataFormats;
import dev.sheaf.api.image.Image;
import dev.sheaf.api.image.ImageFormat;
import dev.sheaf.api.model.Facet;
import dev.sheaf.api.model.Faceted;
import dev.sheaf.api.model.Language;
import dev.sheaf.api.model.MediaType;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.output.ResourceFactory;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.video.api.Clip;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Gives a video file its {@link Clip}. It takes the poster at once, which proves that the file can be decoded, and plans the MP4. */
final class ClipFacet implements Facet<Clip> {
    static final String COPY_AGAIN =
            "see whether a player shows all of it, and copy or export it again; if it is kept in Git LFS, run git lfs pull";

    private static final int USUAL_SIZE = 1920;
    private static final int LEAST_SIZE = 16;
    private static final int NAME_DIGITS = 16;

    private final Config config;
    private final Ffmpeg ffmpeg;
    private final VideoCache cache;
    private final Conversions conversions;
    private final DataFormats formats;
    private final ResourceFactory resources;
    private final Problems problems;

    @Inject
    ClipFacet(
            Config config,
            Ffmpeg ffmpeg,
            VideoCache cache,
            Conversions conversions,
            DataFormats formats,
            ResourceFactory resources,
            Problems problems) {
        this.config = config;
        this.ffmpeg = ffmpeg;
        this.cache = cache;
        this.conversions = conversions;
        this.formats = formats;
        this.resources = resources;
        this.problems = problems;
    }

    @Override
    public Class<Clip> type() {
        return Clip.class;
    }

    @Override
    public Optional<Clip> of(Faceted owner) {
        if (!(owner instanceof Resource file) || owner instanceof Page || !Clip.isVideo(file.path())) {
            return Optional.empty();
        }
        int longestSide = longestSide();
        Optional<Problem> obstacle = ffmpeg.obstacle();
        if (obstacle.isPresent()) {
            problems.report(obstacle.get());
            return Optional.empty();
        }
        try {
            return Optional.of(clip(file, longestSide));
        } catch (SiteException e) {
            Problem fault = unusable(file.location(), e).problem();
            problems.warn(fault.at(), fault.message(), fault.hint());
            return Optional.empty();
        }
    }

    static SiteException unusable(Location file, SiteException cause) {
        return new SiteException(
                file,
                "cannot use this video: " + cause.problem().message(),
                Objects.requireNonNullElse(cause.problem().hint(), COPY_AGAIN));
    }

    private int longestSide() {
        int size = config.settings().integer("video.size", USUAL_SIZE);
        if (size < LEAST_SIZE) {
            throw new SiteException(
                    config.settings().locate("video.size"),
                    "video.size must be at least " + LEAST_SIZE + ", not " + size,
                    "give the longer side in pixels, such as 1280");
        }
        return size;
    }

    private Clip clip(Resource file, int longestSide) {
        Path input = file.body()
                .file()
                .filter(path -> path.getFileSystem().provider().getScheme().equals("file"))
                .orElseThrow(() -> new SiteException(
                        "it is not a file on the disk", "put it in the page's bundle, in assets or in static"));
        String digest = cache.whileUnchanged(input, () -> digestOf(input));
        byte[] answer = cache.entries.get(keyFor(digest, Recording.QUESTION), () -> ffmpeg.read(
                        "ffprobe", input, Recording.QUESTION, Duration.ZERO)
                .output());
        Recording recording = Recording.of(formats.find("json")
                .orElseThrow()
                .parseTable(SourceText.at(file.location(), new String(answer, UTF_8))));
        Recipe recipe = new Recipe(recording, longestSide, ffmpeg.mapsTones());
        if (recording.isHdr() && !recipe.canMapTones()) {
            problems.warn(
                    file.location(),
                    "this HDR video will look pale, since this ffmpeg cannot convert its colours",
                    "install an ffmpeg that is built with libzimg, or export the video without HDR");
        }
        List<String> posterArguments = recipe.poster(recipe.posterTime());
        Supplier<byte[]> poster = () -> cache.entries.get(keyFor(digest, posterArguments), () -> frame(input, recipe));
        poster.get();
        Conversions.Conversion conversion =
                conversions.plan(keyFor(digest, recipe.mp4()), input, file.location(), recipe);
        return new Clip(
                resources
                        .beside(file, nameFor(file, digest, recipe.mp4()) + ".mp4")
                        .mediaType(MediaType.of("video/mp4", "mp4"))
                        .onLink(conversion::link)
                        .build(Body.deferred(() -> Body.of(conversion.movie().file()))),
                resources
                        .beside(file, nameFor(file, digest, posterArguments) + ".jpg")
                        .mediaType(ImageFormat.JPEG.mediaType())
                        .build(Body.deferred(() -> Body.of(poster.get())))
                        .get(Image.class),
                recording.length(),
                recording.taken(Language.timeZone(config.settings(), ZoneId.of("UTC"))));
    }

    /** The first frame stands in if the picture ends before the sound. */
    private byte[] frame(Path input, Recipe recipe) {
        return Stream.of(recipe.posterTime(), Duration.ZERO)
                .map(at -> ffmpeg.read("ffmpeg", input, recipe.poster(at), Duration.ZERO)
                        .output())
                .filter(jpeg -> jpeg.length > 0)
                .findFirst()
                .orElseThrow(() -> new SiteException("none of its frames can be decoded", null));
    }

    private String keyFor(String digest, List<String> arguments) {
        return DiskCache.key("v1", ffmpeg.version(), digest, arguments.toString());
    }

    /** Like a picture's, the name follows the source and what is done to it, and not the program's version. */
    private static String nameFor(Resource file, String digest, List<String> arguments) {
        return UrlPaths.withoutExtension(UrlPaths.name(file.path())) + "_hu_"
                + Digests.of(digest + arguments).substring(0, NAME_DIGITS);
    }

    private static String digestOf(Path file) {
        try {
            return Digests.ofFile(file);
        } catch (IOException e) {
            throw SiteException.io(Location.NOWHERE, "read it", e);
        }
    }
}
