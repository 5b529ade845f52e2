package dev.sheaf.plugin.video;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.BuildStep;
import jakarta.inject.Inject;
import java.util.List;

/** A build without ffmpeg cannot tell which videos the site uses, so {@code --gc} must leave them all. */
final class SpareVideos implements BuildStep {
    private final Config config;
    private final VideoCache cache;
    private final Ffmpeg ffmpeg;

    @Inject
    SpareVideos(Config config, VideoCache cache, Ffmpeg ffmpeg) {
        this.config = config;
        this.cache = cache;
        this.ffmpeg = ffmpeg;
    }

    @Override
    public Moment moment() {
        return Moment.PUBLISHED;
    }

    @Override
    public void run(List<Site> sites) {
        if (config.settings().bool("gc", false)
                && !cache.entries.keys().isEmpty()
                && ffmpeg.obstacle().isPresent()) {
            cache.keepAll();
        }
    }
}
