package pl.taryfik.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.text.Texts;

/** A batch as aligned text. The widths are fixed beforehand, since rows are printed as they come. */
final class BatchText implements BatchTable<BatchRow> {
    private static final int WIDEST_NAME = 48;

    private final Terminal terminal;
    private final boolean comparison;
    private final int nameWidth;
    private String file = "";
    private List<String> untold = List.of();
    private List<String> told = List.of();

    BatchText(Terminal terminal, boolean comparison, int longestName) {
        this.terminal = terminal;
        this.comparison = comparison;
        this.nameWidth = Math.max(4, Math.min(longestName, WIDEST_NAME));
        print(BatchTable.headings(
                terminal.texts(), Stream.of("file", "group", "period", "kwh", "net", "gross", "extra", "tariffs")));
    }

    @Override
    public void add(BatchRow row) {
        if (!row.file().equals(file)) {
            tellNotes();
            file = row.file();
        }
        Texts texts = terminal.texts();
        BatchRow.Figures bill = row.figures();
        if (bill == null) {
            terminal.line(padded(row.file()) + "  " + texts.get("batch.column.error") + ": "
                    + row.remarks().get(0));
        } else {
            print(List.of(
                    row.file(),
                    bill.group(),
                    texts.of(bill.period()),
                    texts.of(bill.kwh()),
                    texts.of(bill.net()),
                    texts.of(bill.gross()),
                    texts.signed(bill.extra()),
                    Stream.of(bill.sale(), bill.distribution())
                                    .filter(id -> !id.isEmpty())
                                    .distinct()
                                    .collect(Collectors.joining(" + "))
                            + bill.credited(texts).map(words -> "  " + words).orElse("")));
            untold = row.remarks();
        }
        terminal.out().flush();
    }

    @Override
    public void finish() {
        tellNotes();
    }

    // Like files give like notes, and a thousand copies would bury the table.
    private void tellNotes() {
        if (!untold.isEmpty()) {
            (untold.equals(told) ? List.of(terminal.texts().get("batch.as-above")) : untold)
                    .forEach(remark -> terminal.line("    ! " + remark));
            told = untold;
            untold = List.of();
        }
    }

    private void print(List<String> cells) {
        terminal.line(String.format(
                Locale.ROOT,
                "%s  %-9s  %-21s  %10s  %15s  %15s%s  %s",
                padded(cells.get(0)),
                cells.get(1),
                cells.get(2),
                cells.get(3),
                cells.get(4),
                cells.get(5),
                comparison ? String.format(Locale.ROOT, "  %15s", cells.get(6)) : "",
                cells.get(7)));
    }

    private String padded(String name) {
        return name + " ".repeat(Math.max(0, nameWidth - name.length()));
    }
}
