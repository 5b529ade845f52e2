package dev.sheaf.api.plugin;

import org.apiguardian.api.API;

/** A system's package manager. */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public enum Installer {
    /** Debian and Ubuntu. */
    APT,
    /** Fedora. */
    DNF,
    /** Arch. */
    PACMAN,
    /** Alpine. */
    APK,
    /** Homebrew, on macOS. */
    BREW,
    /** Windows. */
    WINGET
}
