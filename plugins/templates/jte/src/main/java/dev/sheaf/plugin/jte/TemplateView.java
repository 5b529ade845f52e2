package dev.sheaf.plugin.jte;

import dev.sheaf.api.content.Element;
import dev.sheaf.api.content.ShortcodeCall;
import dev.sheaf.api.function.Present;
import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.plugin.Service;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.template.Block;
import dev.sheaf.api.template.Layout;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.jte.api.View;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The view of one run of one template. */
final class TemplateView implements View {
    private final JteTemplate template;
    private final @Nullable Object data;
    private final Map<String, Block> blocks;
    private final ViewServices services;

    TemplateView(JteTemplate template, @Nullable Object data, Map<String, Block> blocks, ViewServices services) {
        this.template = template;
        this.data = data;
        this.blocks = blocks;
        this.services = services;
    }

    @Override
    public Page page() {
        if (data instanceof Page page) {
            return page;
        } else if (data instanceof ShortcodeCall call) {
            return call.page();
        } else if (data instanceof Element element) {
            return element.page();
        } else if (data instanceof NamedValues values && values.get("page") instanceof Page page) {
            return page;
        }
        return services.rendering().scope().page();
    }

    @Override
    public Format format() {
        return services.rendering().scope().format();
    }

    @Override
    public Html partial(String name, @Nullable Object value) {
        return services.templates()
                .requirePartial(name)
                .render(value instanceof gg.jte.Content content ? template.render(content) : value);
    }

    @Override
    public Html partial(String name, String key, @Nullable Object value, @Nullable Object... more) {
        Map<String, @Nullable Object> values = pairs(key, value, more);
        values.replaceAll((label, given) -> given instanceof gg.jte.Content content ? template.render(content) : given);
        return partial(name, new NamedValues(values));
    }

    private static Map<String, @Nullable Object> pairs(String key, @Nullable Object value, @Nullable Object[] more) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        values.put(key, value);
        for (int i = 0; i < more.length; i += 2) {
            if (i + 1 == more.length || !(more[i] instanceof String name)) {
                throw new SiteException(
                        "names and values do not come in pairs", "write a name in quotes before each value");
            }
            values.put(name, more[i + 1]);
        }
        return values;
    }

    @Override
    public boolean hasPartial(String name) {
        return services.templates().partial(name).isPresent();
    }

    @Override
    public Html render(String name, Page page) {
        return services.templates()
                .view(name, page, format())
                .orElseThrow(() -> new SiteException(
                        page.path() + " has no layout \"" + name + "\"", "add layouts/" + name + ".jte"))
                .render(page);
    }

    @Override
    public Html base(String name, gg.jte.Content content, Object... more) {
        Map<String, Block> filled = new HashMap<>();
        pairs(name, content, more)
                .forEach((label, value) -> filled.put(
                        label,
                        ignored -> value instanceof gg.jte.Content markup
                                ? template.renderBlock(markup)
                                : Html.ofText(Objects.toString(value, ""))));
        Layout base = services.templates()
                .base(page(), format())
                .orElseThrow(() ->
                        new SiteException("there is no base layout for " + format().name(), "add layouts/baseof.jte"));
        Object result = base.execute(page(), filled);
        return result instanceof Html html ? html : new Html(Objects.toString(result, ""));
    }

    @Override
    public Html block(String name, gg.jte.Content fallback) {
        Block block = blocks.get(name);
        return block == null ? template.render(fallback) : block.render(data);
    }

    @Override
    public boolean hasBlock(String name) {
        return blocks.containsKey(name);
    }

    @Override
    public Resource asset(String path) {
        return findAsset(path)
                .orElseThrow(() -> new SiteException(
                        "assets has no \"" + path + "\"",
                        Hints.choices(
                                path,
                                services.sources().list(Component.ASSETS).stream()
                                        .map(SourceFile::path)
                                        .toList())));
    }

    @Override
    public Optional<Resource> findAsset(String path) {
        return services.sources().find(Component.ASSETS, path).map(services.resources()::of);
    }

    @Override
    public String url(String path) {
        if (UrlPaths.isAbsoluteUrl(path) || path.startsWith("#")) {
            return path;
        }
        String file = UrlPaths.withoutQuery(path);
        return site().urls().relative(UrlPaths.decode(file.startsWith("/") ? file.substring(1) : file))
                + path.substring(file.length());
    }

    @Override
    public Html markdown(String text) {
        return services.markup().render(SourceText.at(origin(), text), "markdown", page());
    }

    @Override
    public Html markdownInline(String text) {
        return services.markup().renderInline(SourceText.at(origin(), text), "markdown", page());
    }

    @Override
    public String date(ZonedDateTime date, String style) {
        return services.dates().format(date, style, site().language());
    }

    @Override
    public ZonedDateTime now() {
        return Present.shown(services.config().now().atZone(site().timeZone()));
    }

    @Override
    public <T extends Service> Optional<T> service(Class<T> type) {
        return services.extensions().all(type).stream().findFirst();
    }

    @Override
    public boolean isEnabled(String pluginId) {
        return services.extensions().isEnabled(pluginId);
    }

    @Override
    public void warn(String message) {
        services.problems().warn(origin(), message, null);
    }

    private Location origin() {
        return data instanceof ShortcodeCall call
                ? call.location()
                : data instanceof Element element ? element.location() : page().location();
    }
}
