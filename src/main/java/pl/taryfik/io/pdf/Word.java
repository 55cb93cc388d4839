package pl.taryfik.io.pdf;

/**
 * Letters with no space between them. Positions are in points from the top left corner of the page, once the page is
 * turned so that the word reads from left to right.
 *
 * @param y of the baseline; it grows downwards
 * @param size of the type
 */
public record Word(String text, float left, float right, float y, float size) {}
