package pl.taryfik.io.invoice;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.taryfik.invoices.Invoices;
import pl.taryfik.invoices.Layout;
import pl.taryfik.invoices.Printed;
import pl.taryfik.invoices.Printer;
import pl.taryfik.io.pdf.RawPdf;

/** One bill, of 405.30 zł, as each kind of file. */
public final class InvoiceSamples {
    private static final Printed BILL = Printed.of(Invoices.HOUSEHOLD);
    static final String TEXT = Invoices.text(BILL);
    static final String XML = new Printer(Layout.KSEF_ROWS, 0).text(BILL);

    private InvoiceSamples() {}

    public static List<byte[]> all() {
        return List.of(
                pdf(),
                plainPdf(),
                TEXT.getBytes(StandardCharsets.UTF_8),
                XML.getBytes(StandardCharsets.UTF_8),
                new Printer(Layout.KSEF_ATTACHMENT, 0).text(BILL).getBytes(StandardCharsets.UTF_8));
    }

    /** Compressed, with an embedded font. */
    static byte[] pdf() {
        return new Printer(Layout.TAURON, 0).pdf(BILL);
    }

    /** With no checksum to stop a changed byte on its way to the reader. */
    private static byte[] plainPdf() {
        List<String> lines = TEXT.replace("\t", "   ")
                .replaceAll("[^\\n -~ąćęłńóśźż]", " ")
                .lines()
                .toList();
        return RawPdf.of(IntStream.range(0, lines.size())
                .mapToObj(line -> RawPdf.text(20, 820 - 8 * line, 6, lines.get(line)))
                .collect(Collectors.joining()));
    }
}
