package dev.sheaf.api.model;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.UrlPaths;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The language of one site, with the version and the role that tell it from the other sites in that language.
 *
 * @param code the key in {@code [languages]} and in file names, in lower case
 * @param settings all the settings that hold for this language
 * @param prefix the folders that begin its URLs: those of its role, its version and its language. Empty if it has none
 * @param hostFolder its own folder in the output, when each language has a host of its own; else empty
 * @param isDefault whether files without a language code belong to it
 * @param isEnabled false if it is declared but not built; its files are then left out
 */
@API(status = API.Status.STABLE, since = "0.1")
public record Language(
        String code,
        Params settings,
        String prefix,
        String hostFolder,
        boolean isDefault,
        boolean isEnabled,
        Variant version,
        Variant role) {
    /** A language in the usual version and role. */
    public Language(
            String code, Params settings, String prefix, String hostFolder, boolean isDefault, boolean isEnabled) {
        this(
                code,
                settings,
                prefix,
                hostFolder,
                isDefault,
                isEnabled,
                Variant.usual(Dimension.VERSION),
                Variant.usual(Dimension.ROLE));
    }

    /** The same language in another version and role. */
    public Language in(Variant otherVersion, Variant otherRole) {
        String folders = UrlPaths.join(otherRole.folder(), otherVersion.folder(), ownFolder());
        return new Language(code, settings, folders, hostFolder, isDefault, isEnabled, otherVersion, otherRole);
    }

    /** The part of the prefix that comes from the role and the version, and that the other languages share. */
    public String sharedFolder() {
        return UrlPaths.join(role.folder(), version.folder());
    }

    /** The rest of the prefix, which is the language's own. */
    public String ownFolder() {
        return UrlPaths.join(prefix.substring(sharedFolder().length()));
    }

    /** Whether its version and its role are both the default ones. */
    public boolean hasDefaultVariants() {
        return version.isDefault() && role.isDefault();
    }

    /** Whether another has the same version and role. */
    public boolean sharesVariants(Language other) {
        return version.name().equals(other.version.name()) && role.name().equals(other.role.name());
    }

    /** The zone of dates written without one. */
    public ZoneId timeZone() {
        return timeZone(settings, ZoneOffset.UTC);
    }

    /** The zone that the settings of a site or a project name, else {@code usual}. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    public static ZoneId timeZone(Params settings, ZoneId usual) {
        String name = settings.string("timeZone", "");
        try {
            return name.isEmpty() ? usual : name.equals("Local") ? ZoneId.systemDefault() : ZoneId.of(name);
        } catch (DateTimeException e) {
            throw new SiteException(
                    settings.locate("timeZone"),
                    "there is no time zone \"" + name + "\"",
                    Objects.requireNonNullElse(
                            Hints.didYouMean(name, ZoneId.getAvailableZoneIds()), "use a name such as Europe/Oslo"));
        }
    }

    /** The tag for {@code <html lang>}: the {@code locale} or {@code languageCode} setting, else the code. */
    public String tag() {
        return settings.string("locale", settings.string("languageCode", code));
    }

    public Locale locale() {
        return Locale.forLanguageTag(tag().replace('_', '-'));
    }

    /** The name to show in a language switch; empty if none is set. */
    public String label() {
        return settings.string("label", settings.string("languageName", ""));
    }

    /** {@code ltr}, {@code rtl}, or empty if not set. */
    public String direction() {
        return settings.string("direction", settings.string("languageDirection", ""));
    }

    /** {@code ltr} or {@code rtl}: the {@link #direction()} if it is set, else the language's usual one. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    public String writingDirection() {
        String usual = locale().getLanguage().matches("ar|fa|he|ps|ur|yi") ? "rtl" : "ltr";
        return direction().isEmpty() ? usual : direction();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Language language && code.equals(language.code) && sharesVariants(language);
    }

    @Override
    public int hashCode() {
        return (code.hashCode() * 31 + version.name().hashCode()) * 31
                + role.name().hashCode();
    }

    /** A name that no other site has: the code, and then the version and the role unless they are the default ones. */
    @Override
    public String toString() {
        return hasDefaultVariants() ? code : code + ":" + version + ":" + role;
    }
}
