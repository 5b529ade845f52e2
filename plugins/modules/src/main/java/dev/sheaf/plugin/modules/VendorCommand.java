package dev.sheaf.plugin.modules;

import dev.sheaf.api.cache.AtomicFiles;
import dev.sheaf.api.cache.Folders;
import dev.sheaf.api.command.CommandCall;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Imports;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** {@code sheaf mod vendor}. */
final class VendorCommand extends ModCommand {
    @Inject
    VendorCommand(Config config, Extensions extensions, Imports imports) {
        super(config, extensions, imports);
    }

    @Override
    public String name() {
        return "mod vendor";
    }

    @Override
    public String description() {
        return "copies the fetched modules into " + Store.VENDOR;
    }

    @Override
    public void run(CommandCall call) {
        List<Store.Copy> copies = follow(call, Resolution.Mode.VENDOR).copies();
        Path vendor = config().siteFolder().resolve(Store.VENDOR);
        Set<Path> kept = new HashSet<>();
        try {
            Files.createDirectories(vendor);
            for (Store.Copy copy : copies) {
                Path target = vendor.resolve(Store.folderName(copy.wanted(), copy.pin()));
                if (kept.add(target) && !target.equals(copy.folder())) {
                    Path draft = Trees.draft(vendor);
                    try {
                        Trees.copy(copy.folder(), draft);
                        Trees.place(draft, target);
                    } finally {
                        Folders.delete(draft);
                    }
                }
            }
            try (Stream<Path> entries = Files.list(vendor)) {
                for (Path entry : entries.toList()) {
                    if (!kept.contains(entry)
                            && String.valueOf(entry.getFileName()).matches(".*-[0-9a-f]{16}")) {
                        Folders.delete(entry);
                    }
                }
            }
            // Git must not change line endings, which count in the sums.
            AtomicFiles.write(vendor.resolve(".gitattributes"), "* -text\n".getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw SiteException.io(Location.of(Store.VENDOR), "write this folder", e);
        }
        call.print("Modules in " + Store.VENDOR + ": " + kept.size());
    }
}
