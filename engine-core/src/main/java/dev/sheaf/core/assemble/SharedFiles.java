package dev.sheaf.core.assemble;

import dev.sheaf.api.source.SourceFile;
import dev.sheaf.core.model.BuildOptions;
import dev.sheaf.core.model.SitePage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Decides which files translations have from each other, and with which page each file is published. */
final class SharedFiles {
    private final ContentNames names;
    private final Set<SourceFile> withheld = Collections.newSetFromMap(new IdentityHashMap<>());

    /** A file marked for one language stays unpublished with a translation that is left out. */
    SharedFiles(ContentNames names, List<List<Draft>> bundles) {
        this.names = names;
        bundles.stream()
                .flatMap(List::stream)
                .filter(draft -> draft.page == null)
                .forEach(draft -> draft.files.stream()
                        .filter(file -> names.hasLanguage(file.file) && isOwn(file, draft))
                        .forEach(file -> withheld.add(file.file)));
    }

    /**
     * Settles the files of the drafts that became pages, and returns the page in whose folder each is published. That is a
     * rendered one if any has it: the one in the file's own language, else the first.
     */
    Map<SourceFile, SitePage> share(List<Draft> drafts) {
        Map<SourceFile, SitePage> owners = new IdentityHashMap<>();
        Map<String, List<Draft>> byKey = new HashMap<>();
        for (Draft draft : drafts) {
            SitePage page = Objects.requireNonNull(draft.page);
            draft.files.removeIf(file -> withheld.contains(file.file));
            for (DraftFile file : draft.files) {
                owners.merge(
                        file.file,
                        page,
                        (first, next) -> (isRendered(first) == isRendered(next) ? isOwn(file, draft) : isRendered(next))
                                ? next
                                : first);
            }
            if (draft.frontMatter().has("translationKey")) {
                byKey.computeIfAbsent(
                                String.valueOf(draft.frontMatter().get("translationKey")), key -> new ArrayList<>())
                        .add(draft);
            }
        }
        byKey.remove("");
        byKey.values().forEach(SharedFiles::lend);
        return owners;
    }

    private static boolean isRendered(SitePage page) {
        return page.facts().options().render() == BuildOptions.Writing.ALWAYS;
    }

    private boolean isOwn(DraftFile file, Draft draft) {
        return names.language(file.file).equals(draft.language().code());
    }

    /** Pages with one {@code translationKey} get the plain files that they lack from each other. */
    private static void lend(List<Draft> translations) {
        List<DraftFile> offered = translations.stream()
                .flatMap(draft -> draft.files.stream())
                .filter(file -> file.inner == null)
                .toList();
        for (Draft draft : translations) {
            Set<String> present = new HashSet<>();
            draft.files.forEach(file -> present.add(file.fileName()));
            offered.stream().filter(file -> present.add(file.fileName())).forEach(draft.files::add);
            draft.files.sort(DraftFile::compare);
        }
    }
}
