package dev.sheaf.api.trace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Tells whether a file has changed, without reading it. */
public final class Stamps {
    private Stamps() {}

    /** Text that changes when the file does, even if its time is set back where the system keeps a time of change. Empty if there is no file. */
    public static String of(Path file) {
        try {
            boolean isUnix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
            Map<String, Object> facts =
                    Files.readAttributes(file, isUnix ? "unix:size,lastModifiedTime,ctime" : "size,lastModifiedTime");
            return facts.get("size") + " " + nanos(facts.get("lastModifiedTime")) + " " + nanos(facts.get("ctime"));
        } catch (IOException missing) {
            return "";
        }
    }

    private static String nanos(@Nullable Object time) {
        return time instanceof FileTime known ? Long.toHexString(known.to(TimeUnit.NANOSECONDS)) : "";
    }
}
