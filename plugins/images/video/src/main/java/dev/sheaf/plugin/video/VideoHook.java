package dev.sheaf.plugin.video;

import dev.sheaf.api.content.Element;
import dev.sheaf.api.content.RenderHook;
import dev.sheaf.api.model.BuildOptions;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.output.ResourceFactory;
import dev.sheaf.api.output.ResourceRule;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.srcset.api.Srcset;
import dev.sheaf.plugin.video.api.Clip;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Renders a Markdown image that names a video. It comes before a theme's hook, which would take the file for a picture. */
final class VideoHook implements RenderHook<Element.Picture> {
    private final Optional<Srcset> srcset;
    private final Sources sources;
    private final ResourceFactory resources;
    private final Extensions extensions;
    private final Templates templates;

    @Inject
    VideoHook(
            Optional<Srcset> srcset,
            Sources sources,
            ResourceFactory resources,
            Extensions extensions,
            Templates templates) {
        this.srcset = srcset;
        this.sources = sources;
        this.resources = resources;
        this.extensions = extensions;
        this.templates = templates;
    }

    @Override
    public Class<Element.Picture> element() {
        return Element.Picture.class;
    }

    @Override
    public Turn turn(Page page) {
        return Turn.FIRST;
    }

    @Override
    public Optional<Html> render(Element.Picture image) {
        String link = image.destination();
        String path = UrlPaths.withoutQuery(link);
        if (!Clip.isVideo(path)) {
            return Optional.empty();
        }
        Optional<Html> player = link.matches("(?is)(https?:)?//.*")
                ? Optional.of(plain(link, image))
                : find(image.innerPage(), path).map(file -> player(file, image));
        return player.map(video -> image.title().isEmpty()
                ? video
                : templates
                        .requirePartial("sheaf/video-figure")
                        .render(Map.of("video", video, "caption", image.title(), "isBlock", image.isBlock())));
    }

    private Optional<Resource> find(Page page, String path) {
        return srcset.flatMap(pictures -> pictures.find(page, path))
                .or(() -> path.startsWith("/")
                        ? Optional.empty()
                        : page.resources().get(path))
                .or(() -> Stream.of(Component.STATIC, Component.ASSETS)
                        .flatMap(folder -> sources.find(folder, UrlPaths.join(UrlPaths.decode(path))).stream())
                        .findFirst()
                        .map(resources::of));
    }

    private Html player(Resource file, Element.Picture image) {
        Optional<Clip> clip = file.find(Clip.class);
        if (clip.isPresent()) {
            int hash = image.destination().indexOf('#');
            String fragment = hash < 0 ? "" : image.destination().substring(hash);
            return templates
                    .requirePartial("sheaf/video")
                    .render(Map.of("clip", clip.get(), "label", image.plainText(), "fragment", fragment));
        }
        return isPublishedAnyway(file, image.innerPage())
                ? plain(file.relPermalink(), image)
                : Html.ofText(image.plainText());
    }

    /** Only then may the source stand in for its MP4, with all that it holds. */
    private boolean isPublishedAnyway(Resource file, Page page) {
        return file.file()
                        .filter(source ->
                                sources.find(Component.STATIC, source.path()).equals(file.file()))
                        .isPresent()
                || (page.resources().contains(file)
                        && BuildOptions.of(page.frontMatter()).publishResources()
                        && extensions.all(ResourceRule.class).stream().noneMatch(rule -> rule.withholds(page, file)));
    }

    private Html plain(String url, Element.Picture image) {
        return templates.requirePartial("sheaf/video-plain").render(Map.of("url", url, "label", image.plainText()));
    }
}
