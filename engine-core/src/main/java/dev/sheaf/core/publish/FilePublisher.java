package dev.sheaf.core.publish;

import dev.sheaf.api.model.Language;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.FileFilter;
import dev.sheaf.api.output.Output;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.plugin.Progress;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.api.trace.Note;
import dev.sheaf.api.trace.Trace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Remembers which resources were linked, and writes them and the static files when the pages are done. */
public final class FilePublisher {
    private final Map<String, Resource> linked = new ConcurrentHashMap<>();
    private final Output output;
    private final Workers workers;
    private final Progress progress;

    private final Extensions extensions;

    public FilePublisher(Extensions extensions, Output output, Workers workers, Progress progress) {
        this.extensions = extensions;
        this.output = output;
        this.workers = workers;
        this.progress = progress;
    }

    /** Of two resources for one file, the same one wins in every build. */
    public void link(String file, Resource resource) {
        Trace.note(Note.Kind.LINKED, UrlPaths.join(file), "");
        if (linked.get(file) != resource) {
            linked.merge(
                    file,
                    resource,
                    (a, b) -> a.location().file().compareTo(b.location().file()) <= 0 ? a : b);
        }
    }

    public void publishResources() {
        workers.forEach(List.copyOf(linked.entrySet()), entry -> {
            if (write(entry.getKey(), entry.getValue().body(), entry.getValue().location())) {
                progress.count("resources", 1);
            }
        });
    }

    /** Static files go to the top of the output, or of each language's host folder. */
    public void publishStatic(Sources sources, List<Site> sites) {
        Map<String, SourceFile> files = new LinkedHashMap<>();
        for (SourceFile file : sources.all(Component.STATIC)) {
            for (Site site : sites) {
                Language language = site.language();
                if (language.hostFolder().isEmpty()
                        || file.language().isEmpty()
                        || file.language().equals(language.code())) {
                    files.putIfAbsent(site.urls().file(file.path()), file);
                }
            }
        }
        workers.forEach(List.copyOf(files.entrySet()), entry -> {
            if (write(
                    entry.getKey(),
                    Body.of(entry.getValue().file()),
                    entry.getValue().location())) {
                progress.count("static files", 1);
            }
        });
    }

    private boolean write(String file, Body body, Location origin) {
        return output.write(
                file,
                Body.deferred(() -> {
                    Body filtered = body;
                    for (FileFilter filter : extensions.all(FileFilter.class)) {
                        filtered = filter.filter(file, filtered, origin);
                    }
                    return filtered;
                }),
                origin);
    }

    public Optional<Resource> linked(String file) {
        return Optional.ofNullable(linked.get(file));
    }
}
