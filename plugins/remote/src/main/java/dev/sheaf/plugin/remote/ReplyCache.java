package dev.sheaf.plugin.remote;

import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.function.Durations;
import dev.sheaf.api.text.Glob;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Answers from the disk where it may, and asks the server whether an old answer still holds. */
final class ReplyCache {
    private final Config config;
    private final Params settings;
    private final Transport transport;

    @Inject
    ReplyCache(Config config, Transport transport) {
        this.config = config;
        this.settings = config.settings();
        this.transport = transport;
    }

    Reply get(String cache, String key, Request request, Duration timeout) {
        DiskCache disk = new DiskCache(folder(cache));
        if (settings.bool("offline", false)) {
            return disk.read(key)
                    .map(Reply::decode)
                    .orElseThrow(() -> request.fault(
                            "the build is offline, and it is not in the cache", "build once without --offline"));
        }
        Duration maxAge = Durations.setting(settings, "caches." + cache + ".maxAge", Duration.ofSeconds(-1));
        boolean isCached = !maxAge.isZero()
                && !(settings.bool("HTTPCache.respectCacheControlNoStoreInRequest", true)
                        && request.headers()
                                .getOrDefault("cache-control", List.of())
                                .toString()
                                .contains("no-store"));
        // A 404 is stored only so that an offline build gives the same site.
        Reply old = isCached && !settings.bool("ignoreCache", false)
                ? disk.read(key).map(Reply::decode).filter(Reply::isSuccess).orElse(null)
                : null;
        if (old != null && isFresh(old, request, maxAge)) {
            return old;
        }
        Reply reply = transport.fetch(
                old == null || !request.onlyReads()
                        ? request
                        : request.with("if-none-match", old.header("etag"))
                                .with("if-modified-since", old.header("last-modified")),
                timeout);
        if (old != null && reply.status() == 304) {
            reply = old.renewed(reply);
        }
        boolean isForbidden = settings.bool("HTTPCache.respectCacheControlNoStoreInResponse", false)
                && reply.header("cache-control").contains("no-store");
        if (isCached && !isForbidden && (reply.isSuccess() || reply.status() == 404)) {
            disk.write(key, reply.encode());
        }
        return reply;
    }

    private boolean isFresh(Reply reply, Request request, Duration maxAge) {
        Duration age = Duration.between(reply.received(), Instant.now());
        boolean obeysServer = matches("includes", request) && !matches("excludes", request);
        return (maxAge.isNegative() || age.compareTo(maxAge) < 0)
                && (!obeysServer || age.compareTo(lifetime(reply)) < 0);
    }

    private boolean matches(String list, Request request) {
        return settings.strings("HTTPCache.cache.for." + list).stream()
                .anyMatch(glob -> Glob.of(glob).matches(request.url().toString()));
    }

    private static Duration lifetime(Reply reply) {
        String control = reply.header("cache-control").toLowerCase(Locale.ROOT);
        if (control.contains("no-cache")) {
            return Duration.ZERO;
        }
        Matcher seconds = Pattern.compile("max-age=\"?(\\d{1,12})").matcher(control);
        return seconds.find()
                ? Duration.ofSeconds(Long.parseLong(seconds.group(1)))
                : reply.until("expires").orElse(Duration.ZERO);
    }

    private Path folder(String cache) {
        return config.siteFolder()
                .resolve(settings.string("caches." + cache + ".dir", ":cacheDir")
                        .replace(":project", String.valueOf(config.siteFolder().getFileName()))
                        .replace(":cacheDir", config.cacheFolder().toString())
                        .replace(":resourceDir", settings.string("resourceDir", "resources")))
                .resolve(cache);
    }
}
