package dev.sheaf.plugin.tabs;

import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Html;
import jakarta.inject.Inject;
import java.util.Map;

/** Writes tabs as sections with titles, which is how feeds and PDFs show them. In a browser, a script makes the row of tabs. */
final class TabMarkup {
    private final Templates templates;

    @Inject
    TabMarkup(Templates templates) {
        this.templates = templates;
    }

    Html group(Html tabs) {
        return templates.requirePartial("sheaf/tabs").render(Map.of("body", tabs));
    }

    Html tab(Html title, Html body, boolean isSelected) {
        return templates
                .requirePartial("sheaf/tab")
                .render(Map.of("title", title, "body", body, "selected", isSelected));
    }
}
