package pl.taryfik.io.invoice.page;

/**
 * A letter on a page, in points. The page is turned so that the letter's line runs along x; y grows downwards.
 *
 * @param y of the baseline
 * @param em the width of its font's square, which is {@code size} unless the type is narrowed
 * @param fixedPitch whether its font's space is as wide as a letter
 */
record Glyph(String text, float x, float y, float width, float size, float em, boolean fixedPitch) {
    /** Stands for a shape whose font does not say which letter it is. */
    static final String UNKNOWN = "\uFFFD";

    float right() {
        return x + width;
    }

    boolean isSpace() {
        return text.isBlank();
    }
}
