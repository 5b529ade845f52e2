package dev.sheaf.plugin.citations.csl;

import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import java.util.HashMap;
import java.util.Map;

/** Something that can be cited. Two files that say the same of one key give equal works. */
public record Work(String key, Map<String, Object> variables) {
    /** Fails with a {@link RuntimeException} if a variable has a value of the wrong kind. */
    public Work {
        CSLItemData.fromJson(variables);
    }

    CSLItemDataBuilder item() {
        Map<String, Object> guarded = new HashMap<>(variables);
        guarded.replaceAll((name, value) ->
                name.contains("title") && value instanceof String title ? RichText.keepCapitals(title) : value);
        return new CSLItemDataBuilder(CSLItemData.fromJson(guarded)).id(key);
    }
}
