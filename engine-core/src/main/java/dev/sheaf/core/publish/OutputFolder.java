package dev.sheaf.core.publish;

import com.google.common.collect.Maps;
import dev.sheaf.api.model.PageOutput;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.FileFilter;
import dev.sheaf.api.output.Output;
import dev.sheaf.api.output.OutputFilter;
import dev.sheaf.api.output.OutputWriter;
import dev.sheaf.api.output.WrittenFiles;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.PluginFaults;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.api.trace.Note;
import dev.sheaf.api.trace.Trace;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Gives each path of the output to its first claimant, and puts the files on the disk or in memory. */
public final class OutputFolder implements Output {
    private final Extensions extensions;

    private final @Nullable MemoryFiles memory;
    private final Map<String, Location> claims = new ConcurrentHashMap<>();

    public OutputFolder(Extensions extensions, @Nullable MemoryFiles memory) {
        this.extensions = extensions;

        this.memory = memory;
    }

    public boolean isInMemory() {
        return memory != null;
    }

    /** The files in memory, by path. */
    public Map<String, Body> memory() {
        return memory == null
                ? Map.of()
                : Maps.asMap(
                        Collections.unmodifiableSet(memory.files.keySet()),
                        file -> served(Objects.requireNonNull(file), Objects.requireNonNull(memory.files.get(file))));
    }

    private Body served(String file, MemoryFiles.Entry entry) {
        Location origin = entry.origin();
        return origin == null ? entry.body() : filter(file, entry.body(), origin);
    }

    @Override
    public Optional<WrittenFiles> earlier() {
        return memory != null ? Optional.of(memory) : extensions.first(WrittenFiles.class);
    }

    /** Reserves a path, and returns who had it already, if anyone. */
    Optional<Location> claim(String file, Location origin) {
        return Optional.ofNullable(claims.putIfAbsent(UrlPaths.join(file), origin));
    }

    @Override
    public void keep(String file) {
        claims.putIfAbsent(file, Location.NOWHERE);
        if (memory != null && !memory.files.containsKey(file)) {
            memory.keep(file);
        }
    }

    @Override
    public Set<String> files() {
        return Collections.unmodifiableSet(claims.keySet());
    }

    /** Gives up a path for which nothing was rendered after all. */
    void release(String file) {
        claims.remove(UrlPaths.join(file));
    }

    @Override
    public boolean write(String file, Body body, Location origin) {
        boolean isFree = claimForPlugin(file, origin);
        if (isFree) {
            store(file, body, origin);
        }
        return isFree;
    }

    @Override
    public boolean writeText(String text, Site site, PageOutput target, Location origin) {
        boolean isFree = claimForPlugin(target.file(), origin);
        if (isFree) {
            store(target.file(), filter(text, site, target), origin);
        }
        return isFree;
    }

    private boolean claimForPlugin(String file, Location origin) {
        boolean isFree = claim(file, origin).isEmpty();
        if (!isFree) {
            Trace.unrepeatable(); // The path may be free in the next build.
        }
        return isFree;
    }

    @Override
    public void replaceText(String text, Site site, PageOutput target) {
        Location origin = claim(target.file(), Location.NOWHERE).orElse(Location.NOWHERE);
        store(target.file(), filter(text, site, target), origin);
    }

    Body filter(String text, Site site, PageOutput target) {
        String filtered = text;
        for (OutputFilter filter : extensions.all(OutputFilter.class)) {
            filtered = PluginFaults.given(filter, filter.filter(filtered, site, target));
        }
        return Body.of(filtered);
    }

    private Body filter(String file, Body body, Location origin) {
        return Body.deferred(() -> {
            Body filtered = body;
            for (FileFilter filter : extensions.all(FileFilter.class)) {
                filtered = PluginFaults.given(filter, filter.filter(file, filtered, origin));
            }
            return filtered;
        });
    }

    /** Writes to a path that has been claimed. */
    void store(String file, Body body, Location origin) {
        Trace.note(Note.Kind.WROTE, UrlPaths.join(file), "");
        if (memory != null) {
            memory.put(UrlPaths.join(file), body, null);
        } else {
            extensions
                    .first(OutputWriter.class)
                    .orElseThrow(() ->
                            new SiteException("no enabled plugin writes files", "take \"disk\" out of plugins.disable"))
                    .write(file, body, origin);
        }
    }

    /** The same for a resource or a static file, which the file filters see first. */
    void storeFiltered(String file, Body body, Location origin) {
        if (memory != null) {
            memory.put(UrlPaths.join(file), body, origin);
        } else {
            store(file, filter(file, body, origin), origin);
        }
    }
}
