package pl.taryfik.io.invoice.reading;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Money;
import pl.taryfik.io.invoice.reading.line.Figures;
import pl.taryfik.io.invoice.reading.line.Sums;

/**
 * What a data file says in fields of its own. Its lines come first for the period.
 *
 * @param seller the seller's name
 * @param totals for a correction, its differences
 * @param replaced the rows that a correction replaces, where they are not among its lines
 * @param deposit what a prosumer's deposit paid
 */
public record Header(
        String seller,
        @Nullable DateRange period,
        @Nullable LocalDate issued,
        boolean correction,
        @Nullable Sums totals,
        List<Figures> replaced,
        @Nullable Money deposit) {

    /**
     * The totals of the corrected rows: the differences plus the old rows. The old VAT is not given, so it is worked
     * out from the old rows' sum, or row by row where that is how the new VAT comes out.
     */
    @Nullable
    Sums totalsFor(List<Figures> rows, List<Figures> oldLines) {
        if (totals == null || !correction) {
            return totals;
        }
        List<Figures> old = oldLines.isEmpty() ? replaced : oldLines;
        Money net = totals.net().plus(Money.sum(old, Figures::net));
        Money rowsNet = Money.sum(rows, Figures::net);
        if (totals.net().equals(rowsNet) && !net.equals(rowsNet)) {
            return totals;
        }
        if (old.isEmpty() || totals.vat() == null || old.stream().anyMatch(row -> row.vatPercent() == null)) {
            return old.isEmpty() ? null : Sums.netOnly(net);
        }
        Money vat = totals.vat().plus(vatOnSum(old));
        Money byRow = totals.vat().plus(vatByRow(old));
        vat = !vat.equals(vatOnSum(rows)) && byRow.equals(vatByRow(rows)) ? byRow : vat;
        return new Sums(net, vat, net.plus(vat));
    }

    private static Money vatOnSum(List<Figures> rows) {
        return Money.sum(
                rows.stream().collect(Collectors.groupingBy(Header::percent)).entrySet(),
                rate -> Money.sum(rate.getValue(), Figures::net).percent(rate.getKey()));
    }

    private static Money vatByRow(List<Figures> rows) {
        return Money.sum(
                rows,
                row -> row.gross()
                        ? row.amount().minus(row.net())
                        : row.amount().percent(percent(row)));
    }

    private static BigDecimal percent(Figures row) {
        return requireNonNullElse(row.vatPercent(), BigDecimal.ZERO).stripTrailingZeros();
    }
}
