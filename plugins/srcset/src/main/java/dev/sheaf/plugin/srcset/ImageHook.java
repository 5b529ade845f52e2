package dev.sheaf.plugin.srcset;

import dev.sheaf.api.content.Element;
import dev.sheaf.api.content.RenderHook;
import dev.sheaf.api.data.Values;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.srcset.api.PictureOptions;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Renders Markdown images. */
final class ImageHook implements RenderHook<Element.Picture> {
    private final Pictures pictures;

    @Inject
    ImageHook(Pictures pictures) {
        this.pictures = pictures;
    }

    @Override
    public Class<Element.Picture> element() {
        return Element.Picture.class;
    }

    @Override
    public Optional<Html> render(Element.Picture image) {
        PictureOptions options = PictureOptions.of(image.plainText()).title(image.title());
        for (Map.Entry<String, Object> attribute : new TreeMap<>(image.attributes()).entrySet()) {
            String value = Values.asText(attribute.getValue()).orElse("");
            options = attribute.getKey().equals("sizes")
                    ? options.sizes(value)
                    : options.attribute(attribute.getKey(), value);
        }
        return Optional.of(pictures.picture(image.page(), image.destination(), options, image::location));
    }
}
