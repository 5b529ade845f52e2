package dev.sheaf.plugin.imagetools;

import dev.sheaf.api.command.Command;
import dev.sheaf.api.command.CommandCall;
import dev.sheaf.api.command.NewFiles;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.image.Image;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Scales a picture in place and keeps the original beside it. The result is ready before any file is touched, and an original
 * is only ever renamed, never written over. A run that was cut short is completed by the next.
 */
final class SizeCommand implements Command {
    private final Config config;
    private final Pictures pictures;
    private final Problems problems;

    @Inject
    SizeCommand(Config config, Pictures pictures, Problems problems) {
        this.config = config;
        this.pictures = pictures;
        this.problems = problems;
    }

    @Override
    public String name() {
        return "images size";
    }

    @Override
    public String description() {
        return "scales pictures in place, and keeps each original as FILE.org";
    }

    @Override
    public String arguments() {
        return "FILE...";
    }

    @Override
    public List<Flag> flags() {
        return List.of(
                new Flag("s", "size", "X,Y", "the width of wide pictures and the height of tall ones (1920,1080)"),
                new Flag("n", "noxyswap", "", "scale tall pictures to the width too"));
    }

    @Override
    public void run(CommandCall call) {
        List<Integer> sides = Sizes.read(call, config.settings(), "img4hugo.size", "1920,1080", true);
        boolean byWidth = call.isOn("noxyswap");
        pictures.forEach(call, file -> {
            String name = Pictures.nameOf(file);
            Path original = file.resolveSibling(name + Pictures.ORIGINAL);
            boolean isKept = Files.exists(original, LinkOption.NOFOLLOW_LINKS);
            Image source;
            Image scaled;
            byte[] bytes;
            try {
                source = pictures.open(isKept ? original : file, name);
                scaled = Pictures.scaled(
                        source, byWidth || source.width() >= source.height() ? sides.get(0) + "x" : "x" + sides.get(1));
                bytes = Pictures.bytesOf(scaled);
            } catch (SiteException e) {
                throw isKept ? e.orAt(Location.of(Pictures.shown(call, original))) : e;
            }
            NewFiles files = new NewFiles().replace(name, bytes);
            Optional<String> spare = isKept && Files.exists(file) && !isMadeFrom(source, file, bytes)
                    ? Optional.of(spareName(file))
                    : Optional.empty();
            if (!isKept || spare.isPresent()) {
                files.rename(name, spare.orElse(Pictures.nameOf(original)));
            }
            Pictures.writeBeside(call, file, files);
            spare.ifPresent(kept -> problems.warn(
                    Location.of(Pictures.shown(call, file)),
                    "this was no plain scaled copy of " + name + Pictures.ORIGINAL + ", so it is kept as " + kept,
                    "if it is the new original, rename it to " + name + Pictures.ORIGINAL + " and run this again"));
            pictures.announce(call, file, source, scaled);
        });
    }

    /** Whether the file can be made again, byte for byte. If not, it may be a new photo or an edit. */
    private boolean isMadeFrom(Image source, Path file, byte[] next) {
        try {
            byte[] present = Files.readAllBytes(file);
            return Arrays.equals(present, next)
                    || Arrays.equals(
                            present,
                            Pictures.bytesOf(Pictures.scaled(
                                    source,
                                    Pictures.sizeOf(pictures.open(file, Pictures.nameOf(file)))
                                            .toString())));
        } catch (IOException | SiteException unreadable) {
            return false;
        }
    }

    private static String spareName(Path file) {
        return IntStream.iterate(2, number -> number + 1)
                .mapToObj(number -> Pictures.nameOf(file) + "." + number + Pictures.ORIGINAL)
                .filter(name -> !Files.exists(file.resolveSibling(name), LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }
}
