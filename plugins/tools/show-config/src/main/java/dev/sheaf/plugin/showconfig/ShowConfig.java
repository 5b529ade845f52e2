package dev.sheaf.plugin.showconfig;

import dev.sheaf.api.command.Command;
import dev.sheaf.api.command.CommandCall;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.config.ConfigReader;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.JsonText;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** {@code sheaf config}. */
final class ShowConfig implements Command {
    private final Config config;
    private final Sources sources;
    private final List<ConfigReader> readers;

    @Inject
    ShowConfig(Config config, Sources sources, Extensions extensions) {
        this.readers = extensions.all(ConfigReader.class);
        this.config = config;
        this.sources = sources;
    }

    @Override
    public String name() {
        return "config";
    }

    @Override
    public String description() {
        return "shows each setting and where it came from";
    }

    @Override
    public String arguments() {
        return "[KEY...]";
    }

    @Override
    public List<Flag> flags() {
        return List.of(
                new Flag("", "json", "", "print JSON"),
                new Flag("", "environment", "NAME", "picks config/NAME (production)"));
    }

    @Override
    public void run(CommandCall call) {
        Map<String, @Nullable Object> values = new TreeMap<>();
        flatten("", config.settings().without("command"), values);
        List<String> asked = call.arguments().stream()
                .map(key -> key.toLowerCase(Locale.ROOT))
                .toList();
        for (String key : asked) {
            if (values.keySet().stream().noneMatch(known -> isBelow(known, key))) {
                throw new SiteException(
                        "nothing sets \"" + key + "\"",
                        Objects.requireNonNullElse(
                                Hints.didYouMean(key, values.keySet()), "`sheaf config` lists all that is set"));
            }
        }
        values.keySet().removeIf(known -> !asked.isEmpty() && asked.stream().noneMatch(key -> isBelow(known, key)));
        Origins origins = new Origins(config, sources.modules(), call);
        if (call.isOn("json")) {
            call.print(JsonText.readable()
                    .write(values.entrySet().stream()
                            .map(entry -> row(entry, origins.of(entry.getKey())))
                            .toList()));
        } else {
            values.forEach(
                    (key, value) -> call.print(key + " = " + JsonText.compact().write(value) + "  # " + origins.of(key)
                            + (isNeedless(key) ? "; Sheaf has no use for it" : "")));
        }
    }

    private boolean isNeedless(String key) {
        return readers.stream().anyMatch(reader -> reader.isNeedless(key));
    }

    private static boolean isBelow(String key, String table) {
        return (key + ".").startsWith(table + ".");
    }

    private static void flatten(String above, Params table, Map<String, @Nullable Object> into) {
        table.forEach((key, value) -> {
            if (value instanceof Params inner && !inner.isEmpty()) {
                flatten(above + key + ".", inner, into);
            } else {
                into.put(above + key, value);
            }
        });
    }

    private Map<String, @Nullable Object> row(Map.Entry<String, @Nullable Object> setting, Origins.Origin origin) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        row.put("key", setting.getKey());
        row.put("value", setting.getValue());
        row.put("source", origin.source());
        if (!origin.name().isEmpty()) {
            row.put("name", origin.name());
        }
        if (origin.at().isKnown()) {
            row.put("file", origin.at().file());
        }
        if (origin.at().line() > 0) {
            row.put("line", origin.at().line());
        }
        if (isNeedless(setting.getKey())) {
            row.put("unused", true);
        }
        return row;
    }
}
