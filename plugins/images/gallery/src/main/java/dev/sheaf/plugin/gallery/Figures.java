package dev.sheaf.plugin.gallery;

import dev.sheaf.api.image.Image;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.Tag;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.gallery.api.Shot;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes what the partial {@code sheaf/gallery-photo} is given for each photo of one gallery. */
record Figures(
        Page page,
        String layout,
        Options options,
        Map<String, String> labels,
        PhotoMarkup markup,
        Selection selection) {
    List<Map<String, Object>> of(List<Copies> photos) {
        double[] shapes = photos.stream().mapToDouble(this::shape).toArray();
        List<String> rows = layout.equals("rows") ? Rows.styles(shapes) : List.of();
        List<String> names =
                names(photos.stream().map(copies -> copies.photo().original()).toList());
        List<Map<String, Object>> figures = new ArrayList<>();
        for (int i = 0; i < photos.size(); i++) {
            Copies copies = photos.get(i);
            String label = copies.photo().alt().isEmpty()
                    ? labels.get("photo") + " " + (i + 1)
                    : copies.photo().alt();
            Map<String, Object> figure = new HashMap<>(Map.of("photo", copies.photo(), "layout", layout));
            figure.put(
                    "style",
                    String.format(Locale.ROOT, "--shape:%.4f", shapes[i]) + (rows.isEmpty() ? "" : ";" + rows.get(i)));
            figure.put(
                    "length", copies.video().map(clip -> clock(clip.length())).orElse(""));
            if (layout.equals("single") && copies.video().isPresent()) {
                figure.put("link", Map.of());
                figure.put(
                        "picture",
                        markup.templates()
                                .requirePartial("sheaf/video")
                                .render(Map.of("clip", copies.video().get(), "label", label)));
            } else {
                figure.put("link", link(copies, names.get(i), label).attributes());
                figure.put("picture", picture(copies, shapes[i]));
            }
            figures.add(figure);
        }
        return figures;
    }

    private double shape(Copies copies) {
        Image shown =
                layout.equals("grid") ? copies.photo().thumb() : copies.photo().large();
        return (double) shown.width() / shown.height();
    }

    /** A browser that knows {@code auto} measures the picture. The others get the width that it has by default. */
    private Html picture(Copies copies, double shape) {
        return switch (layout) {
            case "grid" -> markup.cut(copies, "auto, (max-width: 45rem) 33vw, 16rem");
            case "rows" ->
                markup.uncut(
                        copies,
                        "auto, (max-width: 50rem) " + Math.min(100, Math.round(shape * 32)) + "vw, "
                                + Math.round(shape * 250) + "px");
            case "carousel" -> markup.uncut(copies, "auto, (min-width: 70rem) 70rem, 100vw");
            default ->
                markup.large(copies, options.values().string("sizes", "min(100vw, " + Math.round(shape * 85) + "vh)"));
        };
    }

    private Tag link(Copies copies, String name, String label) {
        Resource file = copies.photo().original();
        Tag link = markup.link(copies, layout.equals("single") ? Optional.empty() : Selection.pageOf(page, file))
                .optional("data-cropped", layout.equals("grid") ? "true" : "")
                .optional(
                        "aria-label",
                        copies.video().isPresent()
                                ? labels.get("play") + ": " + label
                                : copies.photo().alt().isEmpty() ? label : "");
        if (options.values().bool("lightbox", true)) {
            markup.addSlide(link.set("data-name", name), copies, selection.motion(page, file));
            if (options.values().bool("exposure", true)) {
                file.find(Shot.class).ifPresent(shot -> link.optional("data-exposure", words(shot)));
            }
        }
        return link;
    }

    private static String words(Shot shot) {
        return Stream.of(shot.camera(), shot.lens(), shot.exposure())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    /**
     * What stands for each photo in a URL, whatever its place in the gallery: its name in the page's bundle, or the path of another
     * page's. The extension stays only where two differ in nothing else.
     */
    private List<String> names(List<Resource> files) {
        // A single photo's page must not depend on its album's other files.
        Set<Resource> bundled = layout.equals("single") ? Set.of() : new HashSet<>(page.resources());
        List<String> whole = new ArrayList<>();
        for (Resource file : files) {
            String name = file.params().string("file", file.name());
            boolean isOwn = layout.equals("single")
                    || bundled.contains(file)
                    || Selection.pageOf(page, file).flatMap(Page::parent).equals(Optional.of(page));
            // The path's own last part may hold a hash, which changes when the photo is edited.
            whole.add(isOwn ? name : UrlPaths.parent(file.path()) + "/" + UrlPaths.name(name));
        }
        Map<String, Long> uses =
                whole.stream().collect(Collectors.groupingBy(UrlPaths::withoutExtension, Collectors.counting()));
        return whole.stream()
                .map(name -> uses.getOrDefault(UrlPaths.withoutExtension(name), 0L) > 1
                        ? name
                        : UrlPaths.withoutExtension(name))
                .toList();
    }

    private static String clock(Duration length) {
        long seconds = Math.max(1, length.plusMillis(500).toSeconds());
        return String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
    }
}
