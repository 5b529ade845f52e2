package dev.sheaf.plugin.doctor;

import dev.sheaf.api.command.CommandCall;
import dev.sheaf.api.plugin.Need;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Lays out what {@code sheaf doctor} prints. */
record Report(CommandCall call, Machine machine) {
    void needs(Collection<Need> needs) {
        heading("Found");
        row(
                "Java",
                Runtime.version() + " (" + System.getProperty("java.vendor") + "), " + System.getProperty("java.home"));
        needs.stream().filter(Need::isFound).forEach(need -> row(need.name(), need.detail()));
        List<Need> missing = needs.stream().filter(need -> !need.isFound()).toList();
        heading(missing.isEmpty() ? "Nothing is missing." : "Missing; Sheaf works without these");
        for (Need need : missing) {
            row(need.name(), "would add " + need.adds());
            if (!need.detail().isEmpty()) {
                row("", need.detail());
            }
            machine.waysToGet(need).forEach(way -> row("", "to install: " + way));
        }
    }

    /** {@code folder} is where the first entry would go. */
    void caches(String title, List<CacheTable.Row> rows, Path folder) {
        heading(title + ": " + (rows.isEmpty() ? "none yet in " + folder : CacheTable.size(CacheTable.total(rows))));
        rows.forEach(row -> call.print(row.toString()));
    }

    private void heading(String text) {
        call.print("");
        call.print(text);
    }

    private void row(String name, String text) {
        call.print(String.format(Locale.ROOT, "  %-16s  %s", name, text));
    }
}
