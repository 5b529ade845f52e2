package dev.sheaf.architecture;

import java.util.Set;

/** Who may break a rule. An entry is a top-level class, which covers those inside it, or one field. */
final class Exceptions {
    /** May use {@code java.io.File}. */
    static final Set<String> FILE = Set.of(
            // JGit takes no paths.
            "dev.sheaf.plugin.gitinfo.GitLog",
            "dev.sheaf.plugin.gitinfo.api.QuietSystem",
            "dev.sheaf.plugin.modules.GitRemote",
            "dev.sheaf.plugin.preprocess.GitStep",
            // An interface of openhtmltopdf names it.
            "dev.sheaf.plugin.pdf.typeset.SvgDrawings",
            // Nor does Maven's resolver.
            "dev.sheaf.plugin.modules.MavenChecks",
            "dev.sheaf.plugin.modules.MavenFetcher",
            "dev.sheaf.plugin.modules.MavenSettings",
            // Nor does Selenium.
            "dev.sheaf.testkit.Browser",
            // Nor does ProcessBuilder.
            "dev.sheaf.core.cli.Installation",
            "dev.sheaf.plugin.programs.Launcher");

    /** May make a path on the default file system. */
    static final Set<String> DEFAULT_FILE_SYSTEM = Set.of(
            // Jars on the class path are always real files.
            "dev.sheaf.core.plugin.PluginCatalog",
            "dev.sheaf.plugin.graph.Setup",
            "dev.sheaf.plugin.jte.TemplateLoader",
            // Only a real file can be run.
            "dev.sheaf.plugin.esbuild.EsbuildBinary",
            "dev.sheaf.plugin.sass.LibSass",
            "dev.sheaf.testkit.Browser",
            "dev.sheaf.testkit.Installed",
            // JGit and Maven read the user's settings and keys only from real files.
            "dev.sheaf.plugin.modules.MavenSettings",
            "dev.sheaf.plugin.modules.GitRemote",
            // It runs on its own while a theme is packaged.
            "dev.sheaf.plugin.jte.Precompiler",
            // The entry point hands the real file system to everything else.
            "dev.sheaf.core.cli.Main");

    /** May be named in the services file of another plugin than its own. */
    static final Set<String> SHARED_EXTENSIONS = Set.of(
            // jte-precompiled runs on the runtime of jte, and stays on where that is disabled.
            "dev.sheaf.plugin.jte.PrecompiledEngine");

    /** May use the standard streams. */
    static final Set<String> STANDARD_STREAMS = Set.of(
            "dev.sheaf.core.cli.Main", "dev.sheaf.plugin.jte.Precompiler", "dev.sheaf.plugin.sass.LibSassWorker");

    /** Static fields that are set once, or whose mutable type is never written to. */
    static final Set<String> STATIC_STATE = Set.of(
            // One temporary folder serves the process, so that a server's builds do not each leave one.
            "dev.sheaf.api.cache.CacheFolders.temporary",
            // The bound on idle compilers is one of the process, however many workspaces it has.
            "dev.sheaf.api.plugin.IdlePrograms.WAITING",
            // They hold what one thread is doing, so builds that share a JVM share nothing through them.
            "dev.sheaf.api.limit.Budget.CURRENT",
            "dev.sheaf.api.problem.Warnings.CURRENT",
            "dev.sheaf.api.trace.Trace.CURRENT",
            "dev.sheaf.plugin.functions.HashFunctions.DIGESTS",
            // Tables and empty values, which are only read.
            "dev.sheaf.plugin.gotemplates.escape.UrlEscapes.STRUCTURAL",
            "dev.sheaf.plugin.gotemplates.escape.UrlEscapes.UNRESERVED",
            "dev.sheaf.plugin.gotemplates.run.Operands.NONE",
            "dev.sheaf.plugin.gotemplates.run.OutputBuffer.NONE",
            "dev.sheaf.plugin.menus.api.Menu.EMPTY");

    private Exceptions() {}
}
