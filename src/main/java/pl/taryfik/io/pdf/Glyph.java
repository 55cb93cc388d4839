package pl.taryfik.io.pdf;

/**
 * A letter on a page, in points. The page is turned so that the letter's line runs along x; y grows downwards.
 *
 * @param y of the baseline
 * @param em the width of its font's square, which is {@code size} unless the type is narrowed
 * @param fixedPitch whether its font's space is as wide as a letter
 */
record Glyph(String text, float x, float y, float width, float size, float em, boolean fixedPitch) {
    /** One glyph in place of this and those after it, up to an x. */
    Glyph reaching(float right, String whole) {
        return new Glyph(whole, x, y, Math.max(width, right - x), size, em, fixedPitch);
    }

    float right() {
        return x + width;
    }

    boolean isSpace() {
        return text.isBlank();
    }
}
