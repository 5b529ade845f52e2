package dev.sheaf.plugin.featuredimage;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Facet;
import dev.sheaf.api.model.Faceted;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Pages;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.plugin.featuredimage.api.FeaturedImage;
import dev.sheaf.plugin.taxonomies.api.Terms;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The rule for a page's picture: the one that it chooses, else its first, else what {@code featuredImage.fallback} leads to. */
final class FeaturedFacet implements Facet<FeaturedImage> {
    private static final String FALLBACK = "featuredImage.fallback";
    private static final List<String> STEPS = List.of("tags", "categories", "parents", "site");

    private final ChosenPictures choices;
    private final FirstPicture first;

    @Inject
    FeaturedFacet(ChosenPictures choices, FirstPicture first) {
        this.first = first;
        this.choices = choices;
    }

    @Override
    public Class<FeaturedImage> type() {
        return FeaturedImage.class;
    }

    @Override
    public Optional<FeaturedImage> of(Faceted owner) {
        if (!(owner instanceof Page page) || ChosenPictures.declines(page)) {
            return Optional.empty();
        }
        List<String> steps = steps(page.site().settings());
        return choices.of(page).or(() -> first.of(page)).or(() -> steps.stream()
                .flatMap(step -> inherited(page, step).stream())
                .findFirst()
                .map(found ->
                        new FeaturedImage(found.owner(), found.link(), found.alt(), found.file(), found.url(), true)));
    }

    private Optional<FeaturedImage> inherited(Page page, String step) {
        if (step.equals("site")) {
            return choices.of(page.site());
        }
        Stream<Page> others = step.equals("parents")
                ? Pages.above(page)
                : page.find(Terms.class).stream().flatMap(terms -> terms.of(step).stream());
        return others.filter(other -> !ChosenPictures.declines(other))
                .flatMap(other -> choices.of(other).stream())
                .findFirst();
    }

    private static List<String> steps(Params site) {
        if (!site.has(FALLBACK)) {
            return STEPS;
        }
        Set<String> known = new TreeSet<>(STEPS);
        site.table("taxonomies").values().forEach(plural -> known.add(String.valueOf(plural)));
        List<String> steps = site.strings(FALLBACK);
        for (String step : steps) {
            if (!known.contains(step)) {
                throw new SiteException(
                        site.locate(FALLBACK), FALLBACK + " cannot hold \"" + step + "\"", Hints.choices(step, known));
            }
        }
        return steps;
    }
}
