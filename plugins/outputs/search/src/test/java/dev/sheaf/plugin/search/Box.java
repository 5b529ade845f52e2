package dev.sheaf.plugin.search;

import dev.sheaf.testkit.Browser;
import java.util.List;

/** Puts queries into the box of the open page. */
final class Box {
    private Box() {}

    /** The paths and anchors of the results. */
    static List<String> links(Browser browser, String query) {
        Object links = browser.driver().executeScript("""
            const box = document.querySelector('sheaf-search');
            box.input.value = arguments[0];
            box.input.dispatchEvent(new Event('input'));
            return box.pending.then(() => [...box.querySelectorAll('a')].map(a => decodeURI(a.pathname + a.hash)));
            """, query);
        return ((List<?>) links).stream().map(String::valueOf).toList();
    }
}
