package dev.sheaf.plugin.multilingual;

import dev.sheaf.api.assemble.FileSharing;
import dev.sheaf.api.assemble.ResourceDraft;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Language;
import dev.sheaf.api.model.Untranslated;
import dev.sheaf.api.source.SourceFile;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which files translations have from each other, and with which page each file is published. */
final class SharedFiles implements FileSharing {
    @Override
    public void share(List<? extends Holder> all) {
        all.stream()
                .collect(Collectors.groupingBy(page -> List.of(
                        page.language().version().name(), page.language().role().name())))
                .values()
                .forEach(SharedFiles::shareAmongLanguages);
    }

    /** Each version and role publishes files of its own. */
    private static void shareAmongLanguages(List<? extends Holder> all) {
        List<? extends Holder> pages =
                all.stream().filter(page -> !page.isLeftOut()).toList();
        withhold(all, pages);
        leaveToNearest(pages);
        inheritParams(pages);
        Map<SourceFile, Holder> owners = owners(pages);
        pages.stream()
                .filter(page -> !Objects.toString(page.frontMatter().get("translationKey"), "")
                        .isEmpty())
                .collect(Collectors.groupingBy(
                        page -> String.valueOf(page.frontMatter().get("translationKey"))))
                .values()
                .forEach(SharedFiles::lend);
        for (Holder page : pages) {
            if (!page.files().isEmpty() && !hasOwnCopies(page.language())) {
                page.files().forEach(file -> page.publishWith(file, owners.getOrDefault(file.source(), page)));
            }
        }
    }

    private static boolean hasOwnCopies(Language language) {
        return !language.hostFolder().isEmpty()
                || language.settings().bool("markup.goldmark.duplicateResourceFiles", false);
    }

    /** A file marked for one language stays unpublished with a translation that is left out. */
    private static void withhold(List<? extends Holder> all, List<? extends Holder> pages) {
        Set<SourceFile> withheld = all.stream()
                .filter(Holder::isLeftOut)
                .flatMap(page ->
                        page.files().stream().filter(file -> file.language().isPresent() && isOwn(file, page)))
                .map(BundleFile::source)
                .collect(Collectors.toSet());
        if (!withheld.isEmpty()) {
            pages.forEach(page -> page.files(page.files().stream()
                    .filter(file -> !withheld.contains(file.source()))
                    .toList()));
        }
    }

    /** A file in a section that one language lacks does not fall to that language's home page, nor a page to another language. */
    private static void leaveToNearest(List<? extends Holder> pages) {
        Map<SourceFile, Integer> shortest = new IdentityHashMap<>();
        pages.forEach(page -> page.files()
                .forEach(file -> shortest.merge(file.source(), file.fileName().length(), Math::min)));
        for (Holder page : pages) {
            if (!page.files().isEmpty()) {
                page.files(page.files().stream()
                        .filter(file -> Objects.equals(
                                shortest.get(file.source()), file.fileName().length()))
                        .filter(file -> !file.isPage() || isOwn(file, page) || isUntranslated(page))
                        .toList());
            }
        }
    }

    /** A shared file has the params that earlier languages gave it, under those of its own. */
    private static void inheritParams(List<? extends Holder> pages) {
        Map<SourceFile, Params> given = new IdentityHashMap<>();
        for (Holder page : pages) {
            for (BundleFile file : page.files()) {
                if (file instanceof ResourceDraft resource && !file.isPage() && !hasOwnCopies(page.language())) {
                    resource.params(given.merge(file.source(), resource.params(), (earlier, own) -> own.over(earlier)));
                }
            }
        }
    }

    /** Each file is published with a rendered page if any has it: the one in the file's own language, else the first. */
    private static Map<SourceFile, Holder> owners(List<? extends Holder> pages) {
        Map<SourceFile, Holder> owners = new IdentityHashMap<>();
        for (Holder page : pages) {
            for (BundleFile file : page.files()) {
                owners.merge(
                        file.source(),
                        page,
                        (first, next) ->
                                (first.isRendered() == next.isRendered() ? isOwn(file, next) : next.isRendered())
                                        ? next
                                        : first);
            }
        }
        return owners;
    }

    private static boolean isOwn(BundleFile file, Holder page) {
        return file.language()
                .map(page.language().code()::equals)
                .orElse(page.language().isDefault());
    }

    private static boolean isUntranslated(Holder page) {
        return Boolean.TRUE.equals(page.frontMatter().get(Untranslated.KEY));
    }

    /** Pages with one {@code translationKey} get the plain files that they lack from each other. */
    private static void lend(List<? extends Holder> translations) {
        List<BundleFile> offered = translations.stream()
                .flatMap(page -> page.files().stream())
                .filter(file -> !file.isPage())
                .toList();
        for (Holder page : translations) {
            Set<String> present = new HashSet<>();
            page.files(Stream.concat(page.files().stream(), offered.stream())
                    .filter(file -> present.add(file.fileName()))
                    .toList());
        }
    }
}
