package dev.sheaf.plugin.pdf.typeset;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;

/**
 * A finished PDF, as it is cached.
 *
 * @param missing the code points that no font has
 */
public record PdfPart(byte[] pdf, Set<Integer> missing) {
    /** The bytes for the cache. */
    public byte[] encode() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(pdf.length + 1024);
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(missing.size());
            for (int character : missing) {
                out.writeInt(character);
            }
            out.write(pdf);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Undoes {@link #encode}. */
    public static PdfPart decode(byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            Set<Integer> missing = new HashSet<>();
            for (int left = in.readInt(); left > 0; left--) {
                missing.add(in.readInt());
            }
            return new PdfPart(in.readAllBytes(), missing);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
