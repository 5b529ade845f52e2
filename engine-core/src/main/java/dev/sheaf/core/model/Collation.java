package dev.sheaf.core.model;

import dev.sheaf.api.plugin.Workers;
import java.text.CollationKey;
import java.text.Collator;
import java.text.ParseException;
import java.text.RuleBasedCollator;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** A language's alphabetical order, in which spaces and hyphens count and letter case only breaks ties. */
final class Collation implements Comparator<String> {
    private final Supplier<Collator> collator;
    private final Map<String, CollationKey> keys = new ConcurrentHashMap<>();

    Collation(Locale locale, Workers workers) {
        collator = workers.once(() -> "the alphabet", () -> create(locale));
    }

    private static Collator create(Locale locale) {
        Collator usual = Collator.getInstance(locale);
        try {
            Collator made = usual instanceof RuleBasedCollator ruled
                    ? new RuleBasedCollator(ruled.getRules().replace("<'_'", "<' '<'_'<'-'"))
                    : usual;
            made.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
            return made;
        } catch (ParseException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public int compare(String a, String b) {
        if (a.equals(b)) {
            return 0;
        }
        int order = key(a).compareTo(key(b));
        return order != 0 ? order : b.compareTo(a);
    }

    private CollationKey key(String text) {
        Collator rules = collator.get();
        return keys.computeIfAbsent(text, key -> rules.getCollationKey(text.toLowerCase(Locale.ROOT)));
    }
}
