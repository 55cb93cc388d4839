package pl.taryfik.ui.invoice.drop;

import java.util.Optional;
import pl.taryfik.calc.core.DateRange;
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
public record ReadInvoice(String name, Reading reading, CaseSheet sheet, Audit audit) {
    static ReadInvoice of(Library library, String name, Reading reading) {
        CaseSheet sheet = Filling.of(library, reading.invoice());
        return new ReadInvoice(name, reading, sheet, Audit.of(library, sheet));
    }

    public Optional<DateRange> period() {
        return Optional.ofNullable(reading.invoice().period());
    }

    @Override
    public String toString() {
        return reading.toString();
    }
}
