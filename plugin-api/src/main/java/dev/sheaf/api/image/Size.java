package dev.sheaf.api.image;

/** The sides of a picture in pixels, each at least 1. */
public record Size(int width, int height) {
    public Size {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("a picture cannot be " + width + "x" + height);
        }
    }

    public long pixels() {
        return (long) width * height;
    }

    /** The size after a quarter turn. */
    public Size turned() {
        return new Size(height, width);
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
