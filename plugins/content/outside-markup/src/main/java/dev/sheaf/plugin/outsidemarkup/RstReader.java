package dev.sheaf.plugin.outsidemarkup;

import dev.sheaf.api.content.ContentReader;
import dev.sheaf.api.content.Document;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.plugin.programs.api.Programs;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** reStructuredText, through Docutils. */
final class RstReader implements ContentReader {
    static final List<String> PROGRAMS =
            List.of("rst2html", "rst2html.py", "rst2html4", "rst2html4.py", "rst2html5", "rst2html5.py");
    private static final Pattern MENTION = Pattern.compile("(?i)include ?::|:(file|url):(?!`)");
    /** A name on one line of its own, which no further line continues. */
    private static final Pattern PLAIN =
            Pattern.compile("(?m)^( *)(?:\\.\\. include::|:file:) +([^\\s\\\\<]+) *$(?!\\n\\1[ \\t]+[^\\s:])");

    private final Converter converter;
    private final IncludeGuard files;
    private final SandboxScripts jails;
    private final Programs programs;

    @Inject
    RstReader(Converter converter, IncludeGuard files, SandboxScripts jails, Programs programs) {
        this.converter = converter;
        this.files = files;
        this.jails = jails;
        this.programs = programs;
    }

    @Override
    public List<String> names() {
        return List.of("rst", "restructuredtext");
    }

    @Override
    public Document parse(SourceText source, Page page) {
        String program = PROGRAMS.stream()
                .filter(name -> programs.find(name).isPresent())
                .findFirst()
                .orElse(PROGRAMS.get(0));
        boolean includes = MENTION.matcher(source.text()).find() && isConfined(source, files.site(), new HashSet<>());
        List<String> arguments = List.of(
                "--leave-comments",
                "--initial-header-level=2",
                "--input-encoding=utf-8",
                "--output-encoding=utf-8",
                includes ? "--file-insertion-enabled" : "--no-file-insertion");
        // A docutils.conf could name any file as the template.
        String html = converter.convert(
                new Programs.Call(
                        program,
                        arguments,
                        source.text().getBytes(StandardCharsets.UTF_8),
                        Map.of(
                                "DOCUTILSCONFIG",
                                "",
                                "PYTHONPATH",
                                jails.python().toString()),
                        files.site(),
                        "install Docutils: apt install python3-docutils, brew install docutils or pip install docutils"),
                source,
                !includes);
        int start = html.indexOf("<body>");
        int end = html.lastIndexOf("</body>");
        return ConvertedDocument.of(
                start < 0 || end < start
                        ? html
                        : html.substring(start + "<body>".length(), end).strip(),
                page);
    }

    /** Besides its jail, Docutils may read files only if every mention of one is plain and leads into the site. */
    private boolean isConfined(SourceText text, Path folder, Set<Path> seen) {
        List<MatchResult> plain = PLAIN.matcher(text.text()).results().toList();
        long standard = Pattern.compile("(?m)^\\.\\. include:: <[\\w-]+\\.txt>$")
                .matcher(text.text())
                .results()
                .count();
        boolean isConfined = plain.size() + standard
                == MENTION.matcher(text.text()).results().count();
        for (MatchResult include : plain) {
            Optional<Path> file = files.find(folder, include.group(2), text.locate(include.start()))
                    .filter(seen::add);
            if (file.isPresent()) {
                isConfined &= isConfined(
                        files.read(file.get()),
                        Objects.requireNonNull(file.get().getParent()),
                        seen);
            }
        }
        return isConfined;
    }
}
