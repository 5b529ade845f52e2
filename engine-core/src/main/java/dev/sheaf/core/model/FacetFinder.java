package dev.sheaf.core.model;

import dev.sheaf.api.model.Facet;
import dev.sheaf.api.model.Faceted;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.PluginFaults;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Asks the plugins' facets for views, and gives each object a place to keep them. */
public final class FacetFinder {
    private final Extensions extensions;
    private final Workers workers;
    private final Map<Class<?>, List<Facet<?>>> byType = new ConcurrentHashMap<>();

    public FacetFinder(Extensions extensions, Workers workers) {
        this.extensions = extensions;
        this.workers = workers;
    }

    private List<Facet<?>> facets(Class<?> type) {
        List<Facet<?>> fitting = byType.get(type);
        if (fitting == null) {
            fitting = new ArrayList<>();
            for (Facet<?> facet : extensions.all(Facet.class)) {
                if (facet.type() == type) {
                    fitting.add(facet);
                }
            }
            byType.put(type, fitting);
        }
        return fitting;
    }

    Views viewsOf(Faceted owner) {
        return new Views(owner);
    }

    /** The views of one object. */
    final class Views {
        private final Faceted owner;
        private final Map<Class<?>, Supplier<Optional<Object>>> views = new ConcurrentHashMap<>(2);

        private Views(Faceted owner) {
            this.owner = owner;
        }

        void put(Class<?> type, Supplier<Object> view) {
            views.put(type, once(type, () -> Optional.of(view.get())));
        }

        <T> Optional<T> find(Class<T> type) {
            Supplier<Optional<Object>> view = views.get(type);
            if (view == null) {
                List<Facet<?>> facets = facets(type);
                if (facets.isEmpty()) {
                    return Optional.empty();
                }
                view = views.computeIfAbsent(type, key -> once(type, () -> ask(facets)));
            }
            return view.get().map(type::cast);
        }

        private Optional<Object> ask(List<Facet<?>> facets) {
            return facets.stream()
                    .<Object>flatMap(facet -> PluginFaults.given(facet, facet.of(owner)).stream())
                    .findFirst();
        }

        private Supplier<Optional<Object>> once(Class<?> type, Supplier<Optional<Object>> view) {
            return workers.once(() -> "the " + type.getSimpleName() + " of " + owner, view);
        }
    }
}
