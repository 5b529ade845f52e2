package dev.sheaf.sitetests.limits;

import dev.sheaf.testkit.TestSite;
import org.junit.jupiter.api.Test;

/** What is too large for a reader, or not of its kind, is refused at its place. */
class ReaderLimitsTest {
    @Test
    void aPhotoIsSkippedWithItsSidecar() {
        TestSite site = ReaderSamples.site("library")
                .set("limits.fileMegabytes", 0.01)
                .file("content/a.xmp", ReaderSamples.LIGHTROOM + " ".repeat(10_000))
                .file("content/b.xmp", "\n" + "<a>".repeat(101))
                .file("content/c.xmp", "<html/>");
        for (String name : new String[] {"a", "b", "c"}) {
            site.file("content/" + name + ".jpg", ReaderSamples.PHOTO);
        }
        site.build()
                .assertWarning(
                        "",
                        "content/a.xmp: this file is larger than 0.01 MB",
                        "content/b.xmp:2:",
                        "100",
                        "content/c.xmp:1:1: this sidecar is damaged, or is not XMP: it has no rdf:RDF");
    }

    @Test
    void tracks() {
        TestSite site = ReaderSamples.maps()
                .set("limits.fileMegabytes", 0.01)
                .file("content/a/a.gpx", ReaderSamples.GARMIN + " ".repeat(10_000))
                .file("content/b/a.gpx", "\n" + "<gpx>".repeat(101))
                .file("content/c/a.gpx", "<kml/>");
        for (String name : new String[] {"a", "b", "c"}) {
            site.file("content/" + name + "/index.md", "{{< photo-map >}}");
        }
        site.build()
                .assertError("content/a/a.gpx", "larger than 0.01 MB")
                .assertError("content/b/a.gpx:2", "100")
                .assertError("content/c/a.gpx:1", "begins with <kml>");
    }

    @Test
    void entriesOfABibliography() {
        ReaderSamples.site("citations")
                .file("content/a.md", "[@good]")
                .file(
                        "assets/references.bib",
                        String.join(
                                "\n",
                                "@book{a, title = {" + "a".repeat(500_000) + "}}",
                                "@book{b, title = " + "{".repeat(201) + "}".repeat(201) + "}",
                                "@book{c, title = " + "a # ".repeat(1001) + "a}",
                                "@book{good, note = " + "a # ".repeat(1000) + "{".repeat(200) + "}".repeat(200) + "}",
                                "@comment{ {"))
                .build()
                .assertError("assets/references.bib:1", "longer than 500,000")
                .assertError("assets/references.bib:2", "200 deep")
                .assertError("assets/references.bib:3", "1,000 #")
                .assertWarning("assets/references.bib:5", "never closed");
    }
}
