package dev.sheaf.api.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.api.problem.Warnings;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells from a file's bytes how it was saved. */
final class Encodings {
    /** Text in UTF-16 has a zero in each space, line end and ASCII sign, so one shows within this many bytes. */
    private static final int NEAR = 128;

    private static final int SAMPLE = 8192;
    private static final char REPLACEMENT = '\uFFFD';
    private static final char MARK = '\uFEFF';

    private Encodings() {}

    /** The text without its byte-order mark. Where the encoding is a guess, a warning names the first character in doubt. */
    static String decode(String file, byte[] bytes) {
        String text = new String(bytes, UTF_8);
        if (text.indexOf(REPLACEMENT) >= 0 || hasEarlyZero(bytes)) {
            Charset wide = wide(bytes);
            text = wide != null ? strictly(file, bytes, wide) : narrow(file, bytes, text);
        }
        return withoutMarks(text);
    }

    /** Whether the bytes are text in one of the encodings, rather than a picture, a font or the like. */
    static boolean isText(byte[] bytes) {
        Charset wide = wide(bytes);
        String start = start(bytes, wide == null ? ISO_8859_1 : wide);
        // A PDF can look like text, but it counts its bytes.
        return !start.startsWith("%PDF-") && !hasControls(start);
    }

    static String withLineFeeds(String text) {
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static boolean hasEarlyZero(byte[] bytes) {
        for (int i = Math.min(bytes.length, NEAR) - 1; i >= 0; i--) {
            if (bytes[i] == 0) {
                return true;
            }
        }
        return false;
    }

    /** A tool that adds a mark does not always look for one. */
    private static String withoutMarks(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == MARK) {
            start++;
        }
        return text.substring(start);
    }

    /** UTF-16 or UTF-32 in one of its byte orders; null for anything else. */
    private static @Nullable Charset wide(byte[] bytes) {
        int first = bytes.length < 4 ? 0 : ByteBuffer.wrap(bytes).getInt();
        if (first == 0xfffe0000 || first == 0xfeff) {
            return Charset.forName(first == 0xfeff ? "UTF-32BE" : "UTF-32LE");
        }
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        if (mark == 0xfeff || mark == 0xfffe) {
            return mark == 0xfeff ? UTF_16BE : UTF_16LE;
        }
        int evenZeros = 0;
        int oddZeros = 0;
        for (int i = 0; i + 1 < Math.min(bytes.length, SAMPLE); i += 2) {
            evenZeros += bytes[i] == 0 ? 1 : 0;
            oddZeros += bytes[i + 1] == 0 ? 1 : 0;
        }
        if (evenZeros == oddZeros || bytes.length % 2 != 0) {
            return null;
        }
        // A stray zero in UTF-8 makes neither line ends nor mostly Latin letters of its neighbours.
        Charset order = evenZeros > oddZeros ? UTF_16BE : UTF_16LE;
        String start = start(bytes, order);
        boolean isLatin = Math.max(evenZeros, oddZeros) * 2 > start.length();
        boolean hasLines = evenZeros + oddZeros > 1 && (start.indexOf('\n') >= 0 || start.indexOf('\r') >= 0);
        // Bytes that are no text soon fall among the characters for private use.
        boolean isSound = start.chars().noneMatch(c -> Character.getType(c) == Character.PRIVATE_USE);
        return (isLatin || hasLines && isSound) && !hasControls(start) ? order : null;
    }

    private static String start(byte[] bytes, Charset charset) {
        return new String(bytes, 0, Math.min(bytes.length, SAMPLE), charset);
    }

    private static boolean hasControls(String text) {
        return text.chars().anyMatch(c -> c < ' ' && "\t\n\f\r".indexOf(c) < 0);
    }

    private static String strictly(String file, byte[] bytes, Charset charset) {
        CharBuffer sound = CharBuffer.allocate(bytes.length);
        if (charset.newDecoder().decode(ByteBuffer.wrap(bytes), sound, true).isError()) {
            warn(file, sound.flip().toString(), "this file is in " + charset + ", but is damaged here");
        }
        return new String(bytes, charset);
    }

    /** UTF-8, in which stray bytes are taken as pasted from Windows-1252; or Windows-1252 throughout, if those are the most. */
    private static String narrow(String file, byte[] bytes, String asUtf8) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder decoder = UTF_8.newDecoder();
        String western = new String(bytes, Charset.forName("windows-1252"));
        int strays = 0;
        int firstByte = 0;
        int firstChar = 0;
        for (CoderResult result = decoder.decode(in, out, true);
                result.isError();
                result = decoder.decode(in, out, true)) {
            if (strays++ == 0) {
                firstByte = in.position();
                firstChar = out.position();
            }
            out.put(western.charAt(in.position()));
            in.get();
        }
        if (strays == 0) {
            return asUtf8;
        }
        Charset declared = declared(western);
        if (declared != null) {
            return strictly(file, bytes, declared);
        }
        String mixed = out.flip().toString();
        boolean isMixed =
                mixed.charAt(0) == MARK || mixed.chars().filter(c -> c > 127).count() >= 2L * strays;
        warn(
                file,
                isMixed ? mixed.substring(0, firstChar) : western.substring(0, firstByte),
                String.format(
                        Locale.ROOT,
                        "this file is not %s read as Windows-1252, where the byte %02X is \"%c\"",
                        isMixed ? "UTF-8 throughout, so its stray bytes are" : "UTF-8, so it is",
                        bytes[firstByte],
                        western.charAt(firstByte)));
        return isMixed ? mixed : western;
    }

    /** The encoding that an XML declaration or a style sheet's first rule names, if it is known and no form of Unicode. */
    private static @Nullable Charset declared(String text) {
        Matcher name = Pattern.compile(
                        "(?:<\\?xml[^>]{1,100}encoding=|@charset )[\"'](?!(?i)utf)(\\w[\\w.-]{0,40})[\"']")
                .matcher(text);
        return name.lookingAt() && name.group(1).charAt(0) != '_' && Charset.isSupported(name.group(1))
                ? Charset.forName(name.group(1))
                : null;
    }

    private static void warn(String file, String before, String message) {
        String lines = withLineFeeds(withoutMarks(before));
        Warnings.warn(SourceText.of(file, lines).locate(lines.length()), message, "save it as UTF-8");
    }
}
