package pl.taryfik.io.invoice.page;

import java.util.List;
import java.util.regex.Pattern;
import pl.taryfik.io.pdf.Limit;
import pl.taryfik.io.text.Letters;
import pl.taryfik.io.text.WrongCodePage;

/** Pasted text, or a text file's, as lines. A tab or a run of spaces parts cells. */
public final class PlainText {
    private static final Pattern LINE_END = Pattern.compile("\\R");
    private static final Pattern WORD_BREAK = Pattern.compile("(?<=[\\p{L}\\p{M}])\\u00AD\\R?(?=\\p{L})");
    private static final Pattern CELL_GAP = Pattern.compile("[\\t ]{2,}+|\\t");

    private PlainText() {}

    public static List<Line> lines(String text) {
        Limit.TEXT_LETTERS.check(text.length());
        String polish = WrongCodePage.shows(text) ? WrongCodePage.mended(text) : text;
        // Outside a word, a soft hyphen is a minus or a dash that some PDF reader copied wrongly.
        return LINE_END.splitAsStream(WORD_BREAK.matcher(polish).replaceAll("").replace('\u00AD', '-'))
                .map(PlainText::line)
                .filter(line -> !line.cells().isEmpty())
                .toList();
    }

    private static Line line(String text) {
        Limit.stopIfInterrupted();
        return new Line(CELL_GAP.splitAsStream(Letters.composed(Letters.plain(text)))
                .map(String::strip)
                .filter(cell -> !cell.isEmpty())
                .toList());
    }
}
