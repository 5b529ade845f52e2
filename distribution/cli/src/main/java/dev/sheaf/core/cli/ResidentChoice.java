package dev.sheaf.core.cli;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which command lines are for the resident process. {@code wants_resident} in {@code libexec/resident.sh} has the same rules. */
final class ResidentChoice {
    private static final Pattern STAYS_OR_HELPS = Pattern.compile("-h|--help|--watch(=.*)?|-w.*|-[DEFM].*w.*");

    private ResidentChoice() {}

    static boolean isWanted(List<String> words, Map<String, String> variables, boolean isOnTerminal) {
        String asked = variables.getOrDefault("SHEAF_RESIDENT", "");
        boolean isWanted =
                switch (asked) {
                    case "on", "true", "1" -> true;
                    case "off", "false", "0" -> false;
                    case "" -> isOnTerminal && !isCautious(words, variables);
                    default -> throw new WrongCall("SHEAF_RESIDENT is \"" + asked + "\"", "set it to on or off");
                };
        String command = "";
        for (String word : words) {
            if (word.equals("--resident") || word.equals("--no-resident")) {
                isWanted = word.equals("--resident");
            } else if (STAYS_OR_HELPS.matcher(word).matches()) {
                return false;
            } else if (command.isEmpty()) {
                command = word;
            }
        }
        return isWanted
                && (command.startsWith("-")
                        || List.of("", "build", "check", "explain").contains(command));
    }

    private static boolean isCautious(List<String> words, Map<String, String> variables) {
        return Stream.of("CI", "SHEAF_SAFE", "HUGO_SAFE")
                        .anyMatch(name -> !variables.getOrDefault(name, "").isEmpty())
                || words.stream().anyMatch(word -> word.equals("--safe") || word.startsWith("--safe="));
    }
}
