package dev.sheaf.plugin.manual;

import dev.sheaf.api.bundle.Bundle;
import dev.sheaf.api.bundle.BundleClassifier;
import dev.sheaf.api.bundle.ContentFolder;
import dev.sheaf.api.model.BundleType;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.text.UrlPaths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Makes {@code README.md} its folder's page, and keeps an {@code index.md} from owning the pages beside and below it. */
final class FolderClassifier implements BundleClassifier {
    /** The names of a folder's own page, in lower case. The first that a folder has counts. */
    static final List<String> INDEX_NAMES = List.of("_index", "index", "readme");

    @Override
    public Optional<List<Bundle>> classify(ContentFolder folder) {
        Map<String, List<SourceFile>> byName = folder.files().stream()
                .filter(folder::isContent)
                .collect(Collectors.groupingBy(
                        file -> folder.stem(file).toLowerCase(Locale.ROOT), LinkedHashMap::new, Collectors.toList()));
        String index =
                INDEX_NAMES.stream().filter(byName::containsKey).findFirst().orElse("");
        List<SourceFile> texts = byName.remove(index);
        if (texts == null || index.equals("_index") || index.equals("index") && holdsOnly(folder, texts)) {
            return Optional.empty();
        }
        List<SourceFile> files =
                folder.files().stream().filter(file -> !folder.isContent(file)).toList();
        List<Bundle> bundles = new ArrayList<>(List.of(new Bundle(BundleType.BRANCH, folder.path(), texts, files)));
        for (List<SourceFile> page : byName.values()) {
            bundles.add(new Bundle(
                    BundleType.NONE, UrlPaths.join(folder.path(), folder.stem(page.get(0))), page, List.of()));
        }
        return Optional.of(bundles);
    }

    private static boolean holdsOnly(ContentFolder folder, List<SourceFile> texts) {
        return folder.filesAtAnyDepth().stream().filter(folder::isContent).allMatch(texts::contains);
    }
}
