package dev.sheaf.plugin.doctor;

import dev.sheaf.api.cache.Folders;
import dev.sheaf.api.config.Config;
import dev.sheaf.plugin.doctor.DeclaredCache.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The sizes and places of the caches. Empty ones have no row. */
final class CacheTable {
    /** One line. */
    record Row(long bytes, String label, Path folder) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "  %9s  %-24s  %s", size(bytes), label, folder);
        }
    }

    private CacheTable() {}

    static List<Row> ofSite(Config config, List<DeclaredCache> declared) {
        List<Row> rows = rows(config, declared, Place.GENERATED);
        List<Row> own = rows(config, declared, Place.SITE);
        rows.addAll(own);
        Path folder = Place.SITE.of(config);
        add(rows, new Row(Folders.size(folder) - total(own), "records and the rest", folder));
        return rows;
    }

    static List<Row> shared(Config config, List<DeclaredCache> declared) {
        List<Row> rows = rows(config, declared, Place.SHARED);
        rows.addAll(rows(config, declared, Place.USER));
        List<Path> sites = OtherSites.beside(config);
        add(
                rows,
                new Row(
                        sites.stream().mapToLong(Folders::size).sum(),
                        sites.size() + (sites.size() == 1 ? " other site" : " other sites"),
                        Place.SHARED.of(config)));
        return rows;
    }

    static long total(List<Row> rows) {
        return rows.stream().mapToLong(Row::bytes).sum();
    }

    static String size(long bytes) {
        if (bytes < 1000) {
            return bytes + " B";
        }
        int power = Math.min(4, (int) Math.log10(bytes) / 3);
        return String.format(Locale.ROOT, "%.1f %cB", bytes / Math.pow(1000, power), "kMGT".charAt(power - 1));
    }

    private static List<Row> rows(Config config, List<DeclaredCache> declared, Place place) {
        Path base = place.of(config);
        List<Row> rows = new ArrayList<>();
        declared.stream()
                .filter(cache -> cache.place() == place)
                .forEach(cache -> add(rows, new Row(cache.size(base), cache.label(), base.resolve(cache.inside()))));
        return rows;
    }

    private static void add(List<Row> rows, Row row) {
        if (row.bytes() > 0) {
            rows.add(row);
        }
    }
}
