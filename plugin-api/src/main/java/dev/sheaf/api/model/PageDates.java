package dev.sheaf.api.model;

import dev.sheaf.api.data.Dates;
import java.time.ZonedDateTime;

/** A page's four dates. One that is not set is {@link Dates#ZERO}. */
public record PageDates(
        ZonedDateTime date, ZonedDateTime lastmod, ZonedDateTime publishDate, ZonedDateTime expiryDate) {}
