package dev.sheaf.plugin.shortcodes;

import dev.sheaf.api.content.ShortcodeCall;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.plugin.shortcodes.api.CallStore;
import dev.sheaf.plugin.shortcodes.syntax.ShortcodeTag;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One run of a shortcode, as its template sees it. */
final class Call implements ShortcodeCall, CallStore {
    private static final Pattern MARGIN = Pattern.compile("(?:[ \t>]|[-*+] |\\d{1,9}[.)] ){0,200}+");

    private final ShortcodeTag tag;
    private final SourceText source;
    private final Page page;
    private final @Nullable Call parent;
    private final int ordinal;
    private final Map<Class<?>, Object> kept = new HashMap<>(0);
    private String inner = "";
    private boolean lacksClosingTag;

    Call(ShortcodeTag tag, SourceText source, Page page, @Nullable Call parent, int ordinal) {
        this.tag = tag;
        this.source = source;
        this.page = page;
        this.parent = parent;
        this.ordinal = ordinal;
    }

    void setInner(String text) {
        inner = text;
    }

    /** Makes it an error to read the inner text. */
    void markUnclosed() {
        lacksClosingTag = true;
    }

    /** The spaces and tabs before the tag, if nothing else precedes it on its line. */
    String indentation() {
        String text = source.text();
        int from = tag.start();
        while (from > 0 && (text.charAt(from - 1) == ' ' || text.charAt(from - 1) == '\t')) {
            from--;
        }
        return from == 0 || text.charAt(from - 1) == '\n' ? text.substring(from, tag.start()) : "";
    }

    /** What keeps a further line in the lists and quotations that the tag's line begins with. */
    String margin() {
        Matcher margin =
                MARGIN.matcher(source.text()).region(source.text().lastIndexOf('\n', tag.start()) + 1, tag.start());
        return margin.lookingAt() ? margin.group().replaceAll("[^\t>]", " ") : "";
    }

    @Override
    public String name() {
        return tag.name();
    }

    @Override
    public Page page() {
        return page;
    }

    @Override
    public Location location() {
        return source.locate(tag.start());
    }

    @Override
    public Map<String, Object> named() {
        return tag.named();
    }

    @Override
    public List<Object> positional() {
        return tag.positional();
    }

    @Override
    public String inner() {
        if (lacksClosingTag) {
            throw new SiteException(
                    location(),
                    "the shortcode \"" + name() + "\" takes inner text, but is not closed",
                    "add {{< /" + name() + " >}} after the text, or write {{< " + name() + " />}} if there is none");
        }
        return inner;
    }

    @Override
    public String innerDeindented() {
        String indentation = indentation();
        String text = inner();
        return text.substring(text.startsWith(indentation) ? indentation.length() : 0)
                .replace("\n" + indentation, "\n");
    }

    @Override
    public Optional<ShortcodeCall> parent() {
        return Optional.ofNullable(parent);
    }

    @Override
    public int ordinal() {
        return ordinal;
    }

    @Override
    public <T> T keep(Class<T> type, Supplier<T> initial) {
        return type.cast(kept.computeIfAbsent(type, key -> initial.get()));
    }

    @Override
    public String toString() {
        return "the shortcode \"" + name() + "\"";
    }
}
