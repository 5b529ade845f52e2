package dev.sheaf.sitetests.limits;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sidecars, tracks, bibliographies, styles, summaries, notes and included files give the same pages, however they are saved. */
class ReaderFormsTest {
    private static final Map<String, String> FILES = Map.of(
            "content/album/lightroom.xmp", ReaderSamples.LIGHTROOM,
            "content/album/darktable.jpg.xmp", ReaderSamples.DARKTABLE,
            "content/album/twice.xmp", ReaderSamples.RATED_TWICE,
            "content/album/walk.gpx", ReaderSamples.GARMIN,
            "content/paper/works.bib", ReaderSamples.BIBTEX,
            "content/paper/more.json", ReaderSamples.CSL_JSON,
            "content/paper/own.csl", ReaderSamples.CSL_STYLE,
            "content/book/SUMMARY.md", ReaderSamples.SUMMARY,
            "content/book/a.md", ReaderSamples.NOTE,
            "content/book/part.txt", ReaderSamples.PART);

    private static Map<String, String> plain;

    record Form(String name, Charset charset, UnaryOperator<String> edit) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Form> forms() {
        return Stream.of(
                new Form("a byte-order mark and CRLF", UTF_8, text -> "\uFEFF" + text.replace("\n", "\r\n")),
                new Form("UTF-16LE with a mark", UTF_16LE, text -> "\uFEFF" + text),
                new Form("UTF-16BE without a mark, and CR", UTF_16BE, text -> text.replace('\n', '\r')),
                new Form("a blank line before XML", UTF_8, text -> text.replaceFirst("^<", "\n  <")),
                new Form(
                        "fields pasted from a web page",
                        UTF_8,
                        text -> text.startsWith("%") ? text.replaceAll("  | (?==)|(?<==) ", "\u00a0") : text));
    }

    private static BuiltSite build(Charset charset, UnaryOperator<String> edit, UnaryOperator<String> rename) {
        TestSite site = ReaderSamples.site("library", "photo-map", "citations", "manual", "wiki-links")
                .set("library.folder", "album")
                .set("gallery.thumb", "16x16")
                .file("layouts/home.html", "{{ partial `sheaf/photo-map` (dict `page` .) }}");
        Stream.of("lightroom", "darktable", "twice")
                .forEach(name -> site.file("content/album/" + name + ".jpg", ReaderSamples.PHOTO));
        ReaderSamples.notes(site, "content/book");
        site.file(
                "content/paper/index.md",
                "---\ncsl: " + rename.apply("own.csl") + "\nbibliography: [" + rename.apply("works.bib")
                        + ", more.json]\n---\n[@doe; @lee; @roe_cells_2019]\n");
        FILES.forEach(
                (path, text) -> site.file(rename.apply(path), edit.apply(text).getBytes(charset)));
        return site.build();
    }

    @BeforeAll
    static void buildThePlainForm() {
        plain = ReaderSamples.pages(build(UTF_8, text -> text, name -> name).assertNoProblems());
        assertThat(plain.get("album/lightroom/index.html")).contains("Möwe – früh", "2021-06-05 14:30");
        assertThat(plain.get("album/darktable/index.html")).contains("Möwe – früh", "2021-06-05 14:30");
        assertThat(plain.get("album/twice/index.html")).contains("Möwe – früh");
        assertThat(plain.get("paper/index.html")).contains("«", "Öz", "Wetter, 2020", "Cafés");
        assertThat(plain.get("book/a/index.html")).contains("|Début|", ">the head</a>", "Bee", "deux é", "trois");
        assertThat(plain.values()).anyMatch(json -> json.contains("[[47.1,11.1],[47.2,11.2],"));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void thePagesAreTheSame(Form form) {
        assertThat(ReaderSamples.pages(
                        build(form.charset(), form.edit(), name -> name).assertNoProblems()))
                .isEqualTo(plain);
    }

    @Test
    void windows1252IsReadWithAWarningForEachFile() {
        BuiltSite built = build(Charset.forName("windows-1252"), text -> text, name -> name);
        FILES.keySet().forEach(file -> built.assertWarning(file, "Windows-1252"));
        assertThat(ReaderSamples.pages(built)).isEqualTo(plain);
    }

    @Test
    void extensionsMayBeInCapitals() {
        UnaryOperator<String> capitals = path -> path.matches(".*(xmp|gpx|bib|csl|SUMMARY.md)")
                ? path.substring(0, path.lastIndexOf('.'))
                        + path.substring(path.lastIndexOf('.')).toUpperCase(Locale.ROOT)
                : path;
        assertThat(ReaderSamples.pages(build(UTF_8, text -> text, capitals).assertNoProblems()))
                .isEqualTo(plain);
    }

    /** Text keeps the form that it was typed in, but every name and key finds its target. */
    @Test
    void decomposedNamesAndKeysAreFound() {
        BuiltSite built = build(UTF_8, text -> Normalizer.normalize(text, Normalizer.Form.NFD), name -> name);
        assertThat(built.assertNoProblems().text("paper/index.html")).contains("Wetter, 2020");
        assertThat(built.text("book/a/index.html")).contains(">the head</a>");
    }
}
