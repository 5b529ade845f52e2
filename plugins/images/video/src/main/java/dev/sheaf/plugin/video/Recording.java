package dev.sheaf.plugin.video;

import dev.sheaf.api.data.Dates;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.image.Size;
import dev.sheaf.api.problem.SiteException;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/**
 * What ffprobe tells of a file.
 *
 * @param picture its first video stream that is not a cover
 * @param sound its first sound stream that ffmpeg knows
 */
record Recording(Params format, Params picture, Optional<Params> sound) {
    /** The answer is cached in a folder that sites commit, so no tag is asked for that could hold a position. */
    static final List<String> QUESTION = List.of(
            "-of",
            "json",
            "-show_entries",
            "format=format_name,duration,size,bit_rate:format_tags=creation_time,com.apple.quicktime.creationdate"
                    + ":stream=index,codec_type,codec_name,profile,width,height,sample_aspect_ratio,pix_fmt,field_order,channels"
                    + ",color_space,color_transfer,avg_frame_rate:stream_disposition=attached_pic:stream_side_data=rotation");

    /** Cameras without a clock write 1904 or 1970. */
    private static final int FIRST_YEAR = 1971;

    private static final int LONGEST_SIDE = 8192;

    /** A damaged header can claim years, which ffmpeg would fill with copies of one frame. */
    private static final Duration LONGEST = Duration.ofHours(12);

    static Recording of(Params answer) {
        List<Params> streams = answer.tables("streams");
        Params picture = streams.stream()
                .filter(stream -> stream.string("codec_type", "").equals("video")
                        && stream.integer("disposition.attached_pic", 0) == 0
                        && stream.integer("width", 0) > 0
                        && stream.integer("height", 0) > 0)
                .findFirst()
                .orElseThrow(() -> new SiteException("it holds no moving picture", null));
        Recording recording = new Recording(
                answer.table("format"),
                picture,
                streams.stream()
                        .filter(stream -> stream.string("codec_type", "").equals("audio")
                                && stream.has("codec_name")
                                && stream.integer("channels", 0) > 0)
                        .findFirst());
        if (Math.max(recording.stored().width(), recording.stored().height()) > LONGEST_SIDE) {
            throw new SiteException("a side of its picture is longer than 8,192 pixels", "export it in a smaller size");
        }
        if (recording.length().compareTo(LONGEST) > 0) {
            throw new SiteException(
                    "it claims to be longer than 12 hours", "cut it into parts; if it is shorter, export it again");
        }
        return recording;
    }

    /** Zero if the file does not tell, as one recorded in a browser does not. */
    Duration length() {
        return Duration.ofMillis(Math.round(Math.max(0, format.number("duration", 0)) * 1000));
    }

    /** Apple's date has the local offset, and survives an export. */
    Optional<ZonedDateTime> taken(ZoneId zone) {
        Params tags = format.table("tags");
        return Dates.parse(tags.get("com.apple.quicktime.creationdate"), zone)
                .or(() -> Dates.parse(tags.get("creation_time"), zone).map(date -> date.withZoneSameInstant(zone)))
                .filter(date -> date.getYear() >= FIRST_YEAR);
    }

    Size stored() {
        return new Size(picture.integer("width", 0), picture.integer("height", 0));
    }

    /** Upright, and with square pixels. */
    Size shown() {
        int width = (int) Math.max(
                1, Math.round(stored().width() * ratio("sample_aspect_ratio").orElse(1.0)));
        boolean isOnItsSide =
                rotation().filter(angle -> Math.abs(angle) % 180 == 90).isPresent();
        return isOnItsSide ? new Size(stored().height(), width) : new Size(width, stored().height());
    }

    /** Present for a mirrored picture too, with an angle that may be 0. */
    Optional<Integer> rotation() {
        return picture.tables("side_data_list").stream()
                .filter(data -> data.has("rotation"))
                .map(data -> data.integer("rotation", 0))
                .findFirst();
    }

    double framesPerSecond() {
        return ratio("avg_frame_rate").orElse(0.0);
    }

    boolean isInterlaced() {
        return picture.string("field_order", "").matches("[tb]{2}");
    }

    boolean isHdr() {
        return picture.string("color_transfer", "").matches("smpte2084|arib-std-b67");
    }

    private Optional<Double> ratio(String key) {
        return Optional.of(picture.string(key, ""))
                .filter(text -> text.matches("[1-9]\\d*[:/][1-9]\\d*"))
                .map(text -> text.split("[:/]"))
                .map(parts -> Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]));
    }
}
