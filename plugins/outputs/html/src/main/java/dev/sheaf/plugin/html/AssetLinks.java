package dev.sheaf.plugin.html;

import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.PageOutput;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.OutputFilter;
import dev.sheaf.api.output.PageAssets;
import dev.sheaf.api.output.ResourceFactory;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.Tag;
import jakarta.inject.Inject;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Links the {@link PageAssets} whose markup a page holds. */
final class AssetLinks implements OutputFilter {
    private static final Pattern END_OF_HEAD = Pattern.compile("(?i)</head\\s*>|<body[\\s>]");

    private final Extensions extensions;
    private final Sources sources;
    private final ResourceFactory resources;

    @Inject
    AssetLinks(Extensions extensions, Sources sources, ResourceFactory resources) {
        this.extensions = extensions;
        this.sources = sources;
        this.resources = resources;
    }

    @Override
    public String filter(String text, Site site, PageOutput target) {
        if (!target.format().is(Format.Trait.HTML)) {
            return text;
        }
        Set<String> files = new LinkedHashSet<>();
        int firstUse = text.length();
        for (PageAssets assets : extensions.all(PageAssets.class)) {
            int marker = text.indexOf(assets.marker());
            if (marker >= 0 && files.addAll(assets.files(site))) {
                firstUse = Math.min(firstUse, Math.max(0, text.lastIndexOf('<', marker)));
            }
        }
        if (files.isEmpty()) {
            return text;
        }
        Matcher endOfHead = END_OF_HEAD.matcher(text).region(0, firstUse);
        int at = endOfHead.find() ? endOfHead.start() : firstUse;
        StringBuilder out = new StringBuilder(text.length() + 256).append(text, 0, at);
        files.forEach(file -> out.append(link(file, site)));
        return out.append(text, at, text.length()).toString();
    }

    private String link(String file, Site site) {
        sources.find(Component.ASSETS, file)
                .ifPresent(asset -> resources.of(asset).relPermalink());
        String url = site.urls().relative(file);
        return (file.endsWith(".css")
                        ? new Tag("link")
                                .set("rel", "stylesheet")
                                .set("href", url)
                                .alone()
                        : new Tag("script").flag("defer", true).set("src", url).around())
                .text();
    }
}
