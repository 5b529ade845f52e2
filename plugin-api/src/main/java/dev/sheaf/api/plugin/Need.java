package dev.sheaf.api.plugin;

import java.util.EnumMap;
import java.util.Map;
import org.apiguardian.api.API;

/** A program, a library or the like that a plugin can use, for {@link Needs}. Each method that changes it returns a copy. */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public final class Need {
    private final String name;
    private final String adds;
    private final Map<Installer, String> packages;
    private final String advice;
    private final boolean isFound;
    private final String detail;

    private Need(
            String name, String adds, Map<Installer, String> packages, String advice, boolean isFound, String detail) {
        this.name = name;
        this.adds = adds;
        this.packages = Map.copyOf(packages);
        this.advice = advice;
        this.isFound = isFound;
        this.detail = detail;
    }

    /** Something that counts as missing until it is {@link #found}. {@code adds} says what a site gains by it. */
    public static Need of(String name, String adds) {
        return new Need(name, adds, Map.of(), "", false, "");
    }

    /** Names its packages for one installer, as they follow the command that installs. */
    public Need from(Installer installer, String names) {
        Map<Installer, String> all = new EnumMap<>(Installer.class);
        all.putAll(packages);
        all.put(installer, names);
        return new Need(name, adds, all, advice, isFound, detail);
    }

    /** Names its package for each installer that has none yet, but for winget, whose ids begin with the maker. */
    public Need packaged(String names) {
        Need need = this;
        for (Installer installer : Installer.values()) {
            if (installer != Installer.WINGET && !packages.containsKey(installer)) {
                need = need.from(installer, names);
            }
        }
        return need;
    }

    /** Says how to get it where no package is named. */
    public Need otherwise(String how) {
        return new Need(name, adds, packages, how, isFound, detail);
    }

    /** It is there; the text gives its version or place. */
    public Need found(String what) {
        return new Need(name, adds, packages, advice, true, what);
    }

    /** It cannot be used, for a reason that the user should know. */
    public Need missing(String why) {
        return new Need(name, adds, packages, advice, false, why);
    }

    public String name() {
        return name;
    }

    public String adds() {
        return adds;
    }

    public Map<Installer, String> packages() {
        return packages;
    }

    /** What {@link #otherwise} said; may be empty. */
    public String advice() {
        return advice;
    }

    public boolean isFound() {
        return isFound;
    }

    /** What {@link #found} or {@link #missing} said; may be empty. */
    public String detail() {
        return detail;
    }
}
