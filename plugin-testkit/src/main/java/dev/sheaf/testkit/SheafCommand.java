package dev.sheaf.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.core.cli.Cli;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.apiguardian.api.API;

/** The command line, run in the test's own process with the plugins on its class path. */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public final class SheafCommand {
    private SheafCommand() {}

    /** Runs a command in a folder with only these environment variables, checks its exit code, and returns all that it printed. Lines end as on Linux. */
    public static String run(int code, Path folder, Map<String, String> variables, String... words) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(text, true, StandardCharsets.UTF_8);
        assertThat(new Cli(folder, variables, out, out, false).run(words))
                .as("%s", text)
                .isEqualTo(code);
        return text.toString(StandardCharsets.UTF_8).replace(System.lineSeparator(), "\n");
    }
}
