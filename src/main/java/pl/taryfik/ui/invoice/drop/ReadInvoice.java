package pl.taryfik.ui.invoice.drop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.cases.invoice.Filling;
import pl.taryfik.io.invoice.reading.Reading;

/**
 * An invoice as it was read. Its file's name and its own words may name a person, so they stay in memory.
 *
 * @param sheet the case that it fills
 */
public record ReadInvoice(String name, String text, Reading reading, CaseSheet sheet, Audit audit) {
    static ReadInvoice of(Library library, String name, String text, Reading reading) {
        Case filled = Filling.of(library, reading.invoice());
        return new ReadInvoice(name, text, reading, CaseSheet.of(filled), Audit.of(library, filled));
    }

    /** The invoice's own words for each of these rows, which the user may have corrected; empty for an added row. */
    public List<String> wordsFor(List<PrintedRow> rows) {
        List<PrintedRow> read = audit.printed().rows();
        List<String> words = new ArrayList<>();
        int next = 0;
        for (PrintedRow row : rows) {
            int found = read.subList(next, read.size()).indexOf(row);
            // A row that was not read as it stands is the next one corrected, unless that one is still there.
            int place = found >= 0
                    ? next + found
                    : next < read.size() && row.isItemised() && !rows.contains(read.get(next)) ? next : -1;
            words.add(
                    place < 0 || place >= reading.rowTexts().size()
                            ? ""
                            : reading.rowTexts().get(place));
            next = Math.max(next, place + 1);
        }
        return words;
    }

    public Optional<DateRange> period() {
        return Optional.ofNullable(reading.invoice().period());
    }

    @Override
    public String toString() {
        return reading.toString();
    }
}
