package dev.sheaf.plugin.pagination;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.BuildStep;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.plugin.aliases.api.Redirect;
import dev.sheaf.plugin.aliases.api.Redirects;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/** Redirects each {@code page/1/} to its list, if the aliases plugin is on. */
final class FirstPagerStep implements BuildStep {
    private final FirstPagers firstPagers;
    private final Optional<Redirects> redirects;
    private final Workers workers;

    @Inject
    FirstPagerStep(FirstPagers firstPagers, Optional<Redirects> redirects, Workers workers) {
        this.firstPagers = firstPagers;
        this.redirects = redirects;
        this.workers = workers;
    }

    @Override
    public Moment moment() {
        return Moment.RENDERED;
    }

    @Override
    public void run(List<Site> sites) {
        redirects.ifPresent(service -> workers.forEach(
                firstPagers.all(),
                first -> service.write(
                        first.file(),
                        new Redirect(first.permalink(), first.page()),
                        first.page().location())));
    }
}
