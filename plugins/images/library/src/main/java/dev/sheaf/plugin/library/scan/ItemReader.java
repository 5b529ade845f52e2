package dev.sheaf.plugin.library.scan;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.output.ResourceFactory;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.plugin.images.api.PhotoFacts;
import dev.sheaf.plugin.images.api.PhotoReader;
import dev.sheaf.plugin.video.api.Clip;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/** Reads what photos and clips say of themselves, and leaves out those that are unreadable or not wanted. */
final class ItemReader {
    private static final String MIN_RATING = "library.minRating";
    private static final int MOST_STARS = 5;
    /** File systems allow 255 bytes, and the names of sized copies are longer than their original's. */
    private static final int LONGEST_NAME = 200;

    private static final PhotoFacts SILENT =
            new PhotoFacts("", "", List.of(), 0, "", "", Optional.empty(), Optional.empty());

    private final PhotoReader reader;
    private final ResourceFactory factory;
    private final int minRating;

    @Inject
    ItemReader(PhotoReader reader, ResourceFactory factory, Config config) {
        this.reader = reader;
        this.factory = factory;
        minRating = config.settings().integer(MIN_RATING, 0);
        if (minRating < 0 || minRating > MOST_STARS) {
            throw new SiteException(
                    config.settings().locate(MIN_RATING),
                    MIN_RATING + " cannot be " + minRating,
                    "give a number of stars from 1 to 5, or 0 for all photos");
        }
    }

    /** A photo whose sidecar is unreadable is skipped too, since the sidecar may reject it. */
    Optional<Item> read(Pairing files, Skipped skipped) {
        SourceFile file = files.file();
        if (FileKind.of(file) == FileKind.VIDEO && !isPlayable(file, skipped)) {
            return Optional.empty();
        }
        if (file.name().getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME) {
            skipped.add(Skipped.Reason.UNREADABLE, file, "its name is longer than " + LONGEST_NAME + " bytes");
            return Optional.empty();
        }
        PhotoFacts facts;
        try {
            facts = FileKind.of(file) == FileKind.VIDEO ? ofVideo(files) : reader.read(file, files.sidecar());
        } catch (SiteException e) {
            Location at = e.problem().at();
            boolean isInSidecar = files.sidecar().map(SourceFile::shownAs).equals(Optional.of(at.file()));
            skipped.add(
                    Skipped.Reason.UNREADABLE,
                    file,
                    (isInSidecar ? at + ": " : "") + e.problem().message());
            return Optional.empty();
        }
        if (facts.rating() < minRating) {
            skipped.add(facts.rating() < 0 ? Skipped.Reason.REJECTED : Skipped.Reason.LOW_RATING, file);
            return Optional.empty();
        }
        return Optional.of(
                new Item(file, files.sidecar(), files.clip().filter(clip -> isPlayable(clip, skipped)), facts));
    }

    private PhotoFacts ofVideo(Pairing files) {
        PhotoFacts said = files.sidecar().map(reader::readSidecar).orElse(SILENT);
        Optional<ZonedDateTime> taken = factory.of(files.file()).get(Clip.class).taken();
        return new PhotoFacts(
                said.title(),
                said.caption(),
                said.keywords(),
                said.rating(),
                said.creator(),
                said.rights(),
                said.date().or(() -> taken),
                said.position());
    }

    /** The plugin {@code video}, if it is on, has warned of the cause. */
    private boolean isPlayable(SourceFile video, Skipped skipped) {
        boolean hasClip = factory.of(video).find(Clip.class).isPresent();
        if (!hasClip) {
            skipped.add(Skipped.Reason.NO_CLIP, video);
        }
        return hasClip;
    }
}
