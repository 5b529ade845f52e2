package dev.sheaf.plugin.outsidemarkup;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.content.ContentReader;
import dev.sheaf.api.content.Document;
import dev.sheaf.api.content.Summarizer;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.function.Casts;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.plugin.programs.api.Programs;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;

/** AsciiDoc, through Asciidoctor in its safe mode with the site as the jail. */
final class AsciiDocReader implements ContentReader {
    private static final Pattern INCLUDE = Pattern.compile("(?m)^include::(?!https?:)([^\\[\\n]+)\\[");
    private static final Pattern READS_FILES =
            Pattern.compile("include::|data-uri|docinfo|inline|\\{(local|doc)(date|time|year)");
    private static final Pattern TOC = Pattern.compile("(?s)<div id=\"toc\" class=\"[^\"]*\">.*?</ul>\\n</div>\\n?");
    private static final Pattern PLACEHOLDER =
            Pattern.compile("<div class=\"paragraph\">\\n(<p>" + Summarizer.MARK + "</p>)\\n</div>");
    private static final Pattern PARAGRAPH = Pattern.compile("(?s)<div class=\"paragraph\">\\n<p>(.*)</p>\\n</div>");

    private final Converter converter;
    private final IncludeGuard files;
    private final SandboxScripts jails;
    private final Config config;
    private final Problems problems;

    @Inject
    AsciiDocReader(Converter converter, IncludeGuard files, SandboxScripts jails, Config config, Problems problems) {
        this.converter = converter;
        this.files = files;
        this.jails = jails;
        this.config = config;
        this.problems = problems;
    }

    @Override
    public List<String> names() {
        return List.of("asciidoc", "asciidocext", "adoc", "ad");
    }

    @Override
    public Document parse(SourceText source, Page page) {
        Params settings = page.site().settings().table("markup.asciidocExt");
        List<String> arguments = arguments(settings);
        boolean isBesidePage = settings.bool("workingFolderCurrent", false);
        Path folder = isBesidePage ? files.folderOf(page) : files.site();
        if (isBesidePage) {
            Path out = config.outputFolder().toAbsolutePath().resolve(outputPath(page));
            arguments.addAll(List.of("-a", "outdir=" + out, "-a", "docdir=" + folder));
        }
        arguments.add("-");
        checkIncludes(source, folder, new HashSet<>());
        // The base folder is also the jail, so it stays the site's, and includes are pointed at the page's.
        String text = !isBesidePage
                ? source.text()
                : INCLUDE.matcher(source.text())
                        .replaceAll(include -> Matcher.quoteReplacement(
                                include.group(1).startsWith("/")
                                                || include.group(1).startsWith("{docdir}")
                                        ? include.group()
                                        : "include::" + folder + "/" + include.group(1) + "["));
        boolean isPure = settings.strings("extensions").isEmpty()
                && !READS_FILES.matcher(text + arguments).find();
        String html = converter.convert(
                new Programs.Call(
                        "asciidoctor",
                        arguments,
                        text.getBytes(StandardCharsets.UTF_8),
                        Map.of(),
                        files.site(),
                        "install Asciidoctor: apt install asciidoctor, brew install asciidoctor or gem install asciidoctor"),
                source,
                isPure);
        html = PLACEHOLDER.matcher(html).replaceAll("$1");
        html = withTableBodies(html);
        return ConvertedDocument.of(
                settings.bool("preserveTOC", false) ? html : TOC.matcher(html).replaceFirst(""), page);
    }

    /** Asciidoctor leaves {@code <tbody>} out of admonitions and callouts. Hugo parses its HTML and writes it anew, which adds them. */
    private static String withTableBodies(String html) {
        if (!html.contains("<table>") || html.startsWith("<!DOCTYPE")) {
            return html;
        }
        org.jsoup.nodes.Document tree = Jsoup.parseBodyFragment(html);
        tree.outputSettings().prettyPrint(false);
        return tree.body().html();
    }

    @Override
    public Html inline(Html rendered) {
        Matcher paragraph = PARAGRAPH.matcher(rendered.text().strip());
        return paragraph.matches() && !paragraph.group(1).contains("<p>")
                ? new Html(paragraph.group(1).strip())
                : rendered;
    }

    private static String outputPath(Page page) {
        String path = page.outputs().isEmpty() ? "" : page.outputs().get(0).file();
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    /** Gives the plain cases their line; Asciidoctor itself only warns of a path that leaves its jail. */
    private void checkIncludes(SourceText text, Path folder, Set<Path> seen) {
        INCLUDE.matcher(text.text()).results().forEach(include -> files.find(
                        folder, include.group(1), text.locate(include.start()))
                .filter(seen::add)
                .ifPresent(file -> checkIncludes(files.read(file), Objects.requireNonNull(file.getParent()), seen)));
    }

    private List<String> arguments(Params settings) {
        String mode = settings.choice("safeMode", "safe", "unsafe", "server", "secure");
        if (mode.equals("unsafe")) {
            problems.warn(
                    settings.locate("safeMode"),
                    "safeMode \"unsafe\" counts as \"safe\": includes stay inside the site",
                    "remove the setting");
        }
        List<String> arguments = new ArrayList<>(List.of(
                "--safe-mode",
                mode.equals("unsafe") ? "safe" : mode,
                "--require",
                jails.ruby().toString(),
                "--base-dir",
                files.site().toString(),
                "--backend",
                settings.string("backend", "html5"),
                "--failure-level",
                settings.choice("failureLevel", "fatal", "error", "warn", "info")));
        for (String extension : settings.strings("extensions")) {
            if (!extension.matches("\\w[\\w-]*")) {
                throw new SiteException(
                        settings.locate("extensions"),
                        "the Asciidoctor extension \"" + extension + "\" is not the name of a gem",
                        "install it as a gem, and give its name without a path");
            }
            arguments.addAll(List.of("-r", extension));
        }
        settings.table("attributes")
                .forEach((name, value) -> arguments.add("--attribute="
                        + (Boolean.FALSE.equals(value)
                                ? name + "!"
                                : Boolean.TRUE.equals(value) ? name : name + "=" + Casts.text(value))));
        flag(arguments, settings.bool("noHeaderOrFooter", true), "--no-header-footer");
        flag(arguments, settings.bool("sectionNumbers", false), "--section-numbers");
        flag(arguments, settings.bool("verbose", false), "--verbose");
        flag(arguments, settings.bool("trace", false), "--trace");
        return arguments;
    }

    private static void flag(List<String> arguments, boolean isOn, String flag) {
        if (isOn) {
            arguments.add(flag);
        }
    }
}
