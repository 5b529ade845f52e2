package dev.sheaf.plugin.incremental;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.PageDates;
import dev.sheaf.api.output.Ledger;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.SiteModule;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.trace.Note;
import dev.sheaf.api.trace.Stamps;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Digests all that a rendering may depend on without a note: Sheaf itself, the config, the mounted files and the front matter. */
final class SiteIndex {
    private final Config config;
    private final Sources sources;
    private final Workers workers;

    @Inject
    SiteIndex(Config config, Sources sources, Workers workers) {
        this.config = config;
        this.sources = sources;
        this.workers = workers;
    }

    /** Also puts a checksum of each page's text into {@code bodies}. */
    String digest(List<? extends Page> pages, Set<Note> assembly, Map<String, String> bodies) {
        Set<String> facts = ConcurrentHashMap.newKeySet();
        // Adding up the pages spares sorting them.
        LongAdder sum = new LongAdder();
        Set<SourceFile> texts = ConcurrentHashMap.newKeySet();
        workers.forEach(pages, page -> {
            for (Page each : withInnerPages(page)) {
                String name = Ledger.nameOf(each);
                sum.add(mixed(checksum(describe(name, each))));
                SourceText body = each.content().source();
                bodies.merge(
                        name,
                        body.locate(0).line() + " " + Long.toHexString(checksum(body.text())) + " "
                                + body.text().length(),
                        String::concat);
                each.file().ifPresent(texts::add);
            }
        });
        for (Note note : assembly) {
            if (note.kind() != Note.Kind.WARNED) {
                facts.add(note + (note.kind() == Note.Kind.BODY ? bodies.getOrDefault(note.name(), "") : ""));
            }
        }
        facts.add(String.join(
                " ",
                config.version(),
                Runtime.version().toString(),
                ZoneId.systemDefault().getId(),
                config.environment(),
                config.settings()
                        .without("force")
                        .without("clock")
                        .without("gc")
                        .without("cleanDestinationDir")
                        .without("noBuildLock")
                        .without("panicOnWarning")
                        .toString()));
        facts.add("pages " + sum.sum());
        addPrograms(facts);
        for (Component component : Component.values()) {
            addFiles(component, texts, facts);
        }
        return Digests.of(String.join("\n", new TreeSet<>(facts)));
    }

    private static String describe(String name, Page page) {
        StringBuilder text = new StringBuilder(512)
                .append(name)
                .append(' ')
                .append(page.kind().name())
                .append(' ')
                .append(page.content().markup())
                .append(page.params().get("iscjklanguage"));
        page.frontMatter().forEach((key, value) -> {
            text.append('\n').append(key).append('=');
            if (value instanceof ZonedDateTime date) {
                text.append(date.toEpochSecond())
                        .append('.')
                        .append(date.getNano())
                        .append(date.getZone());
            } else {
                text.append(value);
            }
        });
        // Dates may come from outside the front matter, such as the file's time or git.
        PageDates dates = page.dates();
        for (ZonedDateTime date : List.of(dates.date(), dates.lastmod(), dates.publishDate(), dates.expiryDate())) {
            text.append(' ').append(date.toEpochSecond());
        }
        return text.toString();
    }

    /** Checksums are linear, so without this a sum could stay the same when two pages swap a value. */
    private static long mixed(long checksum) {
        return new SplittableRandom(checksum).nextLong();
    }

    private static List<Page> withInnerPages(Page page) {
        if (page.resources().isEmpty()) {
            return List.of(page);
        }
        List<Page> all = new ArrayList<>(List.of(page));
        page.resources().forEach(resource -> {
            if (resource instanceof Page inner) {
                all.add(inner);
            }
        });
        return all;
    }

    /** A Markdown file counts through its page, and not at all if it makes none. */
    private void addFiles(Component component, Set<SourceFile> texts, Set<String> facts) {
        List<SourceFile> files = sources.all(component).stream()
                .filter(file ->
                        component != Component.CONTENT || !(file.extension().equals("md") || texts.contains(file)))
                .toList();
        workers.forEach(
                files,
                file -> facts.add(component + " " + file.path() + " " + file.language() + " " + file.shownAs() + " "
                        + Stamps.of(file.file())));
    }

    private void addPrograms(Set<String> facts) {
        FileSystem disk = FileSystems.getDefault();
        for (String entry : System.getProperty("java.class.path").split(System.getProperty("path.separator"), -1)) {
            facts.add(entry + " " + Stamps.of(disk.getPath(entry)));
        }
        for (SiteModule module : sources.modules()) {
            if (module.classLoader() instanceof URLClassLoader loader) {
                for (URL jar : loader.getURLs()) {
                    facts.add(jar + " " + Stamps.of(disk.provider().getPath(URI.create(jar.toString()))));
                }
            }
            if (module.role() == SiteModule.Role.THEME) {
                facts.add(module.name() + " " + module.settings());
            }
        }
    }

    /** 64 bits: enough against chance, and many times quicker than a cryptographic hash. */
    private static long checksum(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        first.update(bytes);
        second.update(bytes);
        return first.getValue() << 32 | second.getValue();
    }
}
