package dev.sheaf.core.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * One call of the resident process, in a form that a shell can speak. A {@link Listener} connects the two sides.
 *
 * <p>The request is a row of fields that each end in a zero byte: the variables as {@code NAME=VALUE}, an empty field, the working folder,
 * {@code interactive} or {@code plain}, the number of arguments, and the arguments. The caller then stays connected while it waits.
 *
 * <p>The reply is lines. {@code O} starts a line of standard output and {@code E} one of standard error; {@code o} and {@code e} start
 * text without a line end. The last is {@code =} and the exit code, {@code busy} or {@code outdated}.
 */
final class Call {
    record Request(Map<String, String> variables, String folder, boolean isInteractive, List<String> words) {}

    private final InputStream request;
    private final OutputStream reply;
    private final CompletableFuture<Boolean> accepted = new CompletableFuture<>();

    Call(InputStream request, OutputStream reply) {
        this.request = new BufferedInputStream(request);
        this.reply = new BufferedOutputStream(reply);
    }

    /** What a caller sends. */
    static byte[] encode(Request request) {
        List<String> fields = new ArrayList<>();
        request.variables().forEach((name, value) -> fields.add(name + "=" + value));
        fields.addAll(List.of("", request.folder(), request.isInteractive() ? "interactive" : "plain"));
        fields.add(String.valueOf(request.words().size()));
        fields.addAll(request.words());
        return (String.join("\0", fields) + "\0").getBytes(UTF_8);
    }

    /** Prints a reply for its caller, and gives what follows the {@code =} of its last line. */
    static String show(InputStream reply, PrintStream out, PrintStream err) throws IOException {
        InputStream lines = new BufferedInputStream(reply);
        while (true) {
            int mark = lines.read();
            byte[] text = readUpTo('\n', lines);
            if (mark == '=') {
                return new String(text, UTF_8);
            }
            PrintStream stream = Character.toUpperCase(mark) == 'O' ? out : err;
            stream.writeBytes(text);
            if (Character.isUpperCase(mark)) {
                stream.write('\n');
            }
        }
    }

    Request read() throws IOException {
        Map<String, String> variables = new HashMap<>();
        for (String entry = field(); !entry.isEmpty(); entry = field()) {
            int sign = entry.indexOf('=');
            if (sign > 0) {
                variables.put(entry.substring(0, sign), entry.substring(sign + 1));
            }
        }
        String folder = field();
        boolean isInteractive = field().equals("interactive");
        List<String> words = new ArrayList<>();
        for (int left = Integer.parseInt(field()); left > 0; left--) {
            words.add(field());
        }
        return new Request(Map.copyOf(variables), folder, isInteractive, words);
    }

    private String field() throws IOException {
        return new String(readUpTo(0, request), UTF_8);
    }

    private static byte[] readUpTo(int end, InputStream stream) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int next = stream.read(); next != end; next = stream.read()) {
            if (next < 0) {
                throw new EOFException("the other side hung up");
            }
            bytes.write(next);
        }
        return bytes.toByteArray();
    }

    /** Returns when the caller has hung up, or has died. */
    void awaitHangUp() {
        try {
            request.transferTo(OutputStream.nullOutputStream());
        } catch (IOException connectionReset) {
            return;
        }
    }

    /** Until this is called, whoever prints or gives an exit code waits. */
    void accept() {
        accepted.complete(true);
    }

    void exit(int code) throws IOException {
        accepted.join();
        end(String.valueOf(code));
    }

    PrintStream out() {
        return stream('O');
    }

    PrintStream err() {
        return stream('E');
    }

    synchronized void end(String result) throws IOException {
        reply.write(("=" + result + "\n").getBytes(UTF_8));
        reply.flush();
    }

    private PrintStream stream(char mark) {
        OutputStream marked = new OutputStream() {
            @Override
            public void write(int single) throws IOException {
                write(new byte[] {(byte) single}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                accepted.join();
                send(mark, bytes, from, from + length);
            }
        };
        return new PrintStream(marked, true, UTF_8);
    }

    private synchronized void send(char mark, byte[] bytes, int from, int to) throws IOException {
        int start = from;
        while (start < to) {
            int end = start;
            while (end < to && bytes[end] != '\n') {
                end++;
            }
            reply.write(end < to ? mark : Character.toLowerCase(mark));
            reply.write(bytes, start, end - start);
            reply.write('\n');
            start = end + 1;
        }
        reply.flush();
    }
}
