package dev.sheaf.plugin.modules;

import dev.sheaf.api.command.CommandCall;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.source.Imports;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** {@code sheaf mod get}. */
final class GetCommand extends ModCommand {
    @Inject
    GetCommand(Config config, Extensions extensions, Imports imports) {
        super(config, extensions, imports);
    }

    @Override
    public String name() {
        return "mod get";
    }

    @Override
    public String description() {
        return "fetches and pins the imports; a named module is added, or pinned anew";
    }

    @Override
    public String arguments() {
        return "[MODULE...]";
    }

    @Override
    public List<Flag> flags() {
        return List.of(OFFLINE, new Flag("u", "update", "", "pin every module anew"));
    }

    @Override
    public void run(CommandCall call) {
        Params settings = config().settings();
        List<Params> entries = new ArrayList<>(settings.tables("module.imports"));
        List<ModuleRequest> known = Stream.concat(
                        entries.stream(), settings.strings("theme").stream().map(GetCommand::entry))
                .flatMap(entry -> ModuleRequest.of(entry).stream())
                .toList();
        Collection<Pin> pins = LockFile.read(config().siteFolder()).values();
        Set<String> named = new HashSet<>();
        List<ModuleRequest> added = new ArrayList<>();
        for (String argument : call.arguments()) {
            ModuleRequest wanted = ModuleRequest.of(entry(argument))
                    .orElseThrow(() -> call.wrongCall(
                            "\"" + argument + "\" is nothing that can be fetched",
                            "name GROUP:ARTIFACT:VERSION, URL@TAG or HOST/PATH@TAG"));
            named.add(wanted.name());
            boolean isImported = known.stream().anyMatch(each -> each.name().equals(wanted.name()));
            if (isImported && !wanted.isLatest() && !known.contains(wanted)) {
                throw new SiteException(
                        settings.locate("module.imports"),
                        "the config imports another version of " + wanted.name(),
                        "set version = \"" + wanted.version() + "\" there, and run `sheaf mod get`");
            }
            if (!isImported
                    && !(wanted.isLatest()
                            && pins.stream().anyMatch(pin -> pin.name().equals(wanted.name())))) {
                added.add(wanted);
                entries.add(entry(argument));
            }
        }
        Optional<Path> file = added.isEmpty() ? Optional.empty() : Optional.of(configFile());
        boolean all = call.isOn("update");
        Outcome outcome = follow(
                call,
                Resolution.Mode.GET,
                added.isEmpty() ? settings : settings.with("module.imports", entries),
                name -> all || named.contains(name));
        file.ifPresent(toml -> outcome.changes().replace(String.valueOf(toml.getFileName()), withImports(toml, added)));
        outcome.changes().write(config().siteFolder(), config().siteFolder().toString());
        outcome.copies()
                .forEach(copy -> call.print(copy.pin().name() + " " + copy.pin().version()));
    }

    private static Params entry(String path) {
        return Params.of(Map.of("path", path));
    }

    /** A TOML file to whose end an import can be added without touching the rest. */
    private Path configFile() {
        String importsAt = config().settings().has("module.imports")
                ? config().settings().locate("module.imports").file()
                : "";
        return FileNames.first(config().siteFolder(), List.of("sheaf.toml", "hugo.toml", "config.toml"))
                .filter(file -> importsAt.isEmpty() || file.endsWith(importsAt))
                .filter(file -> FileTrees.lines(file).stream()
                        .noneMatch(line -> line.matches("\\s*(module(\\.\\w+)?|imports)\\s*=.*")))
                .orElseThrow(() -> new SiteException(
                        "cannot add an import to this form of config",
                        "add it under module.imports yourself, and run `sheaf mod get`"));
    }

    private static byte[] withImports(Path file, List<ModuleRequest> added) {
        try {
            StringBuilder text = new StringBuilder(Files.readString(file));
            for (ModuleRequest wanted : added) {
                text.append("\n[[module.imports]]\npath = ")
                        .append(quoted(wanted.name()))
                        .append(wanted.isLatest() ? "" : "\nversion = " + quoted(wanted.version()))
                        .append('\n');
            }
            return text.toString().getBytes(StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw SiteException.io(Location.of(file.toString()), "add the import", e);
        }
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
