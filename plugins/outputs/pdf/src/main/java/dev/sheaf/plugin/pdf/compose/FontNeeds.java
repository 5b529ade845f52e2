package dev.sheaf.plugin.pdf.compose;

import dev.sheaf.api.plugin.Installer;
import dev.sheaf.api.plugin.Need;
import dev.sheaf.api.plugin.Needs;
import jakarta.inject.Inject;
import java.util.List;

/** The installed fonts, for {@code sheaf doctor}. */
final class FontNeeds implements Needs {
    private final InstalledFonts fonts;

    @Inject
    FontNeeds(InstalledFonts fonts) {
        this.fonts = fonts;
    }

    @Override
    public List<Need> check() {
        Need need = Need.of("fonts", "PDFs in scripts other than Latin, Greek, Cyrillic, Hebrew and Arabic")
                .from(Installer.APT, "fonts-noto-core")
                .from(Installer.DNF, "google-noto-sans-fonts")
                .from(Installer.PACMAN, "noto-fonts")
                .from(Installer.APK, "font-noto")
                .otherwise("put a TTF file in assets, and name it in pdf.fonts");
        int count = fonts.files().size();
        return List.of(
                count == 0
                        ? need
                        : need.found(count + (count == 1 ? " font file" : " font files")
                                + " for PDFs, beside the bundled ones"));
    }
}
