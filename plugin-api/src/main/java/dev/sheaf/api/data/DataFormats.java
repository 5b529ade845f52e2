package dev.sheaf.api.data;

import java.util.Optional;

/** The enabled {@link DataFormat}s; a service. */
public interface DataFormats {
    /** The format for a file extension or format name, such as {@code yml}. */
    Optional<DataFormat> find(String extension);
}
