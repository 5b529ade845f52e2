package dev.sheaf.plugin.gallery.album;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.SourceFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Works out the edits that bring one album file in line with its folder of photos. */
final class AlbumUpdate {
    private final Album album;
    private final YamlText yaml;
    private final List<String> report = new ArrayList<>();
    private final List<String> listed = new ArrayList<>();

    AlbumUpdate(Album album, YamlText yaml) {
        this.album = album;
        this.yaml = yaml;
    }

    /** What was done, a line for each photo. */
    List<String> report() {
        return report;
    }

    /** The files that the edited list must name, in order. */
    List<String> listed() {
        return listed;
    }

    /** Adds new photos, follows renamed ones by their hash, and drops those entries of deleted ones that the user wrote nothing in. */
    void update() {
        Map<String, String> now = new TreeMap<>();
        album.photos().forEach((name, file) -> now.put(name, hash(file)));
        Map<String, String> before = new HashMap<>();
        yaml.items("hashes").forEach(entry -> before.put(file(entry), entry.get("hash")));
        Set<String> fresh = new TreeSet<>(now.keySet());
        yaml.items("photos").forEach(entry -> fresh.remove(file(entry)));
        for (YamlText.Table entry : yaml.items("photos")) {
            String name = file(entry);
            if (now.containsKey(name)) {
                listed.add(name);
                if (before.containsKey(name) && !Objects.equals(before.get(name), now.get(name))) {
                    report.add("changed " + name);
                }
                continue;
            }
            Optional<String> renamed = fresh.stream()
                    .filter(other -> Objects.equals(now.get(other), before.get(name)))
                    .findFirst();
            if (renamed.isPresent()) {
                fresh.remove(renamed.get());
                rename(entry, renamed.get());
            } else if (isUntouched(entry)) {
                entry.remove(false);
                report.add("removed " + name);
            } else {
                listed.add(name);
                report.add("kept the entry of " + name + ", which is gone; `sheaf album clean` makes it a comment");
            }
        }
        yaml.append(
                "photos",
                fresh.stream()
                        .map(YamlText::quote)
                        .map(name -> List.of("file: " + name, "name: " + name, "alt:", "caption:"))
                        .toList());
        fresh.forEach(name -> report.add("added " + name));
        listed.addAll(fresh);
        updateHashes(now);
    }

    /** Retires the entries of deleted photos. Those that the user wrote in stay as comments. */
    void clean() {
        for (YamlText.Table entry : yaml.items("photos")) {
            if (album.photos().containsKey(file(entry))) {
                listed.add(file(entry));
            } else {
                entry.remove(!isUntouched(entry));
                report.add((isUntouched(entry) ? "removed " : "made a comment of ") + file(entry));
            }
        }
        dropStaleHashes();
    }

    private void rename(YamlText.Table entry, String name) {
        entry.set("file", name);
        if (entry.get("name").equals(entry.get("file"))) {
            entry.set("name", name);
        }
        if (yaml.top().get("coverimage").equals(entry.get("file"))) {
            yaml.top().set("coverimage", name);
        }
        listed.add(name);
        report.add("renamed " + file(entry) + " to " + name);
    }

    private void updateHashes(Map<String, String> now) {
        Map<String, String> missing = new TreeMap<>(now);
        for (YamlText.Table entry : yaml.items("hashes")) {
            String hash = missing.remove(file(entry));
            if (hash != null && !hash.equals(entry.get("hash"))) {
                entry.set("hash", hash);
            }
        }
        dropStaleHashes();
        yaml.append(
                "hashes",
                missing.entrySet().stream()
                        .map(each -> List.of("file: " + YamlText.quote(each.getKey()), "hash: " + each.getValue()))
                        .toList());
    }

    private void dropStaleHashes() {
        Set<String> wanted = new HashSet<>(listed);
        wanted.addAll(album.photos().keySet());
        yaml.items("hashes").stream()
                .filter(entry -> !wanted.contains(file(entry)))
                .forEach(entry -> entry.remove(!entry.holdsOnly(List.of("file", "hash"))));
    }

    private static boolean isUntouched(YamlText.Table entry) {
        return entry.holdsOnly(entry.get("name").equals(entry.get("file")) ? List.of("file", "name") : List.of("file"));
    }

    private static String file(YamlText.Table entry) {
        return Album.key(entry.get("file"));
    }

    private static String hash(SourceFile photo) {
        try {
            return "sha256:" + Digests.ofFile(photo.file());
        } catch (IOException e) {
            throw SiteException.io(photo.location(), "read this photo", e);
        }
    }
}
