package pl.taryfik.io.pdf;

import java.util.List;

/**
 * The text of a page that runs in one direction, with the rules of its tables in the same coordinates.
 *
 * @param degrees the direction, anticlockwise from the page's own x axis
 * @param rows from top to bottom
 */
public record Block(int degrees, List<Row> rows, Rules rules) {}
