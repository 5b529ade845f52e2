package dev.sheaf.sitetests;

import dev.sheaf.testkit.Browser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Checks the open page's accessibility with axe. */
final class Axe {
    private Axe() {}

    static List<?> seriousFindings(Browser browser) {
        try (InputStream in = Axe.class.getResourceAsStream("/axe.min.js")) {
            browser.driver().executeScript(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return (List<?>) browser.driver().executeScript("""
    return axe.run({resultTypes: ['violations']}).then(result => result.violations
      .filter(rule => ['serious', 'critical'].includes(rule.impact))
      .flatMap(rule => rule.nodes.map(node => `${rule.id} at ${node.target}: ${node.failureSummary}`)))
    """);
    }
}
