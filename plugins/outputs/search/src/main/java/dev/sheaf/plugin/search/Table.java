package dev.sheaf.plugin.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Sorted rows, cut into files so that the browser can fetch any range of them.
 *
 * @param starts for each file, the shortest text that sorts after all earlier rows and not after its first
 */
record Table(List<String> starts, List<IndexFile> files) {
    /** The rows hold only folded words, digits, commas and spaces, so JSON has nothing to escape in them. */
    static Table of(String kind, List<String> unsorted, int fileLength) {
        List<String> rows = unsorted.stream().sorted().distinct().toList();
        Table table = new Table(new ArrayList<>(), new ArrayList<>());
        for (int from = 0, to; from < rows.size(); from = to) {
            int length = rows.get(from).length();
            for (to = from + 1; to < rows.size() && length + rows.get(to).length() <= fileLength; to++) {
                length += rows.get(to).length();
            }
            table.starts.add(from == 0 ? "" : between(rows.get(from - 1), rows.get(from)));
            table.files.add(new IndexFile(kind, "[\"" + String.join("\",\"", rows.subList(from, to)) + "\"]"));
        }
        return table;
    }

    private static String between(String before, String row) {
        int end = shared(before, row) + 1;
        return row.substring(0, Character.isHighSurrogate(row.charAt(end - 1)) ? end + 1 : end);
    }

    /** The length of the beginning that two texts have in common. */
    static int shared(String one, String other) {
        int length = 0;
        while (length < one.length() && length < other.length() && one.charAt(length) == other.charAt(length)) {
            length++;
        }
        return length;
    }

    /** What the table of contents says of it. */
    List<String> contents() {
        return List.of(
                String.join("|", starts), files.stream().map(IndexFile::digest).collect(Collectors.joining()));
    }
}
