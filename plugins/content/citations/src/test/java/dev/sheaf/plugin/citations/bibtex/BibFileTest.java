package dev.sheaf.plugin.citations.bibtex;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.Warnings;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.plugin.citations.csl.RichText;
import dev.sheaf.plugin.citations.csl.Work;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BibFileTest implements Problems {
    private static final String FILE = """
            Kept by me@example.org {
            % @book{old, title = {No}}
            @preamble{"\\def\\x{y}"}
            @String{A&B = "Ash \\& Birch"}
            @Comment{jabref-meta: groups {
            @book{hidden, title = {No}}
            }}
            @InProceedings{müller:2020/x,
              % a remark with a {
              Author = "M{\\"u}ller, Jr., Jo and Ludwig van der Waal and O'Neil, Ann and {Ash and Co} and others",
              title = {{Fa\\c{c}ades} of H$_2$O, 50\\% \\v Sk\\'{\\i}---{\\em 中文} @include{x}},
              publisher = a&b # " Ltd", month = mar, file = {C:\\dir\\},
              crossref = {whole},
            }
            @proceedings(whole, title = "Proc. (Big)", year = 2020)
            """;

    private final List<Problem> problems = new ArrayList<>();

    @Override
    public void report(Problem problem) {
        problems.add(problem);
    }

    @Override
    public boolean hasErrors() {
        return false;
    }

    private Map<String, Map<String, Object>> read(byte[] bytes) {
        Map<String, BibEntry> entries = BibFile.read(SourceText.decode("a.bib", bytes), this);
        Map<String, Map<String, Object>> items = new LinkedHashMap<>();
        Warnings.collect(
                this,
                () -> entries.forEach((key, entry) ->
                        items.put(key, new Work(key, CslItems.of(entry.inheriting(entries::get))).variables())));
        return items;
    }

    @Test
    void readsWhatPeopleWriteHoweverItIsSaved() {
        Map<String, Map<String, Object>> items = read(FILE.getBytes(UTF_8));

        assertThat(items).containsOnlyKeys("müller:2020/x", "whole");
        Map<String, Object> paper = items.get("müller:2020/x");
        assertThat(paper)
                .containsEntry("title", RichText.ofTags("Façades of H<sub>2</sub>O, 50% Škí—<i>中文</i> @includex"))
                .containsEntry("publisher", "Ash & Birch Ltd")
                .containsEntry("container-title", "Proc. (Big)")
                .containsEntry("issued", Map.of("date-parts", List.of(List.of(2020, 3))))
                .containsEntry(
                        "author",
                        List.of(
                                Map.of("family", "Müller", "suffix", "Jr.", "given", "Jo"),
                                Map.of("family", "Waal", "non-dropping-particle", "van der", "given", "Ludwig"),
                                Map.of("family", "O'Neil", "given", "Ann"),
                                Map.of("family", "Ash and Co"),
                                Map.of("literal", "et al.")));
        String windows = "\ufeff" + FILE.replace("\n", "\r\n");
        assertThat(List.of(read(windows.getBytes(UTF_8)), read(windows.getBytes(UTF_16LE))))
                .containsOnly(items);
        assertThat(problems).isEmpty();
    }

    @Test
    void everyFaultIsFoundAndTheRestIsRead() {
        Map<String, Map<String, Object>> items = read("""
                @book{a,
                  title = {One}
                  year = 2020}
                @book{b, title = {Open}
                @book{title = {Keyless}}
                @book{c, title = {Good}}
                @book{c, title = {Again}}
                """.getBytes(UTF_8));

        assertThat(problems)
                .map(problem -> problem.at().line() + ":" + problem.at().column() + " " + problem.message())
                .containsExactly(
                        "3:3 the fields of \"a\" cannot be read from here on",
                        "4:1 \"b\" is never closed",
                        "5:1 this @book has no key, so it is left out",
                        "7:1 the key \"c\" is already used in line 6, so this entry is left out");
        assertThat(items.get("c")).containsEntry("title", "Good");
    }

    @Test
    void stringsCannotDoubleWithoutEnd() {
        read(("@string{a = {x}}\n" + "@string{a = a # a}\n".repeat(60)).getBytes(UTF_8));

        assertThat(problems.get(0).message()).contains("more than 100,000 characters");
        assertThat(problems.get(0).at().line()).isEqualTo(18);
    }

    @Test
    void damageToOneEntryNeverCostsTheNextNorThrows() {
        Random random = new Random(21);
        String signs = "{}()\"@\\,=#%$^_~ \n中";
        String entry = FILE.substring(FILE.indexOf("@InProc"), FILE.indexOf("@proc"));
        for (int run = 0; run < 1000; run++) {
            StringBuilder damaged = new StringBuilder(entry);
            for (int edit = random.nextInt(6); edit >= 0; edit--) {
                int at = random.nextInt(damaged.length());
                damaged.replace(
                        at, at + random.nextInt(4), String.valueOf(signs.charAt(random.nextInt(signs.length()))));
            }
            assertThat(read((damaged + "\n@book{next, title = {Whole}}").getBytes(UTF_8))
                            .get("next"))
                    .as("%s", damaged)
                    .containsEntry("title", "Whole");
        }
        assertThat(problems).isNotEmpty().allMatch(problem -> problem.at().line() > 0 && problem.hint() != null);
    }
}
