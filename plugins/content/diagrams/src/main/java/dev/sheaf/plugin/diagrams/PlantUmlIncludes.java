package dev.sheaf.plugin.diagrams;

import dev.sheaf.api.content.Element;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.UrlPaths;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts the site's files in place of {@code !include} lines, since PlantUML itself may read none. */
final class PlantUmlIncludes {
    /** All but the two libraries that are bundled. */
    private static final Pattern INCLUDE =
            Pattern.compile("!include(|_once|_many|url|sub)\\s++(?!(?i)<(?:c4|archimate)/)(.+)");

    /** The way that C4's own manual shows. */
    private static final Pattern C4_URL = Pattern.compile(
            "!include(?:url)?\\s++https://raw\\.githubusercontent\\.com/[^/]+/C4-PlantUML/\\S*/(C4\\w*)\\.puml");

    private static final int DEEPEST = 20;

    private final Sources sources;
    private final DiagramText diagram;
    private final Set<SourceFile> included = new HashSet<>();

    private PlantUmlIncludes(Sources sources, DiagramText diagram) {
        this.sources = sources;
        this.diagram = diagram;
    }

    /** The whole diagram, between {@code @startuml} and {@code @enduml} unless it has such lines itself. */
    static DiagramText expand(Element.CodeBlock block, Sources sources) {
        Location fence = block.location();
        DiagramText diagram = new DiagramText(fence);
        boolean isBare = block.code().lines().noneMatch(line -> line.strip().startsWith("@start"));
        if (isBare) {
            diagram.add("@startuml", fence);
        }
        String folder = block.innerPage()
                .file()
                .map(file -> UrlPaths.parent(file.path()))
                .orElse("");
        new PlantUmlIncludes(sources, diagram).add(block.code(), DiagramText.below(fence, 1), folder, 0);
        if (isBare) {
            diagram.add("@enduml", fence);
        }
        return diagram;
    }

    private void add(String text, Location start, String folder, int depth) {
        List<String> lines = text.lines().toList();
        boolean isInComment = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            Location at = DiagramText.below(start, i);
            Matcher include = INCLUDE.matcher(line);
            isInComment = (isInComment || line.startsWith("/'")) && !line.contains("'/");
            Matcher c4 = C4_URL.matcher(line);
            if (c4.matches()) {
                diagram.add("!include <C4/" + c4.group(1) + ">", at);
            } else if (!isInComment && include.matches()) {
                // Counts towards the length, so that files of nothing but includes cannot multiply without end.
                diagram.add("' " + line, at);
                if (include.group(1).equals("sub")) {
                    throw new SiteException(
                            at, "a diagram cannot include a part of a file", "give the part a file, and !include that");
                }
                SourceFile file = find(include.group(2).replace("\"", ""), folder, at);
                if (depth == DEEPEST) {
                    throw new SiteException(
                            at,
                            "files are included more than " + DEEPEST + " deep",
                            "look for one that includes itself");
                }
                if (included.add(file) || include.group(1).equals("_many")) {
                    add(
                            file.read().text(),
                            new Location(file.shownAs(), 1, 1),
                            UrlPaths.parent(file.path()),
                            depth + 1);
                }
            } else if (depth == 0 || !(line.startsWith("@start") || line.startsWith("@end"))) {
                diagram.add(lines.get(i), at);
            }
        }
    }

    private SourceFile find(String name, String folder, Location at) {
        if (UrlPaths.isAbsoluteUrl(name)) {
            throw new SiteException(
                    at, "a diagram cannot include a URL", "save the file in assets and include its name");
        }
        if (name.startsWith("<") && name.endsWith(">")) {
            String file = name.substring(1, name.length() - 1).replaceFirst("\\.puml$", "") + ".puml";
            return sources.find(Component.ASSETS, UrlPaths.join(file))
                    .orElseThrow(() -> new SiteException(
                            at,
                            "the library " + name + " is not bundled; only C4 and archimate are",
                            "save it as assets/" + file));
        }
        String path = UrlPaths.composed(UrlPaths.join(name.startsWith("/") ? "" : folder, name));
        return sources.find(Component.CONTENT, path)
                .or(() -> sources.find(Component.ASSETS, path))
                .or(() -> sources.find(Component.ASSETS, UrlPaths.composed(UrlPaths.join(name))))
                .orElseThrow(() -> new SiteException(
                        at,
                        "the diagram includes \"" + name + "\", which is not one of the site's files",
                        "put it beside the page, or in assets"));
    }
}
