package dev.sheaf.plugin.wikilinks;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.text.UrlPaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The notes and attachments of one site, by every name that a link can give them. */
final class Vault {
    /**
     * A note or an attachment.
     *
     * @param path its file, below {@code content} or {@code static}
     * @param page the note, or the page that owns the attachment; nothing for a file of {@code static}
     */
    record Entry(String path, Optional<Page> page, boolean isNote) {}

    private static final Comparator<Entry> NEAREST_THE_TOP =
            Comparator.comparingInt((Entry entry) -> entry.path().length()).thenComparing(Entry::path);

    private final Map<String, Entry> byPath = new HashMap<>();
    private final Map<String, List<Entry>> byEndOfPath = new HashMap<>();
    private final Map<String, List<Entry>> byAlias = new HashMap<>();
    private final Map<String, List<Entry>> byEndOfLogicalPath = new HashMap<>();
    private final Map<String, List<Entry>> byTitle = new HashMap<>();
    private final Map<String, List<Entry>> inStatic = new HashMap<>();
    private final Map<String, Entry> byUrl = new HashMap<>();
    private final Map<Entry, Resource> files = new HashMap<>();

    private final NavigableSet<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    Vault(Site site, List<SourceFile> staticFiles) {
        for (Page page : site.everyPage()) {
            if (!page.relPermalink().isEmpty()) {
                addNote(page);
            }
            for (Resource file : page.resources()) {
                if (!(file instanceof Page)) {
                    file.file().ifPresent(source -> addFile(new Entry(source.path(), Optional.of(page), false), file));
                }
            }
        }
        staticFiles.forEach(file -> addEnds(inStatic, file.path(), new Entry(file.path(), Optional.empty(), false)));
    }

    private void addNote(Page page) {
        Optional<String> file = page.file().map(SourceFile::path).filter(path -> !path.endsWith(".gotmpl"));
        Entry note = new Entry(file.orElse(page.path().substring(1)), Optional.of(page), true);
        if (file.isPresent()) {
            addPath(note.path(), note);
            addPath(UrlPaths.withoutExtension(note.path()), note);
        }
        addEnds(byEndOfLogicalPath, page.path().substring(1), note);
        page.frontMatter().strings(NoteProperties.NAMES).forEach(alias -> add(byAlias, key(alias), note));
        add(byTitle, key(page.title()), note);
    }

    private void addFile(Entry entry, Resource file) {
        files.put(entry, file);
        byUrl.putIfAbsent(file.path(), entry);
        addPath(entry.path(), entry);
    }

    private void addPath(String path, Entry entry) {
        byPath.putIfAbsent(key(path), entry);
        addEnds(byEndOfPath, path, entry);
        String name = UrlPaths.name(path);
        if (!name.isEmpty()) {
            names.add(name);
        }
    }

    private static void addEnds(Map<String, List<Entry>> index, String path, Entry entry) {
        String end = key(path);
        add(index, end, entry);
        while (end.contains("/")) {
            end = end.substring(end.indexOf('/') + 1);
            add(index, end, entry);
        }
    }

    private static void add(Map<String, List<Entry>> index, String key, Entry entry) {
        List<Entry> entries = index.computeIfAbsent(key, unused -> new ArrayList<>(1));
        if (entries.isEmpty() || entries.get(entries.size() - 1) != entry) {
            entries.add(entry);
        }
    }

    /** The form in which names are compared. */
    static String key(String name) {
        return UrlPaths.composed(name).toLowerCase(Locale.ROOT).replace('\u00a0', ' ');
    }

    /** What a name in a note of this folder means. Of several, the first is the best guess. */
    List<Entry> find(String name, String folder) {
        String key = key(name);
        boolean isRelative = name.startsWith("./") || name.startsWith("../");
        Entry exact = isRelative ? null : byPath.get(UrlPaths.join(key));
        if (exact == null && !name.startsWith("/")) {
            exact = byPath.get(UrlPaths.join(key(folder), key));
        }
        if (exact != null || isRelative) {
            return exact == null ? List.of() : List.of(exact);
        }
        List<Entry> all = Stream.of(
                        byEndOfPath.get(UrlPaths.join(key)),
                        byAlias.get(key),
                        byEndOfLogicalPath.get(UrlPaths.logical(key).substring(1)),
                        byTitle.get(key),
                        inStatic.get(UrlPaths.join(key)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(List.of());
        List<Entry> below = all.stream()
                .filter(entry -> entry.path().startsWith(folder + "/"))
                .toList();
        return (below.isEmpty() ? all : below)
                .stream().sorted(NEAREST_THE_TOP).limit(2).toList();
    }

    /** The file at exactly this path below {@code content}. */
    Optional<Entry> atPath(String path) {
        return Optional.ofNullable(byPath.get(key(path)));
    }

    /** The attachment that is published at a path below the base URL. */
    Optional<Entry> atUrl(String path) {
        return Optional.ofNullable(byUrl.get(path));
    }

    Optional<Resource> file(Entry entry) {
        return Optional.ofNullable(files.get(entry));
    }

    @Nullable
    String didYouMean(String wrong) {
        String name = UrlPaths.name(wrong);
        return name.isEmpty() ? null : Hints.didYouMean(name, Hints.neighbours(name, names));
    }
}
