package dev.sheaf.plugin.callouts;

import dev.sheaf.api.content.Element;
import dev.sheaf.api.content.Hooks;
import dev.sheaf.api.content.RenderHook;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.Tag;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Renders alerts, unless the site or its theme has a hook that knows them. */
final class CalloutHook implements RenderHook<Element.Blockquote> {
    /** With hard wraps, the line of the title ends in one. */
    private static final Pattern LAST_BREAK = Pattern.compile("<br ?/?>$");

    private final Hooks hooks;
    private final Templates templates;

    @Inject
    CalloutHook(Hooks hooks, Templates templates) {
        this.hooks = hooks;
        this.templates = templates;
    }

    @Override
    public Class<Element.Blockquote> element() {
        return Element.Blockquote.class;
    }

    @Override
    public Turn turn(Page page) {
        return Turn.FIRST;
    }

    @Override
    public Optional<Html> render(Element.Blockquote quote) {
        if (quote.alertType().isEmpty()) {
            return Optional.empty();
        }
        // A hook that makes the same of a plain quotation would lose the type and the title.
        Element.Blockquote plain = new Element.Blockquote(quote.context(), quote.text(), "", Html.EMPTY, "");
        return hooks.renderAfter(this, quote)
                .filter(theirs -> !hooks.renderAfter(this, plain).equals(Optional.of(theirs)))
                .or(() -> Optional.of(callout(quote)));
    }

    private Html callout(Element.Blockquote quote) {
        String type = quote.alertType();
        String title =
                LAST_BREAK.matcher(quote.alertTitle().text()).replaceFirst("").strip();
        Tag tag = new Tag("section").addClass("sheaf-callout sheaf-callout-" + Kinds.of(type));
        quote.attributes().forEach((name, value) -> {
            if (name.equals("class")) {
                tag.addClass(value.toString());
            } else {
                tag.set(name, value.toString());
            }
        });
        return templates
                .requirePartial("sheaf/callout")
                .render(Map.of(
                        "type", type,
                        "kind", Kinds.of(type),
                        "title",
                                title.isEmpty()
                                        ? Html.ofText(
                                                Kinds.title(type, quote.page().site()))
                                        : new Html(title),
                        "body", quote.text(),
                        "sign", quote.alertSign(),
                        "attributes", tag.set("data-callout", type).attributes()));
    }
}
