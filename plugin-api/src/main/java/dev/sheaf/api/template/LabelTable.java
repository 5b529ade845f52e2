package dev.sheaf.api.template;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.SiteException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * The few words that a plugin prints, in the languages that it knows. It works under any theme, and without translation files.
 *
 * @param owner begins the message "... has no label", as in "the search box"
 * @param english the words in the order of {@code names}, with {@code |} between them
 * @param translated the same by language, such as {@code de}
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public record LabelTable(String owner, List<String> names, String english, Map<String, String> translated) {
    /**
     * The words by name in a site's language, or else in English.
     *
     * @param given the site's own words, which win. A name that the table lacks is a {@link SiteException}
     */
    public Map<String, String> of(Site site, Params given) {
        for (String name : given.keySet()) {
            if (names.stream().noneMatch(name::equalsIgnoreCase)) {
                throw new SiteException(
                        given.locate(name), owner + " has no label \"" + name + "\"", Hints.choices(name, names));
            }
        }
        String[] usual = translated
                .getOrDefault(site.language().locale().getLanguage(), english)
                .split("\\|", -1);
        Map<String, String> labels = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            labels.put(names.get(i), given.string(names.get(i), usual[i]));
        }
        return labels;
    }
}
