package dev.sheaf.plugin.modules;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.data.Values;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import org.apache.maven.repository.internal.MavenRepositorySystemUtils;
import org.apache.maven.settings.Profile;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.repository.Authentication;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.util.repository.AuthenticationBuilder;
import org.eclipse.aether.util.repository.DefaultAuthenticationSelector;
import org.eclipse.aether.util.repository.DefaultMirrorSelector;
import org.eclipse.aether.util.repository.DefaultProxySelector;
import org.eclipse.aether.util.repository.SimpleArtifactDescriptorPolicy;
import org.jspecify.annotations.Nullable;

/** Turns {@code settings.xml} and the site's config into a session and a list of repositories. */
final class MavenSettings {
    /** The resolver would wait half an hour for a server that has gone silent. */
    private static final int SILENCE_MILLIS = 60_000;

    private static final String CENTRAL = "https://repo.maven.apache.org/maven2";
    private final Path site;
    private final Params config;
    private final Path home;
    private final Settings settings;

    MavenSettings(Path site, Params config, Map<String, String> variables) {
        this.site = site;
        this.config = config;
        // Maven's library reads only the real disk, wherever the site lies.
        home = Path.of(variables.getOrDefault("HOME", System.getProperty("user.home")), ".m2")
                .toAbsolutePath();
        Path file = config.has("module.mavenSettings")
                ? site.resolve(config.string("module.mavenSettings", ""))
                : home.resolve("settings.xml");
        if (config.has("module.mavenSettings") && !Files.isRegularFile(file)) {
            throw new SiteException(
                    config.locate("module.mavenSettings"), "there is no file " + file, "correct module.mavenSettings");
        }
        Properties properties = new Properties();
        properties.putAll(System.getProperties());
        variables.forEach((name, value) -> properties.put("env." + name, value));
        DefaultSettingsBuildingRequest request = new DefaultSettingsBuildingRequest()
                .setUserSettingsFile(file.toFile())
                .setSystemProperties(properties);
        Optional.ofNullable(variables.get("MAVEN_HOME"))
                .ifPresent(maven -> request.setGlobalSettingsFile(
                        site.resolve(maven).resolve("conf/settings.xml").toFile()));
        try {
            settings = new DefaultSettingsBuilderFactory()
                    .newInstance()
                    .build(request)
                    .getEffectiveSettings();
        } catch (SettingsBuildingException e) {
            throw new SiteException(
                    Location.of(file.toString()), "cannot read Maven's settings: " + e.getMessage(), "mend the file");
        }
    }

    DefaultRepositorySystemSession session(RepositorySystem system) {
        DefaultRepositorySystemSession session = MavenRepositorySystemUtils.newSession();
        session.setSystemProperties(System.getProperties());
        session.setConfigProperty(ConfigurationProperties.REQUEST_TIMEOUT, SILENCE_MILLIS);
        session.setOffline(settings.isOffline() || config.bool("offline", false));
        session.setArtifactDescriptorPolicy(new SimpleArtifactDescriptorPolicy(true, false));
        Path local = home.resolve(Objects.requireNonNullElse(settings.getLocalRepository(), "repository"));
        session.setLocalRepositoryManager(
                system.newLocalRepositoryManager(session, new LocalRepository(local.toFile())));
        DefaultMirrorSelector mirrors = new DefaultMirrorSelector();
        settings.getMirrors()
                .forEach(mirror -> mirrors.add(
                        mirror.getId(),
                        mirror.getUrl(),
                        mirror.getLayout(),
                        false,
                        mirror.isBlocked(),
                        mirror.getMirrorOf(),
                        mirror.getMirrorOfLayouts()));
        // As in Maven, a POM cannot have code fetched over plain HTTP. The site and the settings can.
        String named = repositories().stream()
                .map(repository -> "!" + repository.getId() + ",")
                .collect(Collectors.joining());
        mirrors.add("plain-http-is-blocked", "http://0.0.0.0/", "default", false, true, named + "external:http:*", "*");
        DefaultAuthenticationSelector logins = new DefaultAuthenticationSelector();
        for (Server server : settings.getServers()) {
            logins.add(server.getId(), login(server.getUsername(), server.getPassword()));
            if (server.getConfiguration() instanceof Xpp3Dom extras) {
                configure(session, server.getId(), extras);
            }
        }
        DefaultProxySelector proxies = new DefaultProxySelector();
        settings.getProxies().stream()
                .filter(proxy -> proxy.isActive())
                .forEach(proxy -> proxies.add(
                        new Proxy(
                                proxy.getProtocol(),
                                proxy.getHost(),
                                proxy.getPort(),
                                login(proxy.getUsername(), proxy.getPassword())),
                        proxy.getNonProxyHosts()));
        return session.setMirrorSelector(mirrors)
                .setAuthenticationSelector(logins)
                .setProxySelector(proxies);
    }

    /** Some registries take their token only as a header. */
    private static void configure(DefaultRepositorySystemSession session, String server, Xpp3Dom extras) {
        Map<String, String> headers = new LinkedHashMap<>();
        for (Xpp3Dom list : extras.getChildren("httpHeaders")) {
            for (Xpp3Dom header : list.getChildren("property")) {
                headers.put(text(header, "name"), text(header, "value"));
            }
        }
        session.setConfigProperty(ConfigurationProperties.HTTP_HEADERS + "." + server, headers);
        for (String timeout : List.of("connectTimeout", "requestTimeout")) {
            if (text(extras, timeout).matches("\\d{1,9}")) {
                session.setConfigProperty("aether.connector." + timeout + "." + server, text(extras, timeout));
            }
        }
    }

    private static String text(Xpp3Dom parent, String name) {
        return Optional.ofNullable(parent.getChild(name)).map(Xpp3Dom::getValue).orElse("");
    }

    private static Authentication login(String user, String password) {
        return new AuthenticationBuilder()
                .addUsername(user)
                .addPassword(password)
                .build();
    }

    /** The site's, then those of active profiles from the last to the first, then Central. */
    List<RemoteRepository> repositories() {
        Map<String, RemoteRepository> all = new LinkedHashMap<>();
        for (Object item : Values.asList(config.find("module.repositories"))) {
            Params table = Params.of(item instanceof Map<?, ?> map ? map : Map.of("url", item));
            String url = table.string("url", "");
            if (url.isEmpty()) {
                throw new SiteException(
                        config.locate("module.repositories"),
                        "this repository has no url",
                        "write it as { id = \"company\", url = \"https://example.org/maven\" }");
            }
            String id = table.string("id", "site-" + Digests.of(url).substring(0, 8));
            all.put(
                    id,
                    new RemoteRepository.Builder(
                                    id,
                                    "default",
                                    url.matches("\\w{2,}:.*")
                                            ? url
                                            : site.resolve(url).toUri().toString())
                            .build());
        }
        List<Profile> profiles = new ArrayList<>(settings.getProfiles());
        Collections.reverse(profiles);
        for (Profile profile : profiles) {
            if (settings.getActiveProfiles().contains(profile.getId())
                    || profile.getActivation() != null
                            && profile.getActivation().isActiveByDefault()) {
                profile.getRepositories()
                        .forEach(repository -> all.putIfAbsent(
                                repository.getId(),
                                new RemoteRepository.Builder(repository.getId(), "default", repository.getUrl())
                                        .setReleasePolicy(policy(repository.getReleases()))
                                        .setSnapshotPolicy(policy(repository.getSnapshots()))
                                        .build()));
            }
        }
        all.putIfAbsent(
                "central",
                new RemoteRepository.Builder("central", "default", CENTRAL)
                        .setSnapshotPolicy(new RepositoryPolicy(
                                false, RepositoryPolicy.UPDATE_POLICY_DAILY, RepositoryPolicy.CHECKSUM_POLICY_WARN))
                        .build());
        return List.copyOf(all.values());
    }

    /** The resolver has no defaults for what the settings leave out. */
    private static RepositoryPolicy policy(org.apache.maven.settings.@Nullable RepositoryPolicy given) {
        return given == null
                ? new RepositoryPolicy()
                : new RepositoryPolicy(
                        given.isEnabled(),
                        Objects.requireNonNullElse(given.getUpdatePolicy(), RepositoryPolicy.UPDATE_POLICY_DAILY),
                        Objects.requireNonNullElse(given.getChecksumPolicy(), RepositoryPolicy.CHECKSUM_POLICY_WARN));
    }
}
