package dev.sheaf.plugin.authoring;

import dev.sheaf.api.command.NewFiles;
import dev.sheaf.api.data.DataFormat;
import dev.sheaf.api.data.DataFormats;
import dev.sheaf.api.data.FrontMatterSplit;
import dev.sheaf.api.data.StrayKeys;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what becomes of each file of a Jekyll site. */
final class JekyllImport {
    private static final String MARKUP = "md|markdown|mkdown|mkdn|mkd|html?";
    private static final int HEAD = 256;
    private static final Pattern FENCE = Pattern.compile("\\s*+(?:-{3,}|\\+{3,})\\h*+\\n");

    private final Path folder;
    private final DataFormats formats;
    private final Instant now;
    private final List<String> report;
    private final JekyllConfig config;
    private final NewFiles files = new NewFiles();
    /** By path below {@code content}. */
    private final Map<String, JekyllPage> pages = new TreeMap<>();

    private final Set<String> urls = new HashSet<>();
    private int copied;

    JekyllImport(Path folder, DataFormats formats, Instant now, List<String> report) {
        this.folder = folder;
        this.formats = formats;
        this.now = now;
        this.report = report;
        config = JekyllConfig.read(folder, formats);
    }

    NewFiles plan() {
        files.text("sheaf.yaml", config.convert(report));
        visit(folder);
        Map<String, String> links = new HashMap<>();
        pages.forEach((path, page) -> {
            // A reference to a page that is not built would be an error.
            String link = page.isPublished(now) && !path.contains("\"")
                    ? "{{< relref \"/" + path + "\" >}}"
                    : config.basePath() + page.url();
            links.put(page.source(), link);
            if (page.isPost()) {
                links.put(UrlPaths.withoutExtension(UrlPaths.name(page.source())), link);
            }
        });
        pages.forEach((path, page) -> {
            Liquid liquid = new Liquid(page, config, links, report);
            String body = liquid.convert();
            if (UrlPaths.name(path).equals("_index.html") && !liquid.isWhole()) {
                report.add(page.source() + ": the body was left out, since the theme makes this list");
                body = "";
            }
            Map<String, @Nullable Object> front = new LinkedHashMap<>(page.front());
            if (!UrlPaths.name(path).startsWith("_index.")) {
                front.put("url", page.url());
            }
            files.text("content/" + path, "---\n" + Yaml.of(front) + "---\n" + body);
        });
        return files;
    }

    String summary() {
        long posts = pages.values().stream().filter(JekyllPage::isPost).count();
        return posts + " posts, " + (pages.size() - posts) + " pages and " + copied + " other files";
    }

    private void visit(Path file) {
        String path = UrlPaths.composed(FileNames.relative(folder, file));
        String name = UrlPaths.name(path);
        if (config.excludes(path) || FileNames.isLitter(name)) {
            return;
        }
        try {
            if (!path.isEmpty() && Files.isSymbolicLink(file)) {
                report.add(path + ": a symbolic link");
            } else if (name.startsWith("_") && !name.matches("_posts|_drafts|_data") && !config.includes(path)) {
                report.add(path
                        + (name.matches("_layouts|_includes|_sass|_plugins")
                                ? ": the theme journal takes its place"
                                : ": a collection or private file; move what you need to content"));
            } else if (Files.isDirectory(file)) {
                try (Stream<Path> children = Files.list(file)) {
                    children.sorted().forEach(this::visit);
                }
            } else {
                take(path, file);
            }
        } catch (IOException e) {
            throw SiteException.io(Location.of(path), "read this", e);
        } catch (SiteException e) {
            report.add(e.orAt(Location.of(path)).problem().at() + ": the file was left out: "
                    + e.problem().message());
        }
    }

    private void take(String path, Path file) throws IOException {
        boolean isMarkup = UrlPaths.extension(path).matches(MARKUP);
        boolean hasFence = hasFence(file);
        if (path.startsWith("_data/")) {
            files.copy(path.substring(1), file);
            copied++;
        } else if (isMarkup && (hasFence || path.matches(JekyllPage.POSTS))) {
            SourceText text = SourceText.read(path, file);
            Object written = null;
            SourceText body = text;
            for (String extension : List.of("yaml", "toml")) {
                DataFormat format = formats.find(extension).orElseThrow();
                Optional<FrontMatterSplit> split = format.splitFrontMatter(text);
                if (split.isPresent()) {
                    written = format.parse(split.get().frontMatter());
                    body = split.get().body();
                }
            }
            if (body == text) {
                StrayKeys.checkFile(text);
            }
            place(JekyllPage.of(path, written instanceof Map<?, ?> table ? table : Map.of(), body, config, report));
        } else if (hasFence || path.matches(JekyllPage.POSTS)) {
            report.add(path + ": a template, or a file among the posts that is neither Markdown nor HTML");
        } else {
            files.copy("static/" + path, file);
            copied++;
        }
    }

    /** Only the shape of the first bytes counts, so the zeros and marks of any encoding can go. */
    private static boolean hasFence(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
            return FENCE.matcher(head.replace("\0", "")
                            .replaceFirst("^[\\x80-\\xff]{2,3}", "")
                            .replace('\r', '\n'))
                    .lookingAt();
        }
    }

    private void place(JekyllPage page) {
        if (page.url().equals("/404.html")) {
            report.add(page.source() + ": the theme has its own 404 page");
            return;
        }
        if (page.isPublished(now) && !urls.add(page.url())) {
            report.add(page.source() + ": another page has the URL " + page.url() + ", so this one is now a draft");
            page.front().put("draft", true);
        }
        String suffix = UrlPaths.extension(page.source()).startsWith("htm") ? ".html" : ".md";
        String stem = UrlPaths.withoutExtension(page.source()).replaceAll("(^|/)_", "$1");
        if (page.url().matches("/((posts|tags|categories)/)?")) {
            stem = page.url().substring(1) + "_index";
        } else if (page.isPost()) {
            stem = "posts/" + UrlPaths.name(stem);
        } else {
            // All pages lie at the top, where they make no sections or bundles that Jekyll did not have.
            stem = stem.replaceFirst("/index$", "")
                    .replace('/', '-')
                    .replaceFirst("^(index|posts|tags|categories)$", "$1-page");
        }
        String free = stem;
        for (int i = 2; pages.containsKey(free + ".md") || pages.containsKey(free + ".html"); i++) {
            free = stem + "-" + i;
        }
        pages.put(free + suffix, page);
    }
}
