package pl.taryfik.calc.invoice;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Charge;

/**
 * The part of an invoice that is checked, and that a case keeps. The totals are those of the settlement, without
 * forecasts, interest and payments; each is null where it is not printed.
 *
 * @param yearlyKwh the use over a year that the invoice states
 * @param estimated whether the closing reading is an estimate
 */
public record PrintedBill(
        List<PrintedRow> rows,
        @Nullable Money net,
        @Nullable Money vat,
        @Nullable Money gross,
        @Nullable BigDecimal yearlyKwh,
        boolean estimated,
        Set<Flaw> flaws) {
    public PrintedBill(
            List<PrintedRow> rows,
            @Nullable Money net,
            @Nullable Money vat,
            @Nullable Money gross,
            @Nullable BigDecimal yearlyKwh,
            boolean estimated) {
        this(rows, net, vat, gross, yearlyKwh, estimated, Set.of());
    }

    public PrintedBill flawed(Set<Flaw> found) {
        return new PrintedBill(rows, net, vat, gross, yearlyKwh, estimated, Set.copyOf(found));
    }

    public Money rowsNet() {
        return Money.sum(rows, PrintedRow::net);
    }

    /** Whether the rows give the net total. The net of a gross row is only known to a grosz. */
    public boolean addsUp() {
        BigDecimal leeway =
                BigDecimal.valueOf(rows.stream().filter(PrintedRow::gross).count(), 2);
        return net != null && net.minus(rowsNet()).abs().amount().compareTo(leeway) <= 0;
    }

    public List<PrintedRow> of(Charge charge) {
        return rows.stream().filter(row -> row.charge() == charge).toList();
    }

    public PrintedBill with(List<PrintedRow> others) {
        return new PrintedBill(others, net, vat, gross, yearlyKwh, estimated, flaws);
    }
}
