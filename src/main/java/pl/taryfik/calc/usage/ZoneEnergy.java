package pl.taryfik.calc.usage;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.tariff.Zone;

/** Running totals of energy per zone through a period, unrounded. */
@FunctionalInterface
public interface ZoneEnergy {
    /** The kWh of a zone from the period's first day through {@code day}; zero for the day before the period. */
    BigDecimal through(Zone zone, LocalDate day);

    /** The same for some zones together. */
    default BigDecimal through(List<Zone> zones, LocalDate day) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Zone zone : zones) {
            sum = sum.add(through(zone, day));
        }
        return sum;
    }

    default BigDecimal within(Zone zone, DateRange range) {
        return through(zone, range.to()).subtract(through(zone, range.from().minusDays(1)));
    }

    default BigDecimal total(List<Zone> zones, DateRange range) {
        BigDecimal total = BigDecimal.ZERO;
        for (Zone zone : zones) {
            total = total.add(within(zone, range));
        }
        return total;
    }

    default ZoneEnergy times(BigDecimal factor) {
        return (zone, day) -> through(zone, day).multiply(factor);
    }

    default ZoneEnergy plus(ZoneEnergy other) {
        return (zone, day) -> through(zone, day).add(other.through(zone, day));
    }

    /** Each running total rounded, and worked out only once: every charge asks for the same few. Not for sharing between threads. */
    default ZoneEnergy rounded(UnaryOperator<BigDecimal> round) {
        // Sorted, since the last days of months fall into the same few hash buckets.
        Map<Zone, Map<LocalDate, BigDecimal>> known = new TreeMap<>();
        return (zone, day) -> known.computeIfAbsent(zone, any -> new TreeMap<>())
                .computeIfAbsent(day, any -> round.apply(through(zone, day)));
    }

    /** The same running totals, counted from a later first day. */
    default ZoneEnergy since(LocalDate first) {
        return (zone, day) -> through(zone, day).subtract(through(zone, first.minusDays(1)));
    }

    /** Moves a part of every other zone's energy into the last zone, keeping each day's total. */
    default ZoneEnergy shifted(List<Zone> zones, BigDecimal part) {
        Zone cheapest = zones.get(zones.size() - 1);
        BigDecimal kept = BigDecimal.ONE.subtract(part);
        return (zone, day) -> {
            if (!zone.equals(cheapest)) {
                return through(zone, day).multiply(kept);
            }
            BigDecimal sum = through(zone, day);
            for (Zone dear : zones.subList(0, zones.size() - 1)) {
                sum = sum.add(through(dear, day).multiply(part));
            }
            return sum;
        };
    }
}
