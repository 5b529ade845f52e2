package dev.sheaf.api.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Words the hints that answer a wrong name. */
@API(status = API.Status.STABLE, since = "0.1")
public final class Hints {
    private static final int MOST_LISTED = 12;
    private static final int NEIGHBOURS = 100;

    private Hints() {}

    /** "did you mean ...?" if a name is close, else a list of the names that there are, else null. */
    public static @Nullable String choices(String wrong, Collection<String> names) {
        String close = didYouMean(wrong, names);
        if (close != null || names.isEmpty()) {
            return close;
        }
        String listed = names.stream().sorted().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return "the choices are " + listed + (names.size() > MOST_LISTED ? ", ..." : "");
    }

    /** "did you mean ...?" if a name is close, else null. */
    public static @Nullable String didYouMean(String wrong, Collection<String> names) {
        String wanted = wrong.toLowerCase(Locale.ROOT);
        int least = Math.min(3, Math.max(1, wanted.length() / 3)) + 1;
        String best = null;
        for (String name : new TreeSet<>(names)) {
            if (Math.abs(name.length() - wanted.length()) < least) {
                int distance = distance(wanted, name.toLowerCase(Locale.ROOT));
                if (distance < least) {
                    least = distance;
                    best = name;
                }
            }
        }
        return best == null ? null : "did you mean \"" + best + "\"?";
    }

    /**
     * The names that sort next to a wrong one. Where there may be thousands of names and of wrong ones, give these to
     * {@link #didYouMean}, so that not each is compared with all.
     */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    public static List<String> neighbours(String wrong, NavigableSet<String> names) {
        List<String> near = new ArrayList<>();
        for (Iterator<String> side : List.of(
                names.headSet(wrong, false).descendingIterator(),
                names.tailSet(wrong, true).iterator())) {
            for (int i = 0; i < NEIGHBOURS && side.hasNext(); i++) {
                near.add(side.next());
            }
        }
        return near;
    }

    /** Edits from one word to the other; swapping two neighbours counts as one. */
    private static int distance(String a, String b) {
        int[] older = new int[b.length() + 1];
        int[] last = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(change, Math.min(last[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], older[j - 2] + 1);
                }
            }
            older = last;
            last = row;
        }
        return last[b.length()];
    }
}
