package dev.sheaf.plugin.modules;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Imports;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which folder, or which version to fetch, an import means. */
final class ModuleLocator {
    private final Path site;
    private final Params settings;
    private final GoMod goMod;
    private final List<GoMod> redirections = new ArrayList<>();
    private final Map<String, Request> requests = new HashMap<>();

    private final Set<String> exact = new HashSet<>();

    private record Request(String version, String trail) {}

    ModuleLocator(Path site, Params settings) {
        this.site = site;
        this.settings = settings;
        goMod = new GoMod(site.resolve("go.mod"));
        String workspace = settings.string("module.workspace", "off");
        if (!workspace.equals("off") && !workspace.isEmpty()) {
            if (!Files.isRegularFile(site.resolve(workspace))) {
                throw new SiteException(
                        settings.locate("module.workspace"),
                        "there is no workspace file " + workspace,
                        "correct the path, or set module.workspace to \"off\"");
            }
            redirections.add(new GoMod(site.resolve(workspace)));
        }
        redirections.add(goMod);
    }

    /** Whether the resolver of folders has the answer. */
    boolean isReplaced(String path) {
        return Arrays.stream(String.join(",", settings.strings("module.replacements"))
                        .split(","))
                .anyMatch(pair -> pair.split("->", -1)[0].strip().equals(path));
    }

    /** The folder on this machine that stands for a Go module. */
    Optional<Path> folder(String path, String asked, List<Imports.Link> importers) {
        Stream<Path> owners = Stream.concat(Stream.of(site), importers.stream().map(Imports.Link::root));
        ImportGuard reach = new ImportGuard(site, settings);
        return owners.flatMap(owner -> Stream.of(path + "@" + asked, path)
                        // A query such as <v1.2 names no folder, and Windows refuses it as a path.
                        .filter(name -> name.chars().noneMatch(c -> "<>:*?|\"".indexOf(c) >= 0))
                        .map(owner.resolve("_vendor")::resolve)
                        .filter(folder -> ModuleStore.usesVendor(path, settings)
                                && folder.getFileSystem().equals(site.getFileSystem())
                                && Files.isDirectory(folder))
                        .map(folder -> reach.vendored(folder, owner)))
                .findFirst()
                .or(() -> redirections.stream()
                        .flatMap(file -> file.folder(path, goMod.version(path).orElse(asked)).stream())
                        .findFirst()
                        .map(reach::replacement));
    }

    /** Whether a Go module that the site does not require lies among its own folders. */
    boolean isLocal(ModuleRequest wanted) {
        return wanted.isLatest()
                && goMod.version(wanted.name()).isEmpty()
                && Stream.of(site.resolve(settings.string("themesDir", "themes")), site)
                        .anyMatch(folder -> Files.exists(folder.resolve(wanted.name()))
                                || Files.exists(folder.resolve(wanted.name() + ".jar")));
    }

    GoMod goMod() {
        return goMod;
    }

    /** The Go modules that the site itself imports, each at the version in its config or {@code go.mod}. */
    List<ModuleRequest> ownImports() {
        return ownEntries()
                .filter(own -> own.kind() == ModuleRequest.Kind.GO && !isReplaced(own.name()) && !isLocal(own))
                .map(own -> own.isLatest() ? ofSite(own).orElse(own) : own)
                .toList();
    }

    /** Whether the version of a Go module comes from a {@code go.mod} or from nowhere, and so may be raised. One in a config is exact. */
    boolean isMinimum(ModuleRequest asked) {
        return asked.kind() == ModuleRequest.Kind.GO
                && asked.isLatest()
                && !exact.contains(asked.name())
                && ownEntries().noneMatch(own -> own.name().equals(asked.name()) && !own.isLatest());
    }

    private Stream<ModuleRequest> ownEntries() {
        return Stream.concat(
                        settings.tables("module.imports").stream().filter(entry -> !entry.bool("disable", false)),
                        settings.strings("theme").stream().map(theme -> Params.EMPTY.with("path", theme)))
                .flatMap(entry -> ModuleRequest.of(entry).stream());
    }

    /** The site's word settles a version. Without it, all modules that name one in their config must agree. */
    ModuleRequest choose(ModuleRequest asked, List<Imports.Link> importers) {
        return forked(
                importers.isEmpty() && !asked.isLatest()
                        ? asked
                        : ofSite(asked).orElseGet(() -> agreed(asked, importers)));
    }

    /** The module that a {@code replace} line puts in its place, or else itself. */
    ModuleRequest forked(ModuleRequest chosen) {
        return redirections.stream()
                .flatMap(file -> file.fork(chosen.name(), chosen.version()).stream())
                .findFirst()
                .orElse(chosen);
    }

    private Optional<ModuleRequest> ofSite(ModuleRequest asked) {
        Optional<ModuleRequest> own = settings.tables("module.imports").stream()
                .filter(entry -> !entry.bool("disable", false))
                .flatMap(entry -> ModuleRequest.of(entry).stream())
                .filter(each -> each.name().equals(asked.name()))
                .findFirst();
        return own.filter(each -> !each.isLatest())
                .or(() -> goMod.version(asked.name()).map(asked::at))
                .or(() -> own);
    }

    private ModuleRequest agreed(ModuleRequest asked, List<Imports.Link> importers) {
        String trail =
                "site" + importers.stream().map(link -> " -> " + link.name()).collect(Collectors.joining());
        String version = !asked.isLatest()
                ? asked.version()
                : importers.stream()
                        .flatMap(link -> new GoMod(link.root().resolve("go.mod")).version(asked.name()).stream())
                        .findFirst()
                        .orElse(ModuleRequest.LATEST);
        Request first = requests.computeIfAbsent(asked.name(), name -> new Request(version, trail));
        // A version in a go.mod is only a minimum, so it is no ground for a conflict.
        if (!asked.isLatest() && !first.version().equals(version)) {
            throw new SiteException(
                    "version conflict over " + asked.name() + ": " + first.trail() + " wants " + first.version()
                            + ", but " + trail + " wants " + version,
                    "import the version that you want in the site's own config");
        }
        if (!asked.isLatest()) {
            exact.add(asked.name());
        }
        return asked.at(first.version());
    }
}
