package pl.taryfik.io.invoice.page;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import pl.taryfik.calc.core.InputException;

/** The lines of a PDF's text layer. Every fault is an {@link InputException} that quotes nothing of the file. */
public final class PdfText {
    public static final String LOCKED = "pages.locked";
    public static final String WRONG_PASSWORD = "pages.wrong-password";

    /** A scanner's stamp is shorter than this, and an invoice far longer. */
    private static final int STAMP_LETTERS = 100;

    private static final int HEADER_WITHIN = 1024;

    private PdfText() {}

    /** Where the PDF starts, or -1. Some servers put a few bytes before it. */
    public static int start(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, HEADER_WITHIN), StandardCharsets.ISO_8859_1)
                .indexOf("%PDF-");
    }

    /** The lines of all pages; {@code progress} is told the part of them done, from 0 to 1. */
    public static List<Line> lines(byte[] bytes, String password, DoubleConsumer progress) {
        try {
            return read(whole(bytes), password, progress);
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // PDFBox meets a malformed object with any exception at all.
            Limit.stopIfInterrupted();
            throw damaged();
        } catch (StackOverflowError | OutOfMemoryError e) {
            // The last resort, for the parts of PDFBox that no limit reaches. All that was built is garbage now.
            throw InputException.of("pages.too-complex");
        }
    }

    static InputException damaged() {
        return InputException.of("pages.damaged");
    }

    /** The bytes from the header to the end mark. Objects after the last mark are a part that was cut short. */
    private static byte[] whole(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        int start = Math.max(0, start(bytes));
        int end = text.lastIndexOf("%%EOF");
        if (end < start || text.indexOf(" obj", end) >= 0) {
            throw InputException.of("pages.cut-off");
        }
        return Arrays.copyOfRange(bytes, start, end + "%%EOF".length());
    }

    private static List<Line> read(byte[] bytes, String password, DoubleConsumer progress) throws IOException {
        Budget budget = new Budget();
        List<PdfFile.Page> pages = pages(bytes, password, budget);
        if (pages.isEmpty()) {
            throw damaged();
        }
        PdfFonts fonts = new PdfFonts(budget);
        List<Line> lines = new ArrayList<>();
        boolean pictured = false;
        for (int index = 0; index < pages.size(); index++) {
            PdfPage page = new PdfPage(pages.get(index), fonts, budget);
            lines.addAll(page.lines());
            pictured |= page.hasPicture();
            progress.accept((index + 1.0) / pages.size());
        }
        long known = count(lines, Character::isLetterOrDigit);
        long unknown = count(lines, c -> c == Glyph.UNKNOWN.charAt(0));
        if (unknown * 4 > known || known * 4 < count(lines, c -> c != ' ' && "._-=*|".indexOf(c) < 0)) {
            throw InputException.of("pages.no-letters");
        } else if (known == 0 || (pictured && known < STAMP_LETTERS)) {
            throw InputException.of("pages.scan");
        }
        return lines;
    }

    /** A password is tried only where one is needed, so that one password serves a folder of mixed files. */
    private static List<PdfFile.Page> pages(byte[] bytes, String password, Budget budget) throws IOException {
        try {
            return new PdfFile(bytes, "", budget).pages();
        } catch (InputException e) {
            if (password.isEmpty() || !e.reason().key().equals(LOCKED)) {
                throw e;
            }
            return new PdfFile(bytes, password, budget).pages();
        }
    }

    private static long count(List<Line> lines, IntPredicate kind) {
        return lines.stream()
                .flatMapToInt(line -> line.text().chars())
                .filter(kind)
                .count();
    }
}
