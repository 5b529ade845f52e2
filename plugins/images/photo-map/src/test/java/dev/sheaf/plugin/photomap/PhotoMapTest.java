package dev.sheaf.plugin.photomap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhotoMapTest {
    private static TestSite site() {
        return MapSites.library(TestSite.of(""));
    }

    private static String data(BuiltSite site, String folder) {
        Matcher link = Pattern.compile("sheaf/maps/\\w+\\.json").matcher(site.text(folder + "/index.html"));
        assertThat(link.find()).as("a map in " + folder).isTrue();
        return site.text(link.group());
    }

    @Test
    void anAlbumShowsWhatIsWithinAndTheMapPageEverything() {
        BuiltSite built = site().build().assertNoProblems();
        assertThat(data(built, "trips"))
                .contains("\"at\":[41.8925,12.485],\"link\":\"/trips/old-rome/forum/\"")
                .endsWith("\"tracks\":[[[41.881,12.48],[41.885,12.48],[41.892,12.485],[41.9,12.49],[41.91,12.49]]]}")
                .doesNotContain("fjord");
        assertThat(data(built, "oslo")).endsWith("\"tracks\":[]}");
        assertThat(data(built, "map")).contains("fjord", "forum", "[41.881,12.48]");
        assertThat(built.text("map/index.html")).contains("comes from tile.openstreetmap.org");
        assertThat(built.text("sheaf/leaflet-1.9.4/LICENSE.txt")).contains("BSD 2-Clause License");
        assertThat(built.files()).noneMatch(file -> file.endsWith(".gpx"));
    }

    @Test
    void aHiddenAreaTakesOutPhotosAndCutsTracksAndTheRestIsRounded() {
        BuiltSite built = site().set("photoMap.decimals", 3)
                .set("photoMap.hide", List.of(Map.of("latitude", 41.893, "longitude", 12.486, "radius", 300)))
                .file("content/Oslo/fjord.gpx", MapSites.WALK.replace("41.885", "41.88549"))
                .build()
                .assertNoProblems();
        assertThat(data(built, "map")).contains("park").doesNotContain("forum", "arch", "41.89");
        assertThat(data(built, "oslo")).endsWith("[[[41.881,12.48],[41.885,12.48]],[[41.9,12.49],[41.91,12.49]]]}");
    }

    @Test
    void aDraftAlbumShowsNeitherPhotosNorTracks() {
        BuiltSite built = site().file("content/Trips/Old Rome/_index.md", "---\ndraft: true\n---\n")
                .build()
                .assertSucceeded();
        assertThat(data(built, "map")).contains("fjord").doesNotContain("41.");
    }

    @Test
    void aPostNeedsNoLibrary() {
        BuiltSite built = TestSite.of("""
                -- content/walk/index.md --
                {{< photo-map >}}
                -- content/other.md --
                {{< photo-map >}}
                -- layouts/single.html --
                {{ .Content }}
                -- layouts/list.html --
                list
                """)
                .set("plugins.enable", List.of("photo-map"))
                .file("content/walk/walk.gpx", ("\ufeff" + MapSites.WALK).getBytes(StandardCharsets.UTF_16LE))
                .build()
                .assertNoProblems();
        assertThat(data(built, "walk")).contains("[41.881,12.48]");
        assertThat(built.text("other/index.html")).contains("No photo has a position");
        assertThat(built.files()).noneMatch(file -> file.endsWith(".gpx") || file.startsWith("map/"));
    }

    @Test
    void aSlipInASettingOrATrackIsAnError() {
        assertThat(site().set("photoMap.hide", List.of(Map.of("lat", 41.9, "longitude", 12.5, "radius", 300)))
                        .build()
                        .problems())
                .anyMatch(problem -> problem.message().contains("an area of photoMap.hide"));
        assertThat(site().set("photoMap.tiles", "https://example.org/tiles")
                        .build()
                        .problems())
                .anyMatch(problem -> problem.message().contains("{z}"));
        site().file("content/Oslo/a.gpx", "<gpx>\n<trkpt lat='1,5' lon='2'/></gpx>")
                .build()
                .assertError("content/Oslo/a.gpx:2", "no number for lat");
    }

    @Test
    void aLaterBuildFollowsTracksAndPositions(@TempDir Path folder) {
        TestSite site = MapSites.library(TestSite.in(folder, ""));
        site.build().assertNoProblems();
        assertThat(data(site.file("content/Oslo/a.gpx", MapSites.WALK).build(), "oslo"))
                .contains("41.881");
        site.file("content/Oslo/a.gpx", MapSites.WALK.replace("41.881", "41.7"));
        BuiltSite built =
                MapSites.photo(site, "Oslo/fjord", "60,0.0N", "10,45.0E").build();
        assertThat(data(built, "oslo")).contains("[41.7,", "[60,10.75]");
        assertThat(data(built, "trips")).contains("forum");
        assertThat(built.files().stream()
                        .filter(file -> file.startsWith("sheaf/maps/"))
                        .map(built::text))
                .noneMatch(json -> json.contains("59.9"));
    }
}
