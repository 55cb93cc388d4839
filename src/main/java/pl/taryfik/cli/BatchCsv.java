package pl.taryfik.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import pl.taryfik.io.report.CsvText;
import pl.taryfik.text.Texts;

/** A batch as a table for a spreadsheet. */
final class BatchCsv implements BatchTable<BatchRow> {
    /** The columns by which an earlier table is known. */
    static final List<String> FIRST_COLUMNS = List.of("file", "customer", "sale", "distribution", "group");

    private static final List<String> FIGURES =
            List.of("sale", "distribution", "group", "from", "to", "kwh", "net", "vat", "gross", "extra");

    private final CsvText csv;
    private final Texts texts;
    private final int width;

    BatchCsv(CsvText csv, Texts texts, boolean comparison) throws IOException {
        this.csv = csv;
        this.texts = texts;
        this.width = FIGURES.size() - (comparison ? 0 : 1);
        csv.row(BatchTable.headings(
                texts,
                Stream.of(List.of("file", "customer"), FIGURES.subList(0, width), List.of("warnings", "error"))
                        .flatMap(List::stream)));
    }

    @Override
    public void add(BatchRow row) throws IOException {
        List<Object> cells = new ArrayList<>(List.of(row.file(), row.customer()));
        String remarks = String.join(" ", row.remarks());
        BatchRow.Figures bill = row.figures();
        if (bill == null) {
            cells.addAll(Collections.nCopies(width + 1, ""));
            cells.add(remarks);
        } else {
            cells.addAll(List.<Object>of(
                            bill.sale(),
                            bill.distribution(),
                            bill.group(),
                            bill.period().from(),
                            bill.period().to(),
                            bill.kwh(),
                            bill.net(),
                            bill.vat(),
                            bill.gross(),
                            bill.extra())
                    .subList(0, width));
            cells.addAll(List.of(
                    bill.credited(texts)
                            .map(words -> (Terminal.plain(words) + " " + remarks).strip())
                            .orElse(remarks),
                    ""));
        }
        csv.row(cells);
    }

    @Override
    public void finish() throws IOException {
        csv.flush();
    }
}
