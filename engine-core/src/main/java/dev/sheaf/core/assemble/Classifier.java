package dev.sheaf.core.assemble;

import dev.sheaf.api.bundle.Bundle;
import dev.sheaf.api.bundle.BundleClassifier;
import dev.sheaf.api.bundle.ContentFolder;
import dev.sheaf.api.model.BundleType;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.core.run.ProblemLog;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Offers each content folder to the classifiers, from the top down. */
final class Classifier {
    /** The bundles, and the files that are in none. */
    record Result(List<Bundle> bundles, List<SourceFile> loose) {}

    private final List<BundleClassifier> classifiers;
    private final ContentNames names;
    private final ProblemLog problems;
    private final List<Bundle> bundles = new ArrayList<>();

    Classifier(List<BundleClassifier> classifiers, ContentNames names, ProblemLog problems) {
        this.classifiers = classifiers;
        this.names = names;
        this.problems = problems;
    }

    Result classify(List<SourceFile> files) {
        Folder top = new Folder("");
        Map<String, Folder> folders = new HashMap<>(Map.of("", top));
        files.forEach(
                file -> folder(UrlPaths.parent(file.path()), folders).files.add(file));
        visit(top);
        Set<SourceFile> taken = Collections.newSetFromMap(new IdentityHashMap<>(files.size()));
        for (Bundle bundle : bundles) {
            taken.addAll(bundle.texts());
            taken.addAll(bundle.resources());
        }
        var reported = problems.all();
        List<SourceFile> loose = new ArrayList<>();
        for (SourceFile file : files) {
            if (taken.contains(file)) {
                continue;
            }
            if (!names.isContent(file) && !file.name().startsWith("_content.")) {
                loose.add(file);
            } else if (reported.stream().noneMatch(problem -> problem.at().equals(file.location()))) {
                problems.warn(
                        file.location(),
                        "no enabled plugin makes a page of this file, so it is left out",
                        "`sheaf plugins` shows what is on");
            }
        }
        return new Result(bundles, loose);
    }

    private Folder folder(String path, Map<String, Folder> folders) {
        Folder folder = folders.get(path);
        if (folder == null) {
            folder = new Folder(path);
            folders.put(path, folder);
            folder(UrlPaths.parent(path), folders).children.add(folder);
        }
        return folder;
    }

    private void visit(Folder folder) {
        problems.attempt(() -> {
            Optional<List<Bundle>> found = Optional.empty();
            for (int i = 0; i < classifiers.size() && found.isEmpty(); i++) {
                found = classifiers.get(i).classify(folder);
            }
            boolean isLeaf = false;
            for (Bundle bundle : found.orElse(List.of())) {
                bundles.add(bundle);
                isLeaf |= bundle.type() == BundleType.LEAF && bundle.path().equals(folder.path);
            }
            if (!isLeaf) {
                folder.children.forEach(this::visit);
            }
        });
    }

    private final class Folder implements ContentFolder {
        private final String path;
        private final List<SourceFile> files = new ArrayList<>(1);
        private final List<Folder> children = new ArrayList<>();

        Folder(String path) {
            this.path = path;
        }

        @Override
        public String path() {
            return path;
        }

        @Override
        public List<SourceFile> files() {
            return Collections.unmodifiableList(files);
        }

        @Override
        public List<SourceFile> filesAtAnyDepth() {
            List<SourceFile> all = new ArrayList<>(files);
            children.forEach(child -> all.addAll(child.filesAtAnyDepth()));
            return all;
        }

        @Override
        public boolean isContent(SourceFile file) {
            return names.isContent(file);
        }

        @Override
        public String language(SourceFile file) {
            return names.language(file);
        }

        @Override
        public String stem(SourceFile file) {
            return names.of(file.name()).stem();
        }
    }
}
