package dev.sheaf.plugin.layouts;

import dev.sheaf.api.content.Element;
import dev.sheaf.api.content.Hooks;
import dev.sheaf.api.content.RenderHook;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.output.Formats;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.PluginFaults;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.SiteModule;
import dev.sheaf.api.template.Layout;
import dev.sheaf.api.text.Html;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Offers an element to the site's and themes' templates, then to the plugins' hooks, then to the plugins' templates. A template for the element's very variant precedes the hooks wherever it comes from. */
final class HookDispatch implements Hooks {
    private static final Map<Class<?>, String> NAMES = Map.of(
            Element.Link.class,
            "render-link",
            Element.Picture.class,
            "render-image",
            Element.Headline.class,
            "render-heading",
            Element.CodeBlock.class,
            "render-codeblock",
            Element.Blockquote.class,
            "render-blockquote",
            Element.Table.class,
            "render-table",
            Element.Passthrough.class,
            "render-passthrough");

    private final RecordedTemplates templates;
    private final Formats formats;
    private final Supplier<List<RenderHook<?>>> hooks;
    private final Supplier<Set<Class<?>>> hooked;

    @Inject
    HookDispatch(RecordedTemplates templates, Extensions extensions, Workers workers, Formats formats) {
        this.formats = formats;
        this.templates = templates;
        this.hooks = workers.once(() -> "the render hooks", () -> {
            List<RenderHook<?>> all = new ArrayList<>();
            for (RenderHook<?> hook : extensions.all(RenderHook.class)) {
                all.add(hook);
            }
            return all;
        });
        this.hooked = workers.once(() -> "the hook templates", this::hookedElements);
    }

    private Set<Class<?>> hookedElements() {
        Set<Class<?>> types = new HashSet<>();
        for (String subject : templates.subjects(LayoutName.Use.HOOK)) {
            NAMES.forEach((type, name) -> {
                if (subject.startsWith(name)) {
                    types.add(type);
                }
            });
        }
        return types;
    }

    @Override
    public boolean exist(Class<? extends Element> type, Page page) {
        for (RenderHook<?> hook : hooks.get()) {
            if (hook.element() == type && hook.turn(page) != RenderHook.Turn.NEVER) {
                return true;
            }
        }
        return hooked.get().contains(type);
    }

    @Override
    public Optional<Html> render(Element element) {
        return render(element, hooks.get());
    }

    @Override
    public Optional<Html> renderAfter(RenderHook<?> first, Element element) {
        List<RenderHook<?>> all = hooks.get();
        return render(element, all.subList(all.indexOf(first) + 1, all.size()));
    }

    private Optional<Html> render(Element element, List<RenderHook<?>> unasked) {
        String name = Objects.requireNonNull(NAMES.get(element.getClass()));
        Optional<Layout> special = element.variant().isEmpty()
                ? Optional.empty()
                : templates.hook(name + "-" + element.variant().toLowerCase(Locale.ROOT), element.page());
        Optional<Layout> general = templates.hook(name, element.page());
        if (special.isPresent() && general.isPresent() && isCloser(general.get(), special.get())) {
            special = Optional.empty();
        }
        Optional<Layout> template = special.or(() -> general);
        try {
            Optional<Html> answer = offer(unasked, RenderHook.Turn.FIRST, element);
            if (answer.isEmpty()
                    && special.isEmpty()
                    && (template.isEmpty() || template.get().file().module().role() == SiteModule.Role.PLUGIN)) {
                answer = offer(hooks.get(), RenderHook.Turn.AFTER_TEMPLATES, element);
            }
            return answer.or(() -> template.map(layout -> layout.render(element)));
        } catch (Exception | LinkageError thrown) {
            SiteException e = PluginFaults.orRethrow(thrown);
            Location at = element.location();
            throw e.problem().at().isKnown() && !e.problem().at().equals(at)
                    ? e.via("while rendering " + at)
                    : e.orAt(at);
        }
    }

    /** Whether a hook for all variants is made more for this page or this format than the one for the element's variant. */
    private boolean isCloser(Layout general, Layout special) {
        if (!(general instanceof LayoutFile all && special instanceof LayoutFile one)) {
            return false;
        }
        boolean isForHtml = all.meaning().serves(formats.html());
        return isForHtml == one.meaning().serves(formats.html())
                ? all.meaning().folder().length() > one.meaning().folder().length()
                        && special.file().module().role() != SiteModule.Role.PLUGIN
                : !isForHtml;
    }

    private static Optional<Html> offer(List<RenderHook<?>> hooks, RenderHook.Turn turn, Element element) {
        for (RenderHook<?> hook : hooks) {
            if (hook.element().isInstance(element) && hook.turn(element.page()) == turn) {
                Optional<Html> answer = ask(hook, element);
                if (answer.isPresent()) {
                    return answer;
                }
            }
        }
        return Optional.empty();
    }

    private static <E extends Element> Optional<Html> ask(RenderHook<E> hook, Element element) {
        return PluginFaults.given(hook, hook.render(hook.element().cast(element)));
    }
}
