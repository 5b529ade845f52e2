package dev.sheaf.plugin.gallery;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.image.Image;
import dev.sheaf.api.image.ImageFormat;
import dev.sheaf.api.image.ImageMeta;
import dev.sheaf.api.model.Resource;
import dev.sheaf.plugin.gallery.api.Photo;
import dev.sheaf.plugin.gallery.api.PhotoSource;
import dev.sheaf.plugin.gallery.settings.Extent;
import dev.sheaf.plugin.gallery.settings.PhotoFiles;
import dev.sheaf.plugin.gallery.settings.Sizes;
import dev.sheaf.plugin.video.api.Clip;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The sizes of one photo, or of a video's poster. Only those that are then linked are made. */
final class Copies {
    /** Without a setting, the size for zooming has as many pixels as a 4K screen, so that a panorama stays long. */
    private static final double ZOOM_PIXELS = 3840 * 2160;

    /** A size for zooming must be this much wider than the large one to be worth a file. */
    private static final double LEAST_ZOOM_GAIN = 1.2;

    private static final int LONGEST_WEBP_SIDE = 16_383;

    /** Smaller thumbnails are not also offered at half their size. */
    private static final int LEAST_HALVED_SIDE = 400;

    private final Resource file;
    private final Sizes sizes;
    private final List<PhotoSource> sources;
    private final Optional<Clip> video;
    private final Image whole;
    private final Photo photo;

    Copies(Resource file, Sizes sizes, List<PhotoSource> sources) {
        this.file = file;
        this.sizes = sizes;
        this.sources = sources;
        video = file.find(Clip.class);
        Image image = video.map(Clip::poster).orElseGet(() -> file.get(Image.class));
        for (PhotoSource source : sources) {
            image = source.prepare(file, image);
        }
        whole = image;
        photo = describe();
    }

    private Photo describe() {
        Params params = file.params();
        Optional<ImageMeta> meta = video.isPresent()
                ? Optional.empty()
                : Optional.of(file.get(Image.class).meta());
        // A resource without a title of its own has its file's name.
        boolean isTitled = !file.title().equals(file.name()) && !PhotoFiles.isPhoto(file.title());
        String title = (isTitled ? file.title() : meta.map(ImageMeta::title).orElse("")).strip();
        String caption = params.string("caption", meta.map(ImageMeta::caption).orElse(""))
                .strip();
        String alt = Stream.of(params.string("alt", ""), caption, title, params.string("name", ""))
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse("");
        String encoding = sizes.encoding(whole);
        return new Photo(
                file,
                finished(sizes.large().fit(whole, encoding), encoding),
                finished(sizes.small().fit(whole, encoding), encoding),
                finished(cut(sizes.thumb(), encoding), encoding),
                title,
                caption.equals(title) ? "" : caption,
                alt.strip(),
                params.string("copyright", "").strip());
    }

    Photo photo() {
        return photo;
    }

    /** Nothing for a photo, even a Live Photo. */
    Optional<Clip> video() {
        return video;
    }

    Image cover() {
        String encoding = sizes.encoding(whole);
        return finished(cut(sizes.cover(), encoding), encoding);
    }

    /** Those of a site's modern formats in which to offer this photo before its fallback. */
    List<String> formats(List<String> modern) {
        Image large = photo.large();
        boolean gains = large.format() == ImageFormat.JPEG || large.format() == ImageFormat.PNG;
        return gains && !whole.isAnimated() && Math.max(large.width(), large.height()) <= LONGEST_WEBP_SIDE
                ? modern
                : List.of();
    }

    /** The uncut sizes that every browser reads, narrowest first. */
    List<Image> fallbacks() {
        return photo.small().width() < photo.large().width()
                ? List.of(photo.small(), photo.large())
                : List.of(photo.large());
    }

    /** The uncut sizes in a modern format, narrowest first. For a thumbnail they begin with half of the small one. */
    List<Image> uncut(String format, boolean isThumbnail) {
        String encoding = sizes.encoding(format);
        List<Image> all = new ArrayList<>();
        if (photo.small().width() < photo.large().width()) {
            Image small = sizes.small().fit(whole, encoding);
            all.addAll(isThumbnail ? withHalf(small, encoding) : List.of(small));
        }
        all.add(sizes.large().fit(whole, encoding));
        return all.stream().map(size -> finished(size, encoding)).toList();
    }

    /** The grid's thumbnail in a modern format, narrowest first. */
    List<Image> thumbs(String format) {
        String encoding = sizes.encoding(format);
        return withHalf(cut(sizes.thumb(), encoding), encoding).stream()
                .map(size -> finished(size, encoding))
                .toList();
    }

    /** The size for zooming, if the photo has pixels to spare. There is one only, in the most widely read of the modern formats. */
    Optional<Image> zoom(List<String> formats) {
        if (!sizes.hasZoom() || video.isPresent() || whole.isAnimated()) {
            return Optional.empty();
        }
        double scale = Math.sqrt(ZOOM_PIXELS / whole.width() / whole.height());
        int side = (int) Math.min(LONGEST_WEBP_SIDE, scale * Math.max(whole.width(), whole.height()));
        String encoding = formats.isEmpty() ? sizes.encoding(whole) : sizes.encoding(formats.get(formats.size() - 1));
        return Optional.of(sizes.zoom().orElse(new Extent(side, side, false)).fit(whole, encoding))
                .filter(size -> size.width() >= LEAST_ZOOM_GAIN * photo.large().width())
                .map(size -> finished(size, encoding));
    }

    private static List<Image> withHalf(Image size, String encoding) {
        return Math.max(size.width(), size.height()) < LEAST_HALVED_SIDE || size.width() < 2
                ? List.of(size)
                : List.of(size.resize(size.width() / 2 + "x " + encoding), size);
    }

    private Image cut(Extent extent, String encoding) {
        return extent.cut(whole, file.params().string("anchor", "smart"), encoding);
    }

    /** The picture from which all sizes are made. */
    Image whole() {
        return whole;
    }

    /** Lets plugins change one size, as with a watermark. */
    Image finish(Image size) {
        Image image = size;
        for (PhotoSource source : sources) {
            image = source.finish(file, image);
        }
        return image;
    }

    private Image finished(Image size, String encoding) {
        Image image = finish(size);
        return image.equals(size) ? size : image.process(encoding);
    }
}
