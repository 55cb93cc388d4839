package pl.taryfik.cases.invoice;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.LinePlace;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;

/** The changes that a user makes to an invoice's rows, in typing it in or in correcting what was read. */
public final class InvoiceEdits {
    private InvoiceEdits() {}

    /** A row that the user has corrected is no longer in doubt. */
    public static Invoice replacing(Invoice invoice, int place, PrintedRow row) {
        return changed(invoice, rows -> rows.set(place, row.flawed(Set.of())));
    }

    public static Invoice without(Invoice invoice, int place) {
        return changed(invoice, rows -> rows.remove(place));
    }

    /** With an empty row at the end, taxed like the first. */
    public static Invoice withNewRow(Invoice invoice) {
        Optional<PrintedRow> first =
                invoice.printed().rows().stream().filter(PrintedRow::isItemised).findFirst();
        return changed(
                invoice,
                rows -> rows.add(new PrintedRow(
                        Charge.EXTRA,
                        null,
                        BigDecimal.ONE,
                        Unit.ITEM,
                        BigDecimal.ZERO,
                        Money.ZERO,
                        first.map(PrintedRow::vatPercent).orElse(null),
                        first.filter(PrintedRow::gross).isPresent())));
    }

    /** With the invoice's amount for one of the bill's lines; null takes it away. */
    public static Invoice beside(Invoice invoice, LinePlace line, @Nullable Money net) {
        return changed(invoice, rows -> {
            rows.removeIf(row -> row.line().equals(line));
            if (net != null) {
                rows.add(PrintedRow.beside(line, net));
            }
        });
    }

    /** With a whole row in place of the amount that was typed beside a line. Without that, the row gives its own. */
    public static Invoice itemising(Invoice invoice, LinePlace line, PrintedRow row) {
        return changed(invoice, rows -> {
            Money amount = rows.stream()
                    .filter(typed -> typed.line().equals(line))
                    .map(PrintedRow::amount)
                    .findFirst()
                    .orElse(Money.of(row.quantity().multiply(row.rate())));
            rows.removeIf(typed -> typed.line().equals(line));
            rows.add(row.priced(row.quantity(), row.rate(), amount));
        });
    }

    private static Invoice changed(Invoice invoice, Consumer<List<PrintedRow>> change) {
        List<PrintedRow> rows = new ArrayList<>(invoice.printed().rows());
        change.accept(rows);
        return invoice.with(invoice.printed().with(rows));
    }
}
