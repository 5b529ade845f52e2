package dev.sheaf.plugin.video;

import dev.sheaf.api.plugin.Installer;
import dev.sheaf.api.plugin.Need;
import dev.sheaf.api.plugin.Needs;
import dev.sheaf.plugin.programs.api.Programs;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/** ffmpeg, for {@code sheaf doctor}. */
final class VideoNeeds implements Needs {
    private final Optional<Programs> programs;
    private final Ffmpeg ffmpeg;

    @Inject
    VideoNeeds(Optional<Programs> programs, Ffmpeg ffmpeg) {
        this.programs = programs;
        this.ffmpeg = ffmpeg;
    }

    @Override
    public List<Need> check() {
        Need need = Need.of("ffmpeg", "videos in galleries and pages, with posters")
                .from(Installer.DNF, "--allowerasing ffmpeg  # from RPM Fusion; Fedora's own lacks libx264")
                .from(Installer.WINGET, "Gyan.FFmpeg")
                .packaged("ffmpeg");
        return programs
                .map(runner -> runner.trusted().lookFor(need, "ffmpeg", "-version"))
                .map(this::withEncoder)
                .stream()
                .toList();
    }

    private Need withEncoder(Need need) {
        if (!need.isFound() || ffmpeg.writesH264()) {
            return need;
        }
        return need.missing(
                need.detail() + (ffmpeg.version().isEmpty() ? " has no ffprobe beside it" : " lacks libx264"));
    }
}
