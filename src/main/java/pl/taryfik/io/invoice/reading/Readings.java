package pl.taryfik.io.invoice.reading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Zone;

/**
 * What the table of readings proves. Billed kWh above it are an accusation, so a table that no charge bears out counts
 * only if nothing suggests that a part of it is missing.
 *
 * @param metered the import by zone; empty unless the table is whole
 * @param unread whether a table was seen, but is not whole or was not understood
 */
record Readings(Map<Zone, BigDecimal> metered, boolean unread) {
    private static final List<Charge> ON_USE =
            List.of(Charge.ENERGY, Charge.NETWORK_VARIABLE, Charge.QUALITY, Charge.RENEWABLES, Charge.COGENERATION);
    private static final BigDecimal ROUNDING = BigDecimal.valueOf(2);
    /** A bill this many times its readings has them in another unit, or without their multiplier. */
    private static final BigDecimal OTHER_UNIT = BigDecimal.valueOf(100);

    private static final BigDecimal LEAST_MULTIPLIER = BigDecimal.valueOf(3);
    private static final int DAYS_OF_LEEWAY = 1;

    static Readings of(Meter meter, PrintedBill printed, @Nullable DateRange period) {
        Map<Zone, BigDecimal> metered = meter.metered();
        List<List<PrintedRow>> charges =
                ON_USE.stream().map(printed::of).filter(rows -> !rows.isEmpty()).toList();
        if (metered.isEmpty()) {
            return meter.isUnread() ? new Readings(metered, true) : ofUse(meter.listedUse(), charges);
        }
        BigDecimal total = Decimals.sum(metered.values());
        boolean borneOut = charges.stream().anyMatch(rows -> isNear(kwh(rows), total));
        List<Register> registers = meter.registers().stream()
                .filter(register -> register.flow() == Meter.Flow.IMPORT && register.isRead())
                .toList();
        List<List<PrintedRow>> above =
                charges.stream().filter(rows -> kwh(rows).compareTo(total) > 0).toList();
        boolean mayLackPart = meter.addsUse()
                || leavesDays(registers, period)
                || above.stream().anyMatch(rows -> lacksPart(meter, rows, metered));
        boolean unsure = registers.stream().anyMatch(Register::subtracted)
                && (period == null
                        || above.isEmpty()
                        || above.stream().anyMatch(rows -> mayBeMisread(registers, kwh(rows), total)));
        if (!borneOut && (unsure || overlap(registers) || (!above.isEmpty() && mayLackPart))) {
            return new Readings(Map.of(), true);
        }
        boolean zoned = printed.rows().stream().anyMatch(row -> row.zone() != null && !Zone.ALL_DAY.equals(row.zone()));
        return new Readings(zoned && metered.containsKey(Zone.ALL_DAY) ? Map.of() : metered, false);
    }

    /**
     * A table of use alone does not show where its stretches start, so a lost line leaves no trace. It counts only where a
     * charge bills just that use in each zone.
     */
    private static Readings ofUse(Map<Zone, BigDecimal> use, List<List<PrintedRow>> charges) {
        boolean borneOut = charges.stream()
                .anyMatch(rows -> isNear(kwh(rows), Decimals.sum(use.values()))
                        && use.entrySet().stream().allMatch(zone -> isNear(kwh(rows, zone.getKey()), zone.getValue())));
        return borneOut ? new Readings(use, false) : new Readings(Map.of(), !use.isEmpty());
    }

    /** Whether readings with no printed use would give the billed kWh with a multiplier, or with one other digit. */
    private static boolean mayBeMisread(List<Register> registers, BigDecimal billed, BigDecimal total) {
        BigDecimal gap = billed.subtract(total);
        return total.signum() == 0
                || isNear(billed, total.multiply(billed.divide(total, 0, RoundingMode.HALF_UP)))
                || registers.stream().anyMatch(register -> {
                    BigDecimal opening = requireNonNull(register.opening());
                    BigDecimal closing = opening.add(register.kwh());
                    return differInOneDigit(opening, opening.subtract(gap))
                            || differInOneDigit(closing, closing.add(gap));
                });
    }

    private static boolean differInOneDigit(BigDecimal one, BigDecimal other) {
        String first = one.toBigInteger().toString();
        String second = other.toBigInteger().toString();
        return first.length() == second.length()
                && IntStream.range(0, first.length())
                                .filter(place -> first.charAt(place) != second.charAt(place))
                                .count()
                        <= 1;
    }

    /** Two registers for one zone and day may be two meters, or an export whose heading was lost. */
    private static boolean overlap(List<Register> registers) {
        return registers.stream()
                        .map(register -> Objects.toString(register.zone()) + register.dates())
                        .distinct()
                        .count()
                < registers.size();
    }

    /** Whether what the rows bill beyond the table is a zone, a stretch of days, another register or another unit. */
    private static boolean lacksPart(Meter meter, List<PrintedRow> rows, Map<Zone, BigDecimal> metered) {
        BigDecimal total = Decimals.sum(metered.values());
        BigDecimal gap = kwh(rows).subtract(total);
        long zones = rows.stream().map(PrintedRow::zone).distinct().count();
        List<Register> others = meter.registers().stream()
                .filter(register -> register.flow() != Meter.Flow.IMPORT || !register.isRead())
                .toList();
        Stream<BigDecimal> parts = Stream.of(
                        rows.stream().map(PrintedRow::quantity),
                        IntStream.range(1, rows.size())
                                .mapToObj(cut -> kwh(rows.subList(0, cut)))
                                .flatMap(head -> Stream.of(head, kwh(rows).subtract(head))),
                        others.stream().map(Register::kwh),
                        Stream.of(
                                Decimals.sum(others.stream().map(Register::kwh).toList())))
                .flatMap(each -> each);
        return zones > metered.size()
                || kwh(rows).compareTo(total.multiply(OTHER_UNIT)) > 0
                || isMultiplied(kwh(rows), total)
                || parts.anyMatch(part -> part.signum() > 0 && isNear(part, gap));
    }

    /** A meter's multiplier may stand apart from the table. */
    private static boolean isMultiplied(BigDecimal billed, BigDecimal advance) {
        return advance.signum() > 0
                && billed.compareTo(advance.multiply(LEAST_MULTIPLIER)) >= 0
                && isNear(billed, advance.multiply(billed.divide(advance, 0, RoundingMode.HALF_UP)));
    }

    /** Whether some zone's readings leave out days of the period. A meter that starts at zero may follow another. */
    private static boolean leavesDays(List<Register> registers, @Nullable DateRange period) {
        return registers.stream()
                .collect(Collectors.groupingBy(register -> Objects.toString(register.zone())))
                .values()
                .stream()
                .anyMatch(own -> own.stream()
                                .allMatch(each -> requireNonNull(each.opening()).compareTo(BigDecimal.ONE) <= 0)
                        || (period != null && !reach(own, period)));
    }

    private static boolean reach(List<Register> registers, DateRange period) {
        List<List<LocalDate>> stretches = registers.stream()
                .map(Register::dates)
                .filter(dates -> !dates.isEmpty())
                .sorted(Comparator.comparing(dates -> Collections.max(dates)))
                .toList();
        LocalDate reached = period.from();
        for (List<LocalDate> dates : stretches) {
            if (dates.size() > 1 && Collections.min(dates).isAfter(reached.plusDays(DAYS_OF_LEEWAY))) {
                return false;
            }
            reached = Collections.max(dates);
        }
        return stretches.isEmpty() || !reached.plusDays(DAYS_OF_LEEWAY).isBefore(period.to());
    }

    private static BigDecimal kwh(List<PrintedRow> rows) {
        return Decimals.sum(rows.stream().map(PrintedRow::quantity).toList());
    }

    private static BigDecimal kwh(List<PrintedRow> rows, Zone zone) {
        return kwh(rows.stream()
                .filter(row -> zone.equals(Objects.requireNonNullElse(row.zone(), Zone.ALL_DAY)))
                .toList());
    }

    private static boolean isNear(BigDecimal one, BigDecimal other) {
        return one.subtract(other).abs().compareTo(ROUNDING) < 0;
    }
}
