package dev.sheaf.plugin.remote;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** A server's answer. The headers' names are in lower case. */
record Reply(int status, Map<String, List<String>> headers, byte[] body, Instant received) {
    String header(String name) {
        return String.join(", ", headers.getOrDefault(name, List.of()));
    }

    boolean isSuccess() {
        return status / 100 == 2;
    }

    /** The time from this answer to the date in a header. */
    Optional<Duration> until(String header) {
        try {
            return Optional.of(Duration.between(
                    received, ZonedDateTime.parse(header(header), DateTimeFormatter.RFC_1123_DATE_TIME)));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    /** This answer as a 304 has confirmed it. */
    Reply renewed(Reply confirmation) {
        Map<String, List<String>> merged = new TreeMap<>(confirmation.headers);
        merged.keySet().removeIf(name -> name.startsWith("content-"));
        headers.forEach(merged::putIfAbsent);
        return new Reply(status, merged, body, confirmation.received);
    }

    /** Java's client drops the server's own phrase. */
    String statusLine() {
        return (status + " "
                        + switch (status) {
                            case 200 -> "OK";
                            case 201 -> "Created";
                            case 202 -> "Accepted";
                            case 204 -> "No Content";
                            case 206 -> "Partial Content";
                            case 304 -> "Not Modified";
                            case 400 -> "Bad Request";
                            case 401 -> "Unauthorized";
                            case 403 -> "Forbidden";
                            case 404 -> "Not Found";
                            case 405 -> "Method Not Allowed";
                            case 408 -> "Request Timeout";
                            case 410 -> "Gone";
                            case 429 -> "Too Many Requests";
                            case 500 -> "Internal Server Error";
                            case 501 -> "Not Implemented";
                            case 502 -> "Bad Gateway";
                            case 503 -> "Service Unavailable";
                            case 504 -> "Gateway Timeout";
                            default -> "";
                        })
                .strip();
    }

    /** What templates see as {@code .Data}. */
    Map<String, Object> data(List<String> wantedHeaders) {
        Map<String, List<String>> shown = new TreeMap<>();
        for (String name : wantedHeaders) {
            String lower = name.toLowerCase(Locale.ROOT);
            List<String> values = headers.get(lower);
            if (values != null) {
                shown.put(
                        Pattern.compile("(^|-)[a-z]").matcher(lower).replaceAll(start -> start.group()
                                .toUpperCase(Locale.ROOT)),
                        values);
            }
        }
        String length = header("content-length");
        return new TreeMap<>(Map.of(
                "StatusCode",
                (long) status,
                "Status",
                statusLine(),
                "ContentType",
                header("content-type"),
                "ContentLength",
                length.matches("\\d{1,18}") ? Long.parseLong(length) : -1L,
                "TransferEncoding",
                headers.getOrDefault("transfer-encoding", List.of()),
                "Headers",
                shown));
    }

    byte[] encode() {
        StringBuilder head = new StringBuilder(status + "\n" + received + "\n");
        headers.forEach((name, values) -> values.forEach(value ->
                head.append(name).append(' ').append(value.replace('\n', ' ')).append('\n')));
        byte[] text = head.toString().getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(Integer.BYTES + text.length + body.length)
                .putInt(text.length)
                .put(text)
                .put(body)
                .array();
    }

    static Reply decode(byte[] stored) {
        int length = ByteBuffer.wrap(stored).getInt();
        List<String> lines = List.of(new String(stored, Integer.BYTES, length, StandardCharsets.UTF_8).split("\n"));
        Map<String, List<String>> headers = new TreeMap<>();
        for (String line : lines.subList(2, lines.size())) {
            int space = line.indexOf(' ');
            headers.computeIfAbsent(line.substring(0, space), name -> new ArrayList<>())
                    .add(line.substring(space + 1));
        }
        return new Reply(
                Integer.parseInt(lines.get(0)),
                headers,
                Arrays.copyOfRange(stored, Integer.BYTES + length, stored.length),
                Instant.parse(lines.get(1)));
    }
}
