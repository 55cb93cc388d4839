package pl.taryfik.io.pdf;

import java.util.List;

/**
 * The text of one page.
 *
 * @param number from 1
 * @param blocks first the text that runs the way most of it does, however the page is turned; then any watermark and
 *     the text along the margins. A page without text has none.
 * @param pictured whether the page draws a picture
 */
public record Page(int number, List<Block> blocks, boolean pictured) {
    /** A scanner's stamp or a running header is shorter than this, and a page of text far longer. */
    static final int STAMP_LETTERS = 100;

    /** Whether the page is a picture with at most a stamp or a header as text. What the picture says is not read. */
    public boolean isScan() {
        return pictured
                && words().stream()
                                .flatMapToInt(word -> word.text().chars())
                                .filter(Character::isLetterOrDigit)
                                .limit(STAMP_LETTERS)
                                .count()
                        < STAMP_LETTERS;
    }

    /** Block by block, in the order of reading. */
    public List<Word> words() {
        return blocks.stream()
                .flatMap(block -> block.rows().stream())
                .flatMap(row -> row.cells().stream())
                .flatMap(cell -> cell.words().stream())
                .toList();
    }
}
