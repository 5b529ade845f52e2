package dev.sheaf.api.image;

/** How new pixels are worked out when a picture is scaled. A backend that lacks one uses the closest that it has. */
public enum Resampling {
    NEAREST_NEIGHBOR,
    BOX,
    LINEAR,
    HERMITE,
    MITCHELL_NETRAVALI,
    CATMULL_ROM,
    B_SPLINE,
    GAUSSIAN,
    LANCZOS,
    HANN,
    HAMMING,
    BLACKMAN,
    BARTLETT,
    WELCH,
    COSINE
}
