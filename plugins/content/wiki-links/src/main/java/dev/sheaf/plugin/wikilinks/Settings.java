package dev.sheaf.plugin.wikilinks;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.Severity;
import jakarta.inject.Inject;
import java.util.Optional;

/** The table {@code [wikiLinks]}. */
final class Settings {
    /** How a link that leads to nothing is reported, if at all. */
    final Optional<Severity> missing;

    /** Whether files in {@code content} are published although no page links them. */
    final boolean publishesAll;

    @Inject
    Settings(Config config) {
        Params settings = config.settings();
        missing = switch (settings.choice("wikiLinks.missing", "warn", "error", "ignore")) {
            case "warn" -> Optional.of(Severity.WARNING);
            case "error" -> Optional.of(Severity.ERROR);
            default -> Optional.empty();
        };
        publishesAll = settings.choice("wikiLinks.attachments", "linked", "all").equals("all");
    }
}
