package dev.sheaf.plugin.vips;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import dev.sheaf.api.problem.SiteException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Where libvips lies on each system, and how to get it. */
final class Installation {
    static final String ABSENT = "this image needs libvips, which cannot be loaded";
    static final String HINT =
            "install libvips 8.12 or later: `apt install libvips42`, `dnf install vips`, `brew install vips`, or on Windows put the bin folder of its \"all\" build on PATH";
    static final String HEIF_HINT =
            "install libvips with libheif and its codecs: `apt install libheif-plugin-aomenc libheif-plugin-dav1d libheif-plugin-libde265 libheif-plugin-x265`, `dnf install vips-heif`, `apk add vips-heif`, `brew install vips`, or on Windows its \"all\" build";
    private static final int RTLD_LAZY = 1;
    private static final int MAC_RTLD_LOCAL = 4;

    private Installation() {}

    static List<String> names() {
        if (Platform.isWindows()) {
            return List.of("libvips-42");
        }
        if (Platform.isMac()) {
            return List.of(
                    "vips.42",
                    "/opt/homebrew/lib/libvips.42.dylib",
                    "/usr/local/lib/libvips.42.dylib",
                    "/opt/local/lib/libvips.42.dylib");
        }
        return List.of("libvips.so.42", "/usr/local/lib/libvips.so.42", "/home/linuxbrew/.linuxbrew/lib/libvips.so.42");
    }

    /** The first of these that loads, followed by any other library in which GLib's functions must be sought. */
    static List<NativeLibrary> open(List<String> names) {
        List<String> reasons = new ArrayList<>();
        for (String name : names) {
            try {
                return Platform.isWindows() ? withGlib(NativeLibrary.getInstance(name)) : List.of(privately(name));
            } catch (UnsatisfiedLinkError e) {
                reasons.add(String.valueOf(e.getMessage()).lines().limit(2).collect(Collectors.joining(" ")));
            }
        }
        throw new SiteException(ABSENT + " (" + reasons.get(0) + ")", HINT);
    }

    /** Global symbols would stand in for those of the JDK's and other plugins' own copies of libjpeg and libwebp. */
    private static NativeLibrary privately(String name) {
        return NativeLibrary.getInstance(
                name, Map.of(Library.OPTION_OPEN_FLAGS, RTLD_LAZY | (Platform.isMac() ? MAC_RTLD_LOCAL : 0)));
    }

    /** Windows seeks a function in one DLL only, and just the static builds of libvips export GLib's. */
    private static List<NativeLibrary> withGlib(NativeLibrary vips) {
        try {
            vips.getFunction("g_object_unref");
            return List.of(vips);
        } catch (UnsatisfiedLinkError shared) {
            return List.of(
                    vips, NativeLibrary.getInstance("libgobject-2.0-0"), NativeLibrary.getInstance("libglib-2.0-0"));
        }
    }
}
