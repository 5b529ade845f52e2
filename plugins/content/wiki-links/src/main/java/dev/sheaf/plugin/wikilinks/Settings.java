package dev.sheaf.plugin.wikilinks;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Severity;
import dev.sheaf.api.problem.SiteException;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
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
        missing = switch (choice(settings, "wikiLinks.missing", List.of("warn", "error", "ignore"))) {
            case "warn" -> Optional.of(Severity.WARNING);
            case "error" -> Optional.of(Severity.ERROR);
            default -> Optional.empty();
        };
        publishesAll = choice(settings, "wikiLinks.attachments", List.of("linked", "all"))
                .equals("all");
    }

    /** The first choice is the default. */
    private static String choice(Params settings, String key, List<String> choices) {
        String value = settings.string(key, choices.get(0)).toLowerCase(Locale.ROOT);
        if (!choices.contains(value)) {
            throw new SiteException(
                    settings.locate(key), key + " cannot be \"" + value + "\"", Hints.choices(value, choices));
        }
        return value;
    }
}
