package dev.sheaf.sitetests.limits;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.Photos;
import dev.sheaf.testkit.TestSite;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Files in the shapes that their programs give them, and sites that read them. Each has a letter past ASCII. */
final class ReaderSamples {
    static final String LIGHTROOM = """
            <x:xmpmeta xmlns:x="adobe:ns:meta/" x:xmptk="Adobe XMP Core 7.0-c000">
             <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
              <rdf:Description rdf:about="" xmlns:xmp="http://ns.adobe.com/xap/1.0/"
                xmlns:exif="http://ns.adobe.com/exif/1.0/" xmlns:dc="http://purl.org/dc/elements/1.1/"
               xmp:Rating="4"
               exif:DateTimeOriginal="2021-06-05T14:30:00.12+02:00"
               exif:GPSLatitude="41,53.55N"
               exif:GPSLongitude="12,29.1E">
               <dc:title><rdf:Alt><rdf:li xml:lang="x-default">Möwe – früh</rdf:li></rdf:Alt></dc:title>
               <dc:subject><rdf:Bag><rdf:li>sea</rdf:li><rdf:li>bird &amp; fish&#x1;</rdf:li></rdf:Bag></dc:subject>
              </rdf:Description>
             </rdf:RDF>
            </x:xmpmeta>
            """;

    static final String DARKTABLE = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + LIGHTROOM.replace("2021-06-05T14:30:00.12+02:00", "2021:06:05 14:30:00.120");

    /** A second program has added its own rating. */
    static final String RATED_TWICE = LIGHTROOM.replace(" </rdf:RDF>", """
            <rdf:Description rdf:about="" xmlns:xmp="http://ns.adobe.com/xap/1.0/"><xmp:Rating>2</xmp:Rating></rdf:Description>
            </rdf:RDF>""");

    static final String GARMIN = """
            <?xml version="1.0" encoding="UTF-8"?>
            <gpx creator="Garmin Connect" version="1.1" xmlns="http://www.topografix.com/GPX/1/1"
              xmlns:ns3="http://www.garmin.com/xmlschemas/TrackPointExtension/v1">
              <wpt lat="47.7777" lon="11.7777"><name>Hütte</name></wpt>
              <trk><name><![CDATA[Höhenweg]]></name><trkseg>
                <trkpt lat="47.10000000149011611938" lon="11.1"><ele>812.4</ele><time>2024-05-01T10:00:00.000Z</time>
                  <extensions><ns3:TrackPointExtension><ns3:hr>92</ns3:hr></ns3:TrackPointExtension></extensions></trkpt>
                <trkpt lat="47.2" lon="11.2"/>
                <trkpt lat="48.123" lon="11.567"/>
                <trkpt lat="47.3" lon="11.3"/>
                <trkpt lat="47.4" lon="11.4"/>
              </trkseg></trk>
            </gpx>
            """;

    /** The first entry is as Zotero writes it, and the rest as JabRef does. */
    static final String BIBTEX = """
            % Encoding: UTF-8
            @article{roe_cells_2019,
            \ttitle = {Cells of \\textit{{E}. coli} – a survey},
            \tauthor = {Roe, Zoë and Öz, Bo},
            \tmonth = may,
            \tyear = {2019},
            \tfile = {Full Text:C\\:\\\\Zotero\\\\Roe - 2019.pdf:application/pdf},
            }

            @InCollection{doe,
              author   = {Doe, Jane},
              title    = {Winds},
              crossref = {müller},
            }

            @Collection{müller,
              title = {Wetter},
              year  = {2020},
            }

            @Comment{jabref-meta: databaseType:biblatex;}
            """;

    static final String CSL_JSON = """
            [{"id": "lee", "type": "book", "title": "Cafés <i>of</i> Rome", "edition": 2, "page": "1-9",
              "author": [{"family": "Lee", "given": "Tom"}],
              "issued": {"date-parts": [["2001", 5]]}}]
            """;

    static final String CSL_STYLE = """
            <?xml version="1.0" encoding="utf-8"?>
            <style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0">
            <macro name="who"><names variable="author"><name form="short" and="text"/></names></macro>
            <citation et-al-min="3" et-al-use-first="1"><layout prefix="«" suffix="»" delimiter="; "><text macro="who"/></layout></citation>
            <bibliography><sort><key macro="who"/></sort><layout><group delimiter=", "><text variable="title" text-case="title"/>
            <text variable="container-title"/><date variable="issued"><date-part name="year"/></date></group></layout></bibliography>
            </style>
            """;

    static final String SUMMARY = """
            # Summary

            [Début](a.md)

            # Part

            - [Été](<Été x.md>)
                - [Later]()
                    1. [B](./b.md#top)

            ---
            """;

    static final String NOTE = """
            ## Été

            See [[b]], [[Été x#Tête|the head]] and [[#Été]]. ^one

            | a |
            | - |
            | [[b\\|bee]] |

            ![[Été x#Tête]] ![[b#^two]] ![[p.png|20x10]]

            {{#include part.txt:2:3}} {{#include part.txt:mid}}
            """;

    static final String PART = "un\ndeux é\n// ANCHOR: mid\ntrois\n// ANCHOR_END: mid\n";

    static final byte[] PHOTO = Photos.of("jpg", 24, 16, (x, y) -> 0x336699);

    private ReaderSamples() {}

    /** A site whose pages show their title and text. */
    static TestSite site(String... plugins) {
        return TestSite.of("""
                        -- layouts/all.html --
                        {{ .Title }}|{{ .LinkTitle }}|{{ .Weight }}|{{ .Date }}|{{ .Content }}
                        """)
                .set("disableKinds", List.of("taxonomy", "term", "rss", "sitemap"))
                .set("plugins.enable", List.of(plugins));
    }

    /** The third point of {@link #GARMIN} is hidden. */
    static TestSite maps() {
        return site("photo-map")
                .set("photoMap.hide", List.of(Map.of("latitude", 48.123, "longitude", 11.567, "radius", 500)));
    }

    /** The files that {@link #SUMMARY} and {@link #NOTE} name. */
    static TestSite notes(TestSite site, String folder) {
        return site.file(folder + "/Été x.md", "## Tête\nText %%secret%%\n\n%%\n## Secret\n%%\n")
                .file(folder + "/b.md", "Bee %%secret%% ^two\n")
                .file(folder + "/p.png", PHOTO);
    }

    /** The pages, and the data of their maps. */
    static Map<String, String> pages(BuiltSite built) {
        Map<String, String> pages = new TreeMap<>();
        built.files().stream()
                .filter(file -> file.endsWith(".html") || file.startsWith("sheaf/maps/"))
                .forEach(file -> pages.put(file, built.text(file)));
        return pages;
    }
}
