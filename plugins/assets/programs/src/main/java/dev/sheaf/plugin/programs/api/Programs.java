package dev.sheaf.plugin.programs.api;

import dev.sheaf.api.plugin.Need;
import dev.sheaf.api.plugin.Service;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** Runs programs that {@code security.exec.allow} names, never through a shell. */
@API(status = API.Status.EXPERIMENTAL, since = "0.1")
public interface Programs extends Service {
    /**
     * One run.
     *
     * @param name what the allow-list is asked about; it is looked for in the site's {@code node_modules/.bin}, then on the PATH
     * @param variables added to those that {@code security.exec.osEnv} lets through
     * @param folder where it runs
     * @param install the hint if it is missing, such as "install Debian's pandoc"
     */
    record Call(
            String name,
            List<String> arguments,
            byte[] input,
            Map<String, String> variables,
            Path folder,
            String install) {}

    /** How a run ended. */
    record Result(int exitCode, byte[] output, String errors) {}

    /** The program's file, if it is allowed and installed. */
    Optional<Path> find(String name);

    /** Runs it to its end. A program that is not allowed (under {@code --safe} none is), is missing or outlasts {@code timeout} is a {@code SiteException}. */
    Result run(Call call);

    /** Runs programs from the PATH alone, whatever the allow-list says: for fixed arguments that give a site no say in what the program does. */
    Programs trusted();

    /**
     * Looks for a program on behalf of {@code sheaf doctor}. One on the PATH is run with the flag that prints its version, whatever the
     * allow-list says. One in the site's {@code node_modules} is never run.
     */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    default Need lookFor(Need need, String name, String versionFlag) {
        return find(name).map(file -> need.found(file.toString())).orElse(need);
    }

    /** Lets programs run for this much longer than {@code timeout}: for work that grows with its input, as a video's does. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    default Programs allowing(Duration extra) {
        return this;
    }
}
