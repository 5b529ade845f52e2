package dev.sheaf.plugin.book;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.book.api.Division;
import dev.sheaf.plugin.manual.api.Contents;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The divisions of a book: which are parts, chapters and sections, and the numbers of the first two. No page's text is needed for it. */
final class Structure {
    /**
     * A division with its place in its chapter.
     *
     * @param division that of a section still lacks its number, which depends on the headings before it
     * @param depth 0 for a part or chapter, 1 for a section directly in one, and so on
     * @param chapter the number of its chapter; empty if that has none
     */
    record Place(Division division, int depth, boolean isNumbered, String chapter) {}

    private final BookSettings settings;
    private final List<Place> places = new ArrayList<>();
    private final Map<Page, Place> byPage = new HashMap<>();
    private int parts;
    private int chapters;
    private boolean isPrinted = true;

    private Structure(BookSettings settings) {
        this.settings = settings;
    }

    /** The book's own page comes first, as a preface without a number. */
    static Structure of(Page root, Problems problems) {
        Structure structure = new Structure(BookSettings.of(root.site()));
        PageTree.Branch top = PageTree.of(root, structure.settings.parentKey(), problems);
        Place own = new Place(alone(root), 0, top.children.isEmpty(), "");
        structure.add(own);
        boolean hasParts = root.find(Contents.class).isEmpty() && looksLikeParts(top.children);
        for (PageTree.Branch child : top.children) {
            structure.walk(
                    child, hasParts && !child.children.isEmpty() ? Division.Role.PART : Division.Role.CHAPTER, 0, own);
        }
        return structure;
    }

    /** The structure of a page that no book holds. */
    static Structure ofOne(Page page) {
        Structure structure = new Structure(BookSettings.of(page.site()));
        structure.isPrinted = page.output("pdf").isPresent();
        structure.add(new Place(alone(page), 0, page.params().bool("bookNumbered", true), ""));
        return structure;
    }

    static Division alone(Page page) {
        return new Division(
                Chapter.idOf(page), Optional.of(page), PageTree.titleOf(page), Division.Role.CHAPTER, 0, "", false);
    }

    /** False for a page that is in no book and has no PDF. It shows no numbers. */
    boolean isPrinted() {
        return isPrinted;
    }

    List<Place> places() {
        return places;
    }

    Optional<Place> placeOf(Page page) {
        return Optional.ofNullable(byPage.get(page));
    }

    /** Without a word from the author, a book has parts if at least half of its topmost pages have two levels below them. */
    private static boolean looksLikeParts(List<PageTree.Branch> topmost) {
        long deep = topmost.stream()
                .filter(branch -> branch.children.stream().anyMatch(child -> !child.children.isEmpty()))
                .count();
        return 2 * deep >= topmost.size() && topmost.stream().noneMatch(branch -> branch.isPart);
    }

    private void walk(PageTree.Branch branch, Division.Role usual, int level, Place above) {
        Params params = branch.page.map(Page::params).orElse(Params.EMPTY);
        Division.Role role = BookSettings.choice(params, "bookRole", Division.Role.values())
                .orElse(branch.isPart ? Division.Role.PART : usual);
        boolean isSection = role == Division.Role.SECTION;
        // A section that no chapter holds goes on with the one before it.
        Place holder =
                above.division().role() == Division.Role.PART || level == 0 ? places.get(places.size() - 1) : above;
        boolean isNumbered = settings.isNumbered()
                && params.bool("bookNumbered", !branch.isOutsideParts)
                && (!isSection || holder.isNumbered() && !holder.chapter().isEmpty());
        String number = !isNumbered || isSection
                ? ""
                : role == Division.Role.PART ? roman(++parts) : String.valueOf(++chapters);
        String id = branch.page.map(Chapter::idOf).orElseGet(() -> Chapter.idOf(places.size() + " " + branch.title));
        Place place = new Place(
                new Division(id, branch.page, branch.title, role, level, number, runsOn(role)),
                isSection ? above.depth() + 1 : 0,
                isNumbered,
                isSection ? holder.chapter() : role == Division.Role.PART ? "" : number);
        add(place);
        for (PageTree.Branch child : branch.children) {
            walk(child, role == Division.Role.PART ? Division.Role.CHAPTER : Division.Role.SECTION, level + 1, place);
        }
    }

    private boolean runsOn(Division.Role role) {
        boolean opens =
                places.size() == 1 || places.get(places.size() - 1).division().role() == Division.Role.PART;
        return !opens
                && switch (role) {
                    case PART -> false;
                    case CHAPTER -> settings.runOn() == BookSettings.RunOn.CHAPTERS;
                    case SECTION -> settings.runOn() != BookSettings.RunOn.NONE;
                };
    }

    private void add(Place place) {
        places.add(place);
        place.division().page().ifPresent(page -> byPage.put(page, place));
    }

    private static String roman(int number) {
        return "I"
                .repeat(number)
                .replace("IIIII", "V")
                .replace("IIII", "IV")
                .replace("VV", "X")
                .replace("VIV", "IX")
                .replace("XXXXX", "L")
                .replace("XXXX", "XL")
                .replace("LL", "C")
                .replace("LXL", "XC");
    }
}
