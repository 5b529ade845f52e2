package dev.sheaf.plugin.gallery;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.TestSite;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DateOrderTest {
    private static final String GALLERY =
            "{{ range gallery.Photos . (dict `sort` `date`) }}{{ .Original.Name }} {{ end }}";

    /** A time such as {@code 01 10:30+02:00} in June 2024, or none. */
    private static byte[] photo(String time) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "jpg", out);
        byte[] plain = out.toByteArray();
        if (time.isEmpty()) {
            return plain;
        }
        ByteBuffer tiff = ByteBuffer.allocate(70).putInt(0x4d4d002a).putInt(8).putShort((short) 2);
        tiff.putInt(0x90030002)
                .putInt(20)
                .putInt(40)
                .putInt(0x90110002)
                .putInt(7)
                .putInt(60);
        tiff.put(40, ("2024:06:" + time.substring(0, 8) + ":00\0" + time.substring(8)).getBytes(US_ASCII));
        return ByteBuffer.allocate(plain.length + 80)
                .put(plain, 0, 20)
                .putInt(0xffe1004e)
                .put("Exif\0\0".getBytes(US_ASCII))
                .put(tiff.array())
                .put(plain, 20, plain.length - 20)
                .array();
    }

    /** The photos are named against the order of their times. */
    private static String shown(String zone, String template, String... times) throws IOException {
        TestSite site = TestSite.of("-- content/a/index.md --\n-- layouts/page.html --\n" + template)
                .set("plugins.enable", List.of("gallery"))
                .set("timeZone", zone);
        for (int i = 0; i < times.length; i++) {
            site.file("content/a/" + (times.length - i) + ".jpg", photo(times[i]));
        }
        return site.build()
                .assertSucceeded()
                .text("a/index.html")
                .replace(".jpg", "")
                .strip();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTC", "America/Chicago", "+09:00", "Local"})
    void aCameraAndAPhoneOnOneMorning(String zone) throws IOException {
        String[] times = {"01 10:00", "01 10:30+02:00", "01 11:00", "01 11:30+02:00"};
        assertThat(shown(zone, GALLERY, times)).isEqualTo("4 3 2 1");
        for (String date : List.of("Exif.Date", "Meta.Date")) {
            assertThat(shown(zone, "{{ range sort .Resources `" + date + "` }}{{ .Name }} {{ end }}", times))
                    .isEqualTo("4 3 2 1");
        }
    }

    @Test
    void aGalleryFollowsAFlightWestAndPutsUndatedPhotosLast() throws IOException {
        assertThat(shown(
                        "UTC",
                        GALLERY,
                        "01 17:00+09:00",
                        "01 17:10",
                        "01 10:00-07:00",
                        "01 10:20",
                        "01 11:00-07:00",
                        ""))
                .isEqualTo("6 5 4 3 2 1");
    }

    @Test
    void theFieldKeepsItsOffset() throws IOException {
        String template = "{{ range .Resources }}{{ .Meta.Date }}, {{ .Exif.Tags.DateTimeOriginal }}{{ end }}";
        assertThat(shown("UTC", template, "01 10:30+02:00"))
                .matches("2024-06-01 10:30:00 .*UTC, 2024-06-01 10:30:00 .*0200");
    }
}
