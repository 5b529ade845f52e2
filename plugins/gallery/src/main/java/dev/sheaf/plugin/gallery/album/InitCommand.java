package dev.sheaf.plugin.gallery.album;

import dev.sheaf.api.command.Command;
import dev.sheaf.api.command.CommandCall;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.plugin.gallery.settings.SettingsFiles;
import dev.sheaf.plugin.gallery.settings.Sizes;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** {@code sheaf album init}. */
final class InitCommand implements Command {
    static final String HOW_TO_ENABLE = "Albums are built while the config has: [plugins] enable = [\"gallery\"]";

    private static final String DEFAULTS = """
            # Sizes: 1600 is the longer side, 1600x the width, x900 the height. Thumbnails and covers are cut to WxH.
            dim_max_large: 1600
            dim_max_small: 800
            dim_max_thumb: 480x480
            dim_max_cover: 600x600
            output_format: jpg
            jpeg_quality: 75
            jpeg_progressive: false
            photo_dir: photos
            album_file: album.yml
            """;

    private final Config config;
    private final SettingsFiles settings;

    @Inject
    InitCommand(Config config, SettingsFiles settings) {
        this.config = config;
        this.settings = settings;
    }

    @Override
    public String name() {
        return "album init";
    }

    @Override
    public String description() {
        return "writes hugophotoswipe.yml with the sizes of photos, or checks the one there is";
    }

    @Override
    public void run(CommandCall call) {
        try {
            Files.writeString(config.siteFolder().resolve(SettingsFiles.NAME), DEFAULTS, StandardOpenOption.CREATE_NEW);
            call.print("Wrote " + SettingsFiles.NAME);
        } catch (FileAlreadyExistsException e) {
            Sizes.of(settings.sizesAt(""));
            call.print(SettingsFiles.NAME + " is there already, and stays as it is.");
        } catch (IOException e) {
            throw SiteException.io(Location.of(SettingsFiles.NAME), "write this file", e);
        }
        call.print(HOW_TO_ENABLE);
    }
}
