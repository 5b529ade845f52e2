package dev.sheaf.plugin.images;

import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.image.ImageFormat;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.images.api.PhotoFacts;
import dev.sheaf.plugin.images.api.PhotoReader;
import dev.sheaf.plugin.images.meta.Description;
import dev.sheaf.plugin.images.meta.MetaReader;
import dev.sheaf.plugin.images.meta.MetaSettings;
import dev.sheaf.plugin.images.spec.Imaging;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads photos and sidecars unless they are known, and merges them. */
final class DefaultPhotoReader implements PhotoReader {
    private final KnownPhotos known;
    private final Planner planner;
    private final Backends backends;
    private final Supplier<Settings> settings;

    private record Settings(
            Imaging imaging,
            MetaSettings meta,
            ZoneId zone,
            KnownPhotos.Store<PhotoReading> photos,
            KnownPhotos.Store<Description> sidecars) {
        static Settings of(Config config) {
            Imaging imaging = new Imaging(config.settings());
            MetaSettings meta = new MetaSettings(config.settings());
            DiskCache disk = config.caches().open(config.cacheFolder().resolve("photos"));
            return new Settings(
                    imaging,
                    meta,
                    meta.zone(),
                    new KnownPhotos.Store<>(
                            PhotoReading.class,
                            disk,
                            "photo " + imaging.maxPixels() + " " + meta.zone(),
                            StoredReadings::writePhoto,
                            StoredReadings::readPhoto),
                    new KnownPhotos.Store<>(
                            Description.class,
                            disk,
                            "sidecar " + meta.zone(),
                            StoredReadings::writeSidecar,
                            StoredReadings::readSidecar));
        }
    }

    @Inject
    DefaultPhotoReader(Config config, KnownPhotos known, Planner planner, Backends backends, Workers workers) {
        this.known = known;
        this.planner = planner;
        this.backends = backends;
        this.settings = workers.once(() -> "the settings for photos", () -> Settings.of(config));
    }

    @Override
    public PhotoFacts read(SourceFile picture, Optional<SourceFile> sidecar) {
        PhotoReading reading = reading(Body.of(picture.file()), picture.extension(), picture.location());
        try {
            backends.converting(reading.header().format(), ImageFormat.JPEG);
        } catch (SiteException e) {
            throw e.orAt(picture.location());
        }
        return settings.get()
                .meta()
                .forFacts(sidecar.map(file -> description(file).over(reading.facts()))
                        .orElse(reading.facts()));
    }

    @Override
    public PhotoFacts readSidecar(SourceFile sidecar) {
        return settings.get().meta().forFacts(description(sidecar).facts());
    }

    @Override
    public Resource picture(Resource file, Optional<SourceFile> sidecar) {
        Original original = reading(file.body(), UrlPaths.extension(file.path()), file.location())
                .original(file, sidecar.map(this::description), settings.get().imaging());
        return planner.forBrowsers(original).resource();
    }

    private PhotoReading reading(Body body, String extension, Location at) {
        Settings site = settings.get();
        boolean isRaw = PhotoReader.isRaw(extension);
        PhotoReading reading;
        try {
            reading = known.get(body, site.photos(), bytes -> {
                try {
                    return PhotoReading.of(bytes, isRaw, site.imaging().maxPixels(), site.zone());
                } catch (IOException e) {
                    throw isRaw
                            ? new SiteException(at, "cannot use this image: " + e.getMessage(), "export a JPEG from it")
                            : Original.unusable(at, e);
                }
            });
        } catch (IOException e) {
            throw SiteException.io(at, "read this image", e);
        }
        SizeLimits.checkSource(at, reading.header().stored(), site.imaging());
        return reading;
    }

    private Description description(SourceFile sidecar) {
        Settings site = settings.get();
        sidecar.module().limits().admit(sidecar.shownAs(), sidecar.file());
        try {
            return known.get(
                    Body.of(sidecar.file()),
                    site.sidecars(),
                    bytes -> Description.of(
                            MetaReader.readSidecar(SourceText.decode(sidecar.shownAs(), bytes), site.zone())));
        } catch (IOException e) {
            throw SiteException.io(sidecar.location(), "read this sidecar", e);
        }
    }
}
