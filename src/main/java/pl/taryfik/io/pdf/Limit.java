package pl.taryfik.io.pdf;

import java.util.concurrent.CancellationException;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;

/** The most that one document may hold. Each is far above a real invoice's or tariff's, and all together fit in 256 MB. */
public enum Limit {
    TEXT_LETTERS("pages.limit.letters", 1_000_000),
    PAGE_LETTERS("pages.limit.page-letters", 50_000),
    PAGE_LINES("pages.limit.page-lines", 1_000),
    PAGES("pages.limit.pages", 200),
    /** Inflated. Pictures are never opened, and a font's program only when nothing else names its letters. */
    STREAM_BYTES("pages.limit.stream", 8_000_000),
    /** A stream counts each time that it is used. */
    INFLATED_BYTES("pages.limit.inflated", 48_000_000),
    /** Of arrays and dictionaries, of the page tree, and of forms. */
    NESTING("pages.limit.nesting", 64),
    OBJECTS("pages.limit.objects", 500_000),
    OPERATORS("pages.limit.operators", 2_000_000),
    OPERANDS("pages.limit.operands", 20_000),
    /** Each drawing of a form counts. */
    FORMS("pages.limit.forms", 50_000),
    /** Straight lines that may be a table's. */
    RULES("pages.limit.rules", 1_000_000),
    FONTS("pages.limit.fonts", 1_000),
    /** Codes that the fonts give a letter or a width. */
    FONT_CODES("pages.limit.font-codes", 600_000),
    /** The last resort, for work that no count foresees. */
    SECONDS("pages.limit.seconds", 15);

    public static final int FILE_MEGABYTES = 20;

    private final String key;
    private final int most;

    Limit(String key, int most) {
        this.key = key;
        this.most = most;
    }

    public int most() {
        return most;
    }

    /** Also throws {@link CancellationException} once the thread is interrupted, since every long loop comes here. */
    public void check(long count) {
        stopIfInterrupted();
        if (count > most) {
            throw InputException.tooLarge("pages.too-much", Message.of(key, most));
        }
    }

    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
