package dev.sheaf.plugin.citations.bibtex;

import de.undercouch.citeproc.bibtex.DateParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says in CSL's variables what an entry's type and fields mean. */
public final class CslItems {
    private static final Pattern DATE = Pattern.compile("(-?\\d{1,4})(?:-(\\d\\d?)(?:-(\\d\\d?))?)?(?:[T ].*)?[~?%]?");

    private CslItems() {}

    /** The entry as CSL JSON would have it. */
    public static Map<String, Object> of(BibEntry entry) {
        Map<String, Object> item = new HashMap<>();
        String type = type(entry);
        item.put("type", type);
        item.put("author", Names.of(entry.raw("author")));
        item.put("editor", Names.of(entry.raw("editor")));
        item.put("translator", Names.of(entry.raw("translator")));
        item.put("container-author", Names.of(entry.raw("bookauthor")));
        item.put("issued", issued(entry));
        item.put("accessed", date(entry.text("urldate", "lastaccessed")));
        item.put("original-date", date(entry.text("origdate")));
        item.put("title", title(entry, ""));
        item.put("title-short", entry.text("shorttitle"));
        item.put(
                "container-title",
                type.equals("book")
                        ? ""
                        : Stream.of("journal", "book", "main")
                                .map(whole -> title(entry, whole))
                                .filter(title -> !title.isEmpty())
                                .findFirst()
                                .orElse(""));
        item.put("container-title-short", entry.text("shortjournal"));
        item.put("collection-title", type.startsWith("article-") ? "" : entry.text("series"));
        item.put("event", entry.text("eventtitle"));
        item.put("event-place", entry.text("venue"));
        item.put("publisher", publisher(entry));
        item.put("publisher-place", Names.joined(entry.raw("location", "address")));
        item.put("genre", genre(entry));
        item.put("page", entry.text("pages").replaceAll(" ?[–—-]+ ?", "-"));
        item.put("number-of-pages", entry.text("pagetotal"));
        item.put("number-of-volumes", entry.text("volumes"));
        item.put("chapter-number", entry.text("chapter"));
        item.put("status", entry.text("pubstate"));
        item.put("issue", entry.text("issue"));
        if (!entry.raw("number").isEmpty()) {
            item.put(
                    type.startsWith("article-")
                            ? "issue"
                            : type.matches("book|chapter|paper-conference") ? "collection-number" : "number",
                    entry.text("number"));
        }
        for (String same : List.of("volume", "edition", "version", "note", "ISBN", "ISSN")) {
            item.put(same, entry.text(same.toLowerCase(Locale.ROOT)));
        }
        item.put(
                "DOI", Latex.toAddress(entry.raw("doi")).replaceFirst("(?i)^(https?://(dx\\.)?doi\\.org/|doi: ?)", ""));
        item.put("URL", address(entry));
        String language = entry.text("langid", "language").toLowerCase(Locale.ROOT);
        // All that a style asks is whether a title is English, and so may be capitalised.
        item.put(
                "language",
                language.isEmpty()
                        ? ""
                        : language.matches("(us|uk)?en.*|american|british|canadian|australian") ? "en" : "und");
        item.values().removeIf(value -> value.equals("") || value.equals(List.of()) || value.equals(Map.of()));
        return item;
    }

    private static String type(BibEntry entry) {
        return switch (entry.type()) {
            case "article" ->
                entry.raw("entrysubtype").matches("magazine|newspaper")
                        ? "article-" + entry.raw("entrysubtype")
                        : "article-journal";
            case "book",
                    "mvbook",
                    "collection",
                    "mvcollection",
                    "proceedings",
                    "mvproceedings",
                    "reference",
                    "mvreference",
                    "manual",
                    "periodical" -> "book";
            case "inbook", "bookinbook", "suppbook", "incollection", "suppcollection" ->
                entry.raw("booktitle", "maintitle").isEmpty() ? "book" : "chapter";
            case "inreference" -> "entry-encyclopedia";
            case "inproceedings", "conference" -> "paper-conference";
            case "thesis", "phdthesis", "mastersthesis" -> "thesis";
            case "report", "techreport" -> "report";
            case "online", "electronic", "www" -> "webpage";
            case "unpublished" -> "manuscript";
            case "booklet" -> "pamphlet";
            case "video", "movie" -> "motion_picture";
            case "patent", "dataset", "software", "standard", "legislation" -> entry.type();
            default -> "document";
        };
    }

    private static String title(BibEntry entry, String of) {
        String title = entry.text(of + "title", of);
        String subtitle = entry.text(of + "subtitle");
        return title.isEmpty() || subtitle.isEmpty()
                ? title
                : title + (title.matches(".*[.:?!]") ? " " : ": ") + subtitle;
    }

    private static String publisher(BibEntry entry) {
        String named = entry.text("publisher", "school", "institution", "organization");
        return named.isEmpty() && !isAddress(entry.raw("howpublished")) ? entry.text("howpublished") : named;
    }

    private static String genre(BibEntry entry) {
        String written = entry.raw("type").isEmpty() ? entry.type() : entry.text("type");
        return switch (written) {
            case "phdthesis" -> "PhD thesis";
            case "mastersthesis", "mathesis" -> "Master’s thesis";
            case "resreport" -> "Research report";
            case "techreport" -> entry.raw("type").isEmpty() ? "" : "Technical report";
            default -> entry.text("type");
        };
    }

    private static boolean isAddress(String latex) {
        return Latex.toAddress(latex).matches("https?://\\S+");
    }

    private static String address(BibEntry entry) {
        if (!entry.raw("url").isEmpty() || isAddress(entry.raw("howpublished"))) {
            return Latex.toAddress(entry.raw("url", "howpublished"));
        }
        boolean isOnArxiv = entry.raw("eprinttype", "archiveprefix").equalsIgnoreCase("arxiv")
                && !entry.raw("eprint").isEmpty();
        return isOnArxiv ? "https://arxiv.org/abs/" + Latex.toAddress(entry.raw("eprint")) : "";
    }

    private static Map<String, Object> issued(BibEntry entry) {
        String year = entry.text("date", "year");
        int month = DateParser.toMonth(entry.text("month"));
        return date(
                year.matches("\\d{4}") && month >= 1 && month <= 12
                        ? year + "-" + month
                        : year.replaceFirst("^(\\d{4})[–-](\\d{4})$", "$1/$2"));
    }

    /** A date or a range as ISO 8601 writes it; anything else, such as "in press", is printed as it stands. */
    private static Map<String, Object> date(String written) {
        List<List<Integer>> ends = new ArrayList<>();
        for (String end : written.replaceFirst("/\\.*$", "").split("/", 2)) {
            Matcher date = DATE.matcher(end);
            if (!date.matches()) {
                return written.isEmpty() ? Map.of() : Map.of("literal", written);
            }
            List<Integer> parts = IntStream.rangeClosed(1, 3)
                    .mapToObj(date::group)
                    .filter(Objects::nonNull)
                    .map(Integer::valueOf)
                    .toList();
            // The months 21 to 24 are seasons.
            ends.add(parts.size() > 1 && (parts.get(1) < 1 || parts.get(1) > 12) ? parts.subList(0, 1) : parts);
        }
        int shortest = ends.stream().mapToInt(List::size).min().orElseThrow();
        return Map.of(
                "date-parts",
                ends.stream()
                        .map(parts -> parts.subList(0, shortest))
                        .distinct()
                        .toList());
    }
}
