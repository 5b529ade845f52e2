package dev.sheaf.plugin.wikilinks;

import dev.sheaf.api.model.Resource;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.markdown.api.WikiSyntax.Address;
import dev.sheaf.plugin.markdown.api.WikiSyntax.Finished;
import dev.sheaf.plugin.markdown.api.WikiSyntax.Meaning;
import dev.sheaf.plugin.markdown.api.WikiSyntax.Reference;
import dev.sheaf.plugin.video.api.Clip;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Says what a link to an attachment, or an embed of one, becomes. */
final class AttachmentLinks {
    private static final Set<String> PICTURES =
            Set.of("apng", "avif", "bmp", "gif", "heic", "ico", "jpeg", "jpg", "png", "svg", "tif", "tiff", "webp");
    private static final Set<String> SOUNDS = Set.of("3gp", "aac", "flac", "m4a", "mp3", "oga", "ogg", "opus", "wav");
    private static final Set<String> VIDEOS = Set.of("m4v", "mkv", "mov", "mp4", "ogv", "webm");

    /** Only Obsidian can show these, and their text may hold comments. */
    private static final Set<String> APP_FILES = Set.of("canvas", "base");

    private static final Pattern HEIGHT = Pattern.compile("height=(\\d{1,4})");

    private final Templates templates;
    private final Problems problems;
    private final boolean convertsVideos;
    private final boolean addsBasePath;

    @Inject
    AttachmentLinks(Templates templates, Problems problems, Extensions extensions) {
        this.templates = templates;
        this.problems = problems;
        this.convertsVideos = extensions.isEnabled("video");
        this.addsBasePath = extensions.isEnabled("file-links");
    }

    static boolean isPicture(String name) {
        return PICTURES.contains(UrlPaths.extension(name));
    }

    /** With {@code isBeside}, hooks get a picture's name in the page's bundle, under which a theme's hook can find and resize it. */
    Meaning resolve(Resource file, Target target, Reference link, boolean isBeside) {
        String extension = UrlPaths.extension(file.path());
        if (APP_FILES.contains(extension)) {
            problems.warn(
                    link.location().get(),
                    "only Obsidian can show \"" + target.name() + "\", so it is not published",
                    "export it as a picture, and link that");
            return new Finished(Html.ofText(link.text()), false);
        }
        Optional<Clip> clip = link.isEmbed() && convertsVideos && VIDEOS.contains(extension)
                ? file.find(Clip.class)
                : Optional.empty();
        if (clip.isPresent() && !isBeside) {
            return finished(
                    "sheaf/video", Map.of("clip", clip.get(), "label", link.text(), "fragment", target.suffix()));
        }
        String url = clip.isPresent() ? "" : file.relPermalink();
        String type = SOUNDS.contains(extension) ? "audio" : VIDEOS.contains(extension) ? "video" : extension;
        if (link.isEmbed() && clip.isEmpty() && Set.of("audio", "video", "pdf").contains(type)) {
            Map<String, Object> data = new HashMap<>(link.size());
            data.putAll(Map.of("type", type, "url", url + target.suffix(), "text", link.text()));
            HEIGHT.matcher(target.fragment()).results().forEach(height -> data.put("height", height.group(1)));
            return finished("sheaf/wiki-media", data);
        }
        boolean isImage = link.isEmbed() && (!link.isWiki() || clip.isPresent() || PICTURES.contains(extension));
        String destination = !isImage
                ? url
                : isBeside
                        ? UrlPaths.encode(file.name())
                        : asWritten(url, link.page().site());
        return new Address(destination + target.suffix(), isImage);
    }

    /** Some themes' hooks put the base URL's path before a rooted picture. So it is left off, and added later where it is still missing. */
    private String asWritten(String url, Site site) {
        String base = site.urls().relative("");
        String rooted = addsBasePath && url.startsWith(base) ? url.substring(base.length() - 1) : url;
        return rooted.startsWith(base) ? url : rooted;
    }

    private Meaning finished(String partial, Map<String, Object> data) {
        return new Finished(templates.requirePartial(partial).render(data), false);
    }
}
