package dev.sheaf.core.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;

/** How callers reach the resident process. What they then say is the same on every system: see {@link Call}. */
interface Listener {
    record Connection(InputStream request, OutputStream reply) implements Closeable {
        @Override
        public void close() throws IOException {
            try (reply) {
                request.close();
            }
        }
    }

    /** A caller that has announced itself. */
    interface Arrival {
        /** May wait for the caller, and fails if it has gone or is a stranger. */
        Connection open() throws IOException;
    }

    /** Passes on each arrival, for as long as the process lives. */
    void listen(Consumer<Arrival> arrivals) throws IOException;
}
