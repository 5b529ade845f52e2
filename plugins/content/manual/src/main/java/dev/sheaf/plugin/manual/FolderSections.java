package dev.sheaf.plugin.manual;

import dev.sheaf.api.assemble.PageDraft;
import dev.sheaf.api.assemble.PageGenerator;
import dev.sheaf.api.assemble.SiteDraft;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.text.UrlPaths;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes a section of every folder that holds pages. A page beside the folder, of the same name, becomes that section. */
final class FolderSections implements PageGenerator {
    @Override
    public void generate(SiteDraft site) {
        Set<String> done = new HashSet<>(Set.of(""));
        for (PageDraft page : site.drafts()) {
            if (page.file().isEmpty()) {
                continue;
            }
            for (String folder = UrlPaths.parent(page.spelling()); done.add(folder); folder = UrlPaths.parent(folder)) {
                Optional<PageDraft> own = site.find(folder);
                if (own.isEmpty()) {
                    site.add(Kind.SECTION, folder).frontMatter(Params.of(Map.of("title", UrlPaths.name(folder))));
                } else if (own.get().kind().equals(Kind.PAGE)) {
                    own.get().kind(Kind.SECTION);
                }
            }
        }
    }
}
