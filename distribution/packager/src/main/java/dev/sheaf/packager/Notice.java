package dev.sheaf.packager;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One work in a jar, and its terms.
 *
 * @param licence an id of the SPDX License List, or {@code -} if the lines say it all
 * @param lines the copyright lines, as their holders wrote them
 */
record Notice(String work, String licence, List<String> lines) {
    /** The blank in a standard text, or the line of the one project for which the text was written. */
    private static final Pattern COPYRIGHT = Pattern.compile("(?m)^Copyright (\\(c\\)|©) (<year>|\\d{4}).*$");

    /** The licence's standard text with this work's copyright lines in it. */
    String text() throws IOException {
        String own = String.join("\n", lines);
        String standard = licence.equals("-") ? "" : standardText();
        Matcher blank = COPYRIGHT.matcher(standard);
        if (own.isEmpty() && standard.contains("Copyright (c) <year>")) {
            throw new IOException(
                    "notices.txt gives no copyright line for " + work + ", and " + licence + " needs one");
        }
        String terms = !own.isEmpty() && blank.find()
                ? blank.replaceFirst(Matcher.quoteReplacement(own))
                : own + "\n\n" + standard;
        return "==== " + work + "\n\n" + terms.strip() + "\n";
    }

    private String standardText() throws IOException {
        InputStream json = Notice.class.getResourceAsStream("/resources/stdlicenses/" + licence + ".json");
        if (json == null) {
            throw new IOException("notices.txt gives " + work + " the licence " + licence + ", which is no SPDX id");
        }
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            while (parser.nextToken() != null) {
                if ("licenseText".equals(parser.currentName())) {
                    return parser.nextTextValue();
                }
            }
        }
        throw new IOException("the SPDX License List has no text for " + licence);
    }
}
