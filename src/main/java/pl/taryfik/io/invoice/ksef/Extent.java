package pl.taryfik.io.invoice.ksef;

import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;

/** Tells by its rows whether what was read is a part of a bill, one bill, or several. No field of the schema says so. */
record Extent(Invoice invoice) {
    private static final List<Charge> ON_EVERY_BILL = List.of(
            Charge.NETWORK_VARIABLE,
            Charge.NETWORK_FIXED,
            Charge.QUALITY,
            Charge.RENEWABLES,
            Charge.COGENERATION,
            Charge.SUBSCRIPTION);

    private static final BigDecimal LONGEST_MONTH = BigDecimal.valueOf(31);
    private static final BigDecimal MONTHS_LEEWAY = new BigDecimal("0.1");
    private static final BigDecimal KWH_LEEWAY = BigDecimal.valueOf(2);

    /** Whether it has each charge of a bill, in each zone, and none of them is taken back. */
    boolean hasAllCharges() {
        BigDecimal levied = quantity(Charge.QUALITY).min(quantity(Charge.COGENERATION));
        // An operator's own invoice has no energy.
        boolean sells = !invoice.seller().isEmpty() || !rows(Charge.ENERGY).isEmpty();
        return ON_EVERY_BILL.stream().noneMatch(charge -> rows(charge).isEmpty())
                && !(rows(Charge.CAPACITY).isEmpty()
                        && rows(Charge.CAPACITY_ENERGY).isEmpty())
                && hasAllZones(Charge.NETWORK_VARIABLE, levied)
                && (!sells || hasAllZones(Charge.ENERGY, levied))
                && invoice.printed().rows().stream()
                        .noneMatch(row ->
                                row.charge() != Charge.EXTRA && row.amount().signum() < 0);
    }

    private boolean hasAllZones(Charge charge, BigDecimal levied) {
        long zones = rows(charge).stream()
                .map(PrintedRow::zone)
                .filter(Objects::nonNull)
                .filter(zone -> !zone.equals(Zone.ALL_DAY))
                .distinct()
                .count();
        return !rows(charge).isEmpty()
                && zones != 1
                && quantity(charge).add(KWH_LEEWAY).compareTo(levied) >= 0;
    }

    /** Whether the monthly charges are there for all of the period. */
    boolean hasAllMonths() {
        return coversPeriod(1);
    }

    /** Whether the charges stand again and again, as where rows do not say which of several points they are for. */
    boolean isSeveralBills() {
        return isRepeated() && coversPeriod(2);
    }

    boolean isRepeated() {
        return Stream.of(Charge.NETWORK_FIXED, Charge.SUBSCRIPTION, Charge.QUALITY)
                .allMatch(charge -> rows(charge).size() > 1);
    }

    private boolean coversPeriod(int times) {
        DateRange period = invoice.period();
        if (period == null) {
            return false;
        }
        long days = ChronoUnit.DAYS.between(period.from(), period.to()) + 1;
        BigDecimal least =
                Decimals.ratio(BigDecimal.valueOf(days * times), LONGEST_MONTH).subtract(MONTHS_LEEWAY);
        return Stream.of(Charge.NETWORK_FIXED, Charge.SUBSCRIPTION, Charge.CAPACITY)
                .filter(charge -> rows(charge).stream().anyMatch(row -> row.unit() == Unit.MONTH))
                .allMatch(charge -> quantity(charge).compareTo(least) >= 0);
    }

    private List<PrintedRow> rows(Charge charge) {
        return invoice.printed().of(charge);
    }

    private BigDecimal quantity(Charge charge) {
        return Decimals.sum(rows(charge).stream().map(PrintedRow::quantity).toList());
    }
}
