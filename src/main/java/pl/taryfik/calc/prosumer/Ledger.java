package pl.taryfik.calc.prosumer;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Zone;

/**
 * Where a prosumer's export went. Amounts are złote under net-billing and kWh under net-metering, and always
 * opening + credited = used + refunded + lost + closing.
 *
 * @param remaining what is left at the end, oldest first
 * @param covered under net-metering, the import of each zone that the bank covered
 */
public record Ledger(Prosumer prosumer, List<Row> rows, List<Remainder> remaining, Map<Zone, BigDecimal> covered) {
    /**
     * A calendar month's part of the period. An amount is credited in the row of its export.
     *
     * @param earning null under net-metering
     * @param payable what the credit could have paid for: gross energy, or import
     */
    public record Row(
            DateRange days,
            BigDecimal exportKwh,
            @Nullable Earning earning,
            BigDecimal credited,
            BigDecimal payable,
            BigDecimal used,
            BigDecimal refunded,
            BigDecimal lost,
            BigDecimal left) {}

    /**
     * A lot that is still open.
     *
     * @param lastDay null for one without a date
     * @param refundable how much of it would be paid back if it expired unused
     */
    public record Remainder(Lot lot, @Nullable LocalDate lastDay, BigDecimal refundable) {}

    public Scheme scheme() {
        return prosumer.scheme();
    }

    public BigDecimal opening() {
        return Decimals.sum(prosumer.opening().stream().map(Lot::left).toList());
    }

    public BigDecimal total(Function<Row, BigDecimal> column) {
        return Decimals.sum(rows.stream().map(column).toList());
    }

    public BigDecimal closing() {
        return rows.get(rows.size() - 1).left();
    }

    /** The kWh left in one zone's bank. */
    public BigDecimal closing(Zone zone) {
        return Decimals.sum(remaining.stream()
                .map(Remainder::lot)
                .filter(lot -> zone.equals(lot.zone()))
                .map(Lot::left)
                .toList());
    }

    /** What the deposit paid of the bill; nothing under net-metering. */
    public Money paid() {
        return scheme().hasDeposit() ? Money.of(total(Row::used)) : Money.ZERO;
    }
}
