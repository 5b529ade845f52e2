package dev.sheaf.plugin.images;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.BuildStep;
import dev.sheaf.api.output.FileFilter;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Body;
import dev.sheaf.plugin.images.meta.MetaReader;
import dev.sheaf.plugin.images.meta.PositionEraser;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;

/** Finds published originals that tell where they were taken, and warns of them or blanks the position. */
final class PositionGuard implements FileFilter, BuildStep {
    private static final String KEY = "imaging.position";
    private static final List<String> CHOICES = List.of("warn", "strip", "keep");
    private static final Pattern PHOTO =
            Pattern.compile("(?i)(?!.*_hu_\\p{XDigit}{16}\\.).*\\.(jpe?g|jpe|jfif|png|webp|tiff?|hei[cf]|avif)");

    private final String choice;
    private final Problems problems;
    private final Map<String, Location> telling = new ConcurrentSkipListMap<>();

    @Inject
    PositionGuard(Config config, Problems problems) {
        this.problems = problems;
        choice = config.settings().string(KEY, "warn").toLowerCase(Locale.ROOT);
        if (!CHOICES.contains(choice)) {
            problems.error(
                    config.settings().locate(KEY),
                    KEY + " cannot be \"" + choice + "\"",
                    Hints.choices(choice, CHOICES));
        }
    }

    @Override
    public Body filter(String file, Body body, Location origin) {
        if (choice.equals("keep") || !PHOTO.matcher(file).matches()) {
            return body;
        }
        try {
            Body published = choice.equals("strip") ? Body.of(PositionEraser.erase(body.bytes())) : body;
            try (InputStream in = published.open()) {
                if (MetaReader.holdsPosition(in)) {
                    telling.put(origin.file(), origin);
                }
            }
            return published;
        } catch (IOException e) {
            throw SiteException.io(origin, "read this image", e);
        }
    }

    @Override
    public Moment moment() {
        return Moment.PUBLISHED;
    }

    @Override
    public void run(List<Site> sites) {
        telling.values().stream()
                .findFirst()
                .ifPresent(
                        first -> problems.warn(
                                first,
                                "this photo is published with the position where it was taken"
                                        + (telling.size() == 1
                                                ? ""
                                                : ", as "
                                                        + (telling.size() == 2
                                                                ? "is 1 other"
                                                                : "are " + (telling.size() - 1) + " others")),
                                choice.equals("strip")
                                        ? "its position is stored in a form that Sheaf cannot blank: export it again without one"
                                        : "set " + KEY
                                                + " = \"strip\" to blank it in the published copy without touching the pixels, or \"keep\" to end this warning"));
    }
}
