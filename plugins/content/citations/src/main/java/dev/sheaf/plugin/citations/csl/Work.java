package dev.sheaf.plugin.citations.csl;

import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import java.util.Map;

/** Something that can be cited. Two files that say the same of one key give equal works. */
public record Work(String key, Map<String, Object> variables) {
    /** Fails with a {@link RuntimeException} if a variable has a value of the wrong kind. */
    public Work {
        CSLItemData.fromJson(variables);
    }

    CSLItemDataBuilder item() {
        return new CSLItemDataBuilder(CSLItemData.fromJson(variables)).id(key);
    }
}
