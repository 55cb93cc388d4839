package pl.taryfik.io.invoice.page;

import java.util.List;
import java.util.function.DoubleConsumer;
import pl.taryfik.io.pdf.Pdf;

/** A PDF invoice as lines. Its faults are those of {@link Pdf}. */
public final class PdfText {
    private PdfText() {}

    /** The lines of all pages; {@code progress} is told the part of them done, from 0 to 1. */
    public static List<Line> lines(byte[] bytes, String password, DoubleConsumer progress) {
        return Pdf.pages(bytes, password, progress).stream()
                .flatMap(page -> page.blocks().stream())
                .flatMap(block -> WrappedRows.lines(block).stream())
                .toList();
    }
}
