package dev.sheaf.plugin.disk;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.config.Links;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.SiteModule;
import dev.sheaf.api.source.SourceProvider;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Refuses an output folder that is or holds sources, or lies among them, whatever links lead there. */
final class Overlap {
    private Overlap() {}

    static void refuse(Config config, List<SiteModule> modules, List<SourceProvider> providers) {
        Path site = Links.real(config.siteFolder());
        Path output = Links.real(config.outputFolder());
        List<Path> places = new ArrayList<>(List.of(
                site,
                site.resolve(config.settings().string("themesDir", "themes")),
                site.resolve(config.settings().string("configDir", "config")),
                site.resolve("_vendor"),
                site.resolve(".git")));
        modules.forEach(module -> places.add(module.root()));
        for (Component component : Component.values()) {
            places.add(site.resolve(component.folder()));
            providers.forEach(provider -> places.addAll(provider.places(component, modules)));
        }
        for (Path each : places) {
            Path place = each.getFileSystem().equals(site.getFileSystem()) ? Links.real(each) : site;
            // The site's own folder may hold the output, and so may any folder around it, as a theme holds its example
            // site.
            if (place.startsWith(output) || output.startsWith(place) && !site.startsWith(place)) {
                throw new SiteException(
                        config.settings().locate("publishDir"),
                        "the output folder " + config.outputFolder() + " overlaps the site's own files in " + place,
                        "choose another with -d");
            }
        }
    }
}
