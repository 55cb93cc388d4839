package pl.taryfik.calc.invoice;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Charge;

/**
 * The rows and totals of an invoice, whole or in part. The totals are those of the settlement, without forecasts,
 * interest and payments; each is null where it is not known.
 *
 * @param yearlyKwh the use over a year that the invoice states
 * @param estimated whether the closing reading is an estimate
 * @param confirmed whether a person has typed the figures, or has compared what was read with the invoice
 */
public record PrintedBill(
        List<PrintedRow> rows,
        @Nullable Money net,
        @Nullable Money vat,
        @Nullable Money gross,
        @Nullable BigDecimal yearlyKwh,
        boolean estimated,
        Set<Flaw> flaws,
        boolean confirmed) {
    public PrintedBill(
            List<PrintedRow> rows,
            @Nullable Money net,
            @Nullable Money vat,
            @Nullable Money gross,
            @Nullable BigDecimal yearlyKwh,
            boolean estimated) {
        this(rows, net, vat, gross, yearlyKwh, estimated, Set.of(), false);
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

    /** Whether it is one whole bill in złoty, with all of its rows. */
    public boolean isWhole() {
        return addsUp() && flaws.stream().noneMatch(Flaw::barsVerdict);
    }

    /** Whether it has rows, and each with its quantity and rate. */
    public boolean isItemised() {
        return !rows.isEmpty() && rows.stream().allMatch(PrintedRow::isItemised);
    }

    public List<PrintedRow> of(Charge charge) {
        return rows.stream().filter(row -> row.charge() == charge).toList();
    }

    public PrintedBill with(List<PrintedRow> others) {
        return new PrintedBill(List.copyOf(others), net, vat, gross, yearlyKwh, estimated, flaws, confirmed);
    }

    public PrintedBill totalling(@Nullable Money otherNet, @Nullable Money otherVat, @Nullable Money otherGross) {
        return new PrintedBill(rows, otherNet, otherVat, otherGross, yearlyKwh, estimated, flaws, confirmed);
    }

    public PrintedBill flawed(Set<Flaw> found) {
        return new PrintedBill(rows, net, vat, gross, yearlyKwh, estimated, Set.copyOf(found), confirmed);
    }

    public PrintedBill asConfirmed() {
        return new PrintedBill(rows, net, vat, gross, yearlyKwh, estimated, flaws, true);
    }
}
