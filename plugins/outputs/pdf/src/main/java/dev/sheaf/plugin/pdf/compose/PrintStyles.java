package dev.sheaf.plugin.pdf.compose;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Language;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.PageAssets;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.trace.Remembered;
import dev.sheaf.plugin.book.api.BookFiles;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads the settings and style sheets, once for each language. */
final class PrintStyles {
    /** Raise it when the same source would give other bytes. */
    private static final String VERSION = "3";

    private final Remembered<Site, PrintStyle> styles = new Remembered<>();
    private final BookFiles siteFiles;
    private final InstalledFonts installed;
    private final Config config;
    private final Extensions extensions;

    @Inject
    PrintStyles(BookFiles siteFiles, InstalledFonts installed, Config config, Extensions extensions) {
        this.extensions = extensions;
        this.siteFiles = siteFiles;
        this.installed = installed;
        this.config = config;
    }

    PrintStyle of(Site site) {
        return styles.get(site, this::read);
    }

    private PrintStyle read(Site site) {
        Params settings = site.settings();
        Paper paper = Paper.of(settings);
        int dpi = settings.integer("pdf.dpi", 200);
        if (dpi < 36 || dpi > 1200) {
            throw new SiteException(settings.locate("pdf.dpi"), "pdf.dpi cannot be " + dpi, "choose from 36 to 1200");
        }
        Map<String, Body> files = new HashMap<>();
        List<Resource> fonts = new ArrayList<>();
        settings.strings("pdf.fonts").forEach(name -> fonts.add(siteFiles.require(name, settings.locate("pdf.fonts"))));
        Language language = site.language();
        boolean isRightToLeft = language.writingDirection().equals("rtl");
        boolean isTwoSided = settings.bool("pdf.twoSided", false);
        StringBuilder css = new StringBuilder(paper.css()).append(isTwoSided ? Spreads.css(paper, isRightToLeft) : "");
        PhotoPaper photoPaper = PhotoPaper.of(settings, paper);
        css.append(photoPaper.css());
        List<String> sheets = new ArrayList<>(List.of("sheaf/pdf-numbers.css", "sheaf/pdf.css"));
        extensions.all(PageAssets.class).forEach(assets -> sheets.addAll(assets.printStyles()));
        sheets.addAll(settings.strings("pdf.styles"));
        for (String name : sheets) {
            css.append(siteFiles.styleSheet(name, settings.locate("pdf.styles"), file -> {
                if (file.resourceType().equals("font")) {
                    fonts.add(file);
                }
                return SiteFiles.attach(file, files);
            }));
        }
        boolean usesInstalled = settings.bool("pdf.systemFonts", true);
        boolean isHyphenated = settings.bool("pdf.hyphenation", true);
        String tag = language.locale().toLanguageTag();
        String key = DiskCache.key(
                VERSION,
                config.version(),
                css.toString(),
                tag,
                String.valueOf(isRightToLeft),
                String.valueOf(isHyphenated),
                fonts.stream().map(font -> Digests.of(SiteFiles.bytes(font))).collect(Collectors.joining()),
                usesInstalled ? installed.fingerprint() : "");
        return new PrintStyle(
                paper,
                photoPaper,
                dpi,
                tag,
                isRightToLeft,
                isHyphenated,
                isTwoSided,
                css.toString(),
                Map.copyOf(files),
                List.copyOf(fonts),
                usesInstalled ? installed.files() : List.of(),
                key);
    }
}
