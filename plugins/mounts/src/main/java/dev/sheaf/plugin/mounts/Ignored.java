package dev.sheaf.plugin.mounts;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Component;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The files of one component that are never mounted: leftovers of editors and systems, and what {@code ignoreFiles} names. */
final class Ignored {
    private static final Set<String> LITTER =
            Set.of(".DS_Store", "Thumbs.db", "thumbs.db", "desktop.ini", "__MACOSX", ".git");

    private final boolean keepsDotFiles;
    private final List<Pattern> patterns = new ArrayList<>();

    Ignored(Component component, Params settings) {
        keepsDotFiles = component == Component.STATIC || component == Component.ASSETS;
        if (component == Component.CONTENT || component == Component.DATA || component == Component.I18N) {
            for (String pattern : settings.strings("ignoreFiles")) {
                try {
                    patterns.add(Pattern.compile(pattern));
                } catch (PatternSyntaxException e) {
                    throw new SiteException(
                            settings.locate("ignoreFiles"),
                            "\"" + pattern + "\" in ignoreFiles is not a regular expression: " + e.getDescription(),
                            "write '\\.tmp$' for the files that end in .tmp");
                }
            }
        }
    }

    boolean covers(String name, Path path) {
        if (isLeftover(name) || name.startsWith(".") && !keepsDotFiles) {
            return true;
        }
        return !patterns.isEmpty()
                && matches(path.toString().replace(path.getFileSystem().getSeparator(), "/"));
    }

    private boolean matches(String path) {
        return patterns.stream().anyMatch(pattern -> pattern.matcher(path).find());
    }

    private static boolean isLeftover(String name) {
        return LITTER.contains(name)
                || name.endsWith("~")
                || name.startsWith("._")
                || name.startsWith(".#")
                || name.startsWith("#") && name.endsWith("#")
                || name.startsWith(".") && name.endsWith(".swp");
    }
}
