package dev.sheaf.api.content;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Site;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The pages of all languages, and those that are resources, by their files as problems name them. */
record PagesByFile(Map<String, Page> pages) {
    /** Made once for each site. Where languages share a file, that site's page has it. */
    static PagesByFile of(Site site) {
        return site.everyPage().derive(PagesByFile.class, PagesByFile.class, unused -> index(site));
    }

    private static PagesByFile index(Site own) {
        Map<String, Page> pages = new HashMap<>();
        Stream.concat(Stream.of(own), own.sites().stream())
                .distinct()
                .flatMap(site -> site.everyPage().stream())
                .flatMap(page -> Stream.concat(
                        Stream.of(page),
                        page.resources().stream().filter(Page.class::isInstance).map(Page.class::cast)))
                .forEach(page -> page.file().ifPresent(file -> pages.putIfAbsent(file.shownAs(), page)));
        return new PagesByFile(pages);
    }
}
