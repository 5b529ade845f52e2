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
        DiskCache disk = config.caches().open(folder(cache));
        disk.keep(key);
        if (settings.bool("offline", false)) {
            return disk.read(key)
                    .map(Reply::decode)
                    .orElseThrow(() -> request.fault(
                            "the build is offline, and it is not in the cache", "build once without --offline"));
        }
        Duration maxAge = Durations.setting(settings, "caches." + cache + ".maxAge", Duration.ofSeconds(-1));
        boolean isCached = !maxAge.isZero()
                && !(settings.bool("HTTPCache.respectCacheControlNoStoreInRequest", true)
                        && CacheFreshness.directives(request.headers()).containsKey("no-store"));
        // A 404 is stored only so that an offline build gives the same site.
        Reply old = isCached && !settings.bool("ignoreCache", false)
                ? disk.read(key)
                        .map(Reply::decode)
                        .filter(Reply::isSuccess)
                        .filter(this::mayStore)
                        .orElse(null)
                : null;
        if (old != null && isFresh(old, request, maxAge)) {
            return old;
        }
        Reply reply = transport.fetch(request, old, timeout);
        if (isCached && mayStore(reply) && (reply.isSuccess() || reply.status() == 404)) {
            disk.write(key, reply.encode());
        }
        return reply;
    }

    private boolean mayStore(Reply reply) {
        return !(settings.bool("HTTPCache.respectCacheControlNoStoreInResponse", false)
                && CacheFreshness.directives(reply.headers()).containsKey("no-store"));
    }

    private boolean isFresh(Reply reply, Request request, Duration maxAge) {
        Instant now = Instant.now();
        return (maxAge.isNegative() || Duration.between(reply.received(), now).compareTo(maxAge) < 0)
                && (!obeysServer(request) || CacheFreshness.holds(reply, request, now));
    }

    /** As in Hugo, exclusions alone include all else. */
    private boolean obeysServer(Request request) {
        List<String> includes = settings.strings("HTTPCache.cache.for.includes");
        List<String> excludes = settings.strings("HTTPCache.cache.for.excludes");
        return (includes.isEmpty() ? !excludes.isEmpty() : matches(includes, request)) && !matches(excludes, request);
    }

    private static boolean matches(List<String> globs, Request request) {
        return globs.stream()
                .anyMatch(glob -> Glob.of(glob).matches(request.url().toString()));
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
