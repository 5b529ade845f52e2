package dev.sheaf.plugin.disk;

import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names that Windows cannot hold. Java refuses only some: Windows would drop a last dot unasked, or write to a device. */
final class WindowsNames {
    private static final Pattern REFUSED = Pattern.compile("[:*?\"<>|\\\\]");
    private static final Pattern DEVICE = Pattern.compile("(?is)(CON|PRN|AUX|NUL|(?:COM|LPT)[1-9¹²³]) *(?:\\..*)?");

    private WindowsNames() {}

    /** Refuses a path, written with slashes, that has such a name in it. */
    static void check(String path, Location origin) {
        for (String name : path.split("/")) {
            Optional<String> reason = fault(name);
            if (reason.isPresent()) {
                throw new SiteException(
                        origin,
                        "\"" + path + "\" cannot be written on Windows, where " + reason.get(),
                        "change the file's name, or the url, slug, alias or term that it comes from; or build on Linux or macOS");
            }
        }
    }

    private static Optional<String> fault(String name) {
        Matcher refused = REFUSED.matcher(name);
        if (refused.find()) {
            return Optional.of("no name may hold the character " + refused.group());
        }
        Matcher device = DEVICE.matcher(name);
        if (device.matches()) {
            return Optional.of(device.group(1) + " is the name of a device");
        }
        return name.endsWith(".") || name.endsWith(" ")
                ? Optional.of("no name may end in a dot or a space")
                : Optional.empty();
    }
}
