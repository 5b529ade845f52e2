package dev.sheaf.plugin.modules;

import dev.sheaf.api.cache.CacheFolders;
import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.cache.Folders;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.text.Glob;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fetched modules of a site, in the cache or the vendor folder, each held to its pin. */
final class ModuleStore {
    static final String VENDOR = "_vendor/sheaf";
    private final Path site;
    private final Params settings;
    private final Map<String, String> variables;
    private final Path cache;

    /** A module's checked files. */
    record Copy(ModuleRequest wanted, Pin pin, Path folder) {
        Path location() {
            return wanted.kind() == ModuleRequest.Kind.MAVEN ? folder.resolve(wanted.shortName() + ".jar") : folder;
        }

        /** The same files as the answer to another request. */
        Copy answering(ModuleRequest asked) {
            return new Copy(
                    asked, new Pin(asked.name(), asked.version(), pin.version(), pin.sum(), pin.libraries()), folder);
        }
    }

    ModuleStore(Path site, Params settings, Map<String, String> variables) {
        this.site = site;
        this.settings = settings;
        this.variables = variables;
        cache = CacheFolders.shared(site, settings, variables).resolve("modules-v1");
    }

    static boolean usesVendor(String name, Params settings) {
        String ignored = settings.string("ignoreVendorPaths", "");
        return ignored.isEmpty() || !Glob.of(ignored).matches(name);
    }

    /** A copy that fits the pin, fetched only if there is none. */
    Copy get(ModuleRequest wanted, @Nullable Pin pin, boolean usesVendor) throws IOException {
        if (pin != null) {
            Path vendored = site.resolve(VENDOR).resolve(folderName(wanted, pin));
            if (usesVendor && usesVendor(wanted.name(), settings) && Files.isDirectory(vendored)) {
                require(
                        pin,
                        Pin.of(wanted, pin.version(), vendored),
                        "in " + FileNames.relative(site, vendored),
                        "restore it with `sheaf mod vendor`");
                return new Copy(wanted, pin, vendored);
            }
        }
        Copy copy = CacheFolders.use(cache, modules -> cached(wanted, pin, modules));
        CacheFolders.markUsed(copy.folder());
        return copy;
    }

    private Copy cached(ModuleRequest wanted, @Nullable Pin pin, Path modules) throws IOException {
        if (pin != null) {
            Path cached = modules.resolve(folderName(wanted, pin));
            if (fits(wanted, pin, cached)) {
                return new Copy(wanted, pin, cached);
            }
        }
        Path draft = FileTrees.draft(modules);
        try {
            GitFetcher.Fetched fetched = fetch(pin == null ? wanted : wanted.at(pin.version()), pin != null, draft);
            Pin found = Pin.of(wanted, fetched.version(), draft);
            if (pin != null) {
                require(
                        pin,
                        found,
                        "in its repository",
                        "if you trust the change, run `sheaf mod get " + wanted.name() + "`");
            }
            if (wanted.kind() == ModuleRequest.Kind.GO) {
                GoSum.check(site, wanted.name(), fetched, draft);
            }
            Path folder = modules.resolve(folderName(wanted, found));
            if (!fits(wanted, found, folder)) {
                FileTrees.place(draft, folder);
            }
            return new Copy(wanted, found, folder);
        } finally {
            Folders.delete(draft);
        }
    }

    /** Refuses a damaged copy in the cache, which a build would fetch again. */
    void verifyCached(ModuleRequest wanted, Pin pin) throws IOException {
        Path cached = cache.resolve(folderName(wanted, pin));
        if (Files.isDirectory(cached)) {
            require(pin, Pin.of(wanted, pin.version(), cached), "in " + cached, "`sheaf mod get` fetches it again");
        }
    }

    private GitFetcher.Fetched fetch(ModuleRequest wanted, boolean isPinned, Path target) throws IOException {
        new ImportGuard(site, settings).fetch(wanted);
        if (wanted.kind() == ModuleRequest.Kind.MAVEN) {
            return new GitFetcher.Fetched(
                    MavenFetcher.fetch(wanted, isPinned, new MavenSettings(site, settings, variables), target),
                    Set.of());
        }
        GitPlace place = GitPlace.of(wanted, settings);
        if (settings.bool("offline", false)) {
            throw new SiteException(
                    "the build is offline, and has no pinned copy of " + wanted,
                    "run `sheaf mod get` once without --offline");
        }
        GoMod goMod = new GoMod(site.resolve("go.mod"));
        try (GitRemote remote = new GitRemote(place.url(), variables)) {
            return new GitFetcher(wanted, place, remote)
                    .fetch(target, isPinned, version -> goMod.excludes(wanted.name(), version));
        }
    }

    private static boolean fits(ModuleRequest wanted, Pin pin, Path folder) {
        try {
            return Files.isDirectory(folder)
                    && Pin.of(wanted, pin.version(), folder).sums().equals(pin.sums());
        } catch (IOException | UncheckedIOException unreadable) {
            return false;
        }
    }

    private static void require(Pin pin, Pin found, String where, String hint) {
        if (!pin.sums().equals(found.sums())) {
            throw new SiteException(
                    Location.of(LockFile.NAME),
                    pin.name() + " " + pin.version() + " has changed " + where + ": the lock has the checksum "
                            + pin.sums() + ", but it has " + found.sums(),
                    hint);
        }
    }

    static String folderName(ModuleRequest wanted, Pin pin) {
        return wanted.shortName() + "-" + Digests.of(pin.name() + pin.sums()).substring(0, 16);
    }
}
