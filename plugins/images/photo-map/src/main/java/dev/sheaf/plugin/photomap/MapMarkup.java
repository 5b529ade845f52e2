package dev.sheaf.plugin.photomap;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.ResourceFactory;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.JsonText;
import dev.sheaf.api.trace.Remembered;
import dev.sheaf.plugin.photomap.api.PhotoMaps;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Runs the partial {@code sheaf/photo-map-figure}, and links the files that it needs. */
final class MapMarkup implements PhotoMaps {
    /** Must agree with the pom. */
    private static final String LEAFLET = "1.9.4";

    private static final int NAME_DIGITS = 16;

    private final MapData data;
    private final Templates templates;
    private final Sources sources;
    private final ResourceFactory factory;
    private final Remembered<String, String> links = new Remembered<>();

    @Inject
    MapMarkup(MapData data, Templates templates, Sources sources, ResourceFactory factory) {
        this.data = data;
        this.templates = templates;
        this.sources = sources;
        this.factory = factory;
    }

    @Override
    public Html map(Page page) {
        return data.of(page).map(json -> figure(page.site(), json)).orElse(Html.EMPTY);
    }

    private Html figure(Site site, String json) {
        Tiles tiles = Tiles.of(site.settings());
        Map<String, Object> options = new TreeMap<>(Map.of(
                "tiles", tiles.address(),
                "attribution", tiles.attribution(),
                "maxZoom", tiles.maxZoom(),
                "script", links.get("leaflet.js", this::leaflet),
                "styles", links.get("leaflet.css", this::leaflet),
                "data",
                        factory.at("sheaf/maps/" + Digests.of(json).substring(0, NAME_DIGITS) + ".json")
                                .build(Body.of(json))
                                .relPermalink()));
        List.of("failed", "zoomIn", "zoomOut").forEach(name -> options.put(name, Labels.of(site, name)));
        return templates
                .requirePartial("sheaf/photo-map-figure")
                .render(Map.of(
                        "options", JsonText.compact().write(options),
                        "label", Labels.of(site, "map"),
                        "show", Labels.of(site, "show"),
                        "notice",
                                tiles.host().isEmpty()
                                        ? ""
                                        : Labels.of(site, "notice").replace("{host}", tiles.host()),
                        "styles", links.get("photo-map.css", this::asset),
                        "script", links.get("photo-map.js", this::asset)));
    }

    /** What stands in for a map with nothing on it. */
    Html empty(Site site) {
        return templates.requirePartial("sheaf/photo-map-empty").render(Map.of("text", Labels.of(site, "empty")));
    }

    private String leaflet(String name) {
        links.get("LICENSE.txt", licence -> copy("LICENSE", licence));
        return copy("dist/" + name, name);
    }

    private String copy(String from, String name) {
        return factory.at("sheaf/leaflet-" + LEAFLET + "/" + name)
                .build(() -> Objects.requireNonNull(
                        MapMarkup.class.getResourceAsStream(
                                "/META-INF/resources/webjars/leaflet/" + LEAFLET + "/" + from),
                        name))
                .relPermalink();
    }

    /** The link changes with the text, so no browser keeps an old copy. */
    private String asset(String name) {
        Resource file =
                factory.of(sources.find(Component.ASSETS, "sheaf/" + name).orElseThrow());
        return file.relPermalink() + "?v=" + Integer.toHexString(file.text().hashCode());
    }
}
