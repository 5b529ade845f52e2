package dev.sheaf.plugin.vips;

import dev.sheaf.api.plugin.Installer;
import dev.sheaf.api.plugin.Need;
import dev.sheaf.api.plugin.Needs;
import dev.sheaf.api.problem.SiteException;
import jakarta.inject.Inject;
import java.util.List;

/** libvips, for {@code sheaf doctor}. */
final class VipsNeeds implements Needs {

    @Inject
    VipsNeeds() {}

    @Override
    public List<Need> check() {
        Need library = Need.of("libvips", "faster image processing, AVIF and HEIC")
                .from(Installer.APT, "libvips42")
                .from(Installer.PACMAN, "libvips")
                .from(Installer.WINGET, "libvips.libvips")
                .packaged("vips");
        Libvips vips;
        try {
            vips = Libvips.get();
        } catch (SiteException e) {
            String fault = String.valueOf(e.getMessage());
            return List.of(fault.startsWith(Installation.ABSENT) ? library : library.missing(fault));
        }
        Need heif = Need.of("libheif", "AVIF and HEIC in libvips")
                .from(Installer.APT, "libvips42")
                .from(Installer.PACMAN, "libheif")
                .from(Installer.BREW, "vips")
                .packaged("vips-heif")
                .otherwise("unpack the \"all\" build of libvips, and put its bin folder on the PATH");
        return List.of(
                library.found(vips.integer("vips_version", 0) + "." + vips.integer("vips_version", 1) + "."
                        + vips.integer("vips_version", 2)),
                vips.type("vips_type_find", "VipsOperation", "heifload") == 0
                        ? heif
                        : heif.found("in libvips; its codecs were not tried"));
    }
}
