package dev.sheaf.packager;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** The table in {@code notices.txt}, whose head explains its form. */
final class Notices {
    private record Section(Pattern jars, List<Notice> notices) {}

    private final List<Section> sections = new ArrayList<>();

    Notices(String table) {
        List<Notice> notices = new ArrayList<>();
        for (String line : table.lines().toList()) {
            if (line.isBlank() || line.startsWith("#")) {
                continue;
            }
            String[] fields = line.split(" \\| ", -1);
            if (line.startsWith("[") && line.endsWith("]")) {
                String names = line.substring(1, line.length() - 1);
                notices = new ArrayList<>();
                sections.add(new Section(
                        Pattern.compile(
                                names.replace(".", "\\.").replace("*", ".*").replace(' ', '|')),
                        notices));
            } else if (line.startsWith(" ") && !notices.isEmpty()) {
                notices.get(notices.size() - 1).lines().add(line.strip());
            } else if (fields.length == 3 && !sections.isEmpty()) {
                notices.add(new Notice(fields[0], fields[1], new ArrayList<>()));
            } else {
                throw new IllegalArgumentException(
                        "notices.txt: expected [jars], \"work | licence | origin\" or an indented line: " + line);
            }
        }
    }

    static Notices bundled() throws IOException {
        try (InputStream in = Objects.requireNonNull(Notices.class.getResourceAsStream("notices.txt"))) {
            return new Notices(new String(in.readAllBytes(), UTF_8));
        }
    }

    /** Whether a heading names the jar, given without {@code .jar}. */
    boolean names(String jar) {
        return sections.stream().anyMatch(section -> section.jars().matcher(jar).matches());
    }

    List<Notice> of(String jar) {
        return sections.stream()
                .filter(section -> section.jars().matcher(jar).matches())
                .flatMap(section -> section.notices().stream())
                .toList();
    }
}
