package dev.sheaf.api.command;

import dev.sheaf.api.data.Params;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** One run of a {@link Command}. */
@API(status = API.Status.STABLE, since = "0.1")
public interface CommandCall {
    /** The words after the command's name that are no flags. */
    List<String> arguments();

    /** The value of a flag, by its long name, if it was given; {@code true} or {@code false} for a switch. */
    Optional<String> flag(String name);

    /** Whether a switch was given, and not as {@code --name=false}. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    default boolean isOn(String name) {
        return isOn(name, false);
    }

    /** The same for a switch that may be on unless the call says otherwise. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    default boolean isOn(String name, boolean usually) {
        return flag(name).map(Boolean::parseBoolean).orElse(usually);
    }

    /** The settings that the flags of {@code sheaf build} gave, to hand to {@link Builds}. */
    Params buildFlags();

    /** The folder against which the user means relative paths. */
    Path workingFolder();

    /** Prints a line of the command's result. */
    void print(String line);

    /** The exception to throw for a wrong call, which makes the exit code 2. */
    RuntimeException wrongCall(String message, String hint);

    /** Each {@code KEY=VALUE} that was given with {@code --set}. The config holds them already. */
    default List<String> assignments() {
        return List.of();
    }
}
