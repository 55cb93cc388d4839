package pl.taryfik.calc.usage;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;

/**
 * Energy per zone for a whole period, taken as even from day to day.
 *
 * @param monthly a zone's kWh in each of the period's calendar months, where those are known; they sum to its total
 */
public record Readings(
        DateRange period, Map<Zone, BigDecimal> kwh, Map<Zone, List<BigDecimal>> monthly, List<Notice> remarks)
        implements Usage {
    // Several times what Poland uses in a year, and still far from overflowing a profile.
    private static final BigDecimal MOST_KWH = BigDecimal.TEN.pow(12);

    public Readings {
        for (BigDecimal used : kwh.values()) {
            if (used.compareTo(MOST_KWH) > 0) {
                throw InputException.tooLarge("input.use-too-large", Decimals.trimmed(used, 0), MOST_KWH)
                        .about(Subject.MULTIPLIER);
            }
        }
    }

    public Readings(DateRange period, Map<Zone, BigDecimal> kwh, List<Notice> remarks) {
        this(period, kwh, Map.of(), remarks);
    }

    public static Readings of(DateRange period, Map<Zone, BigDecimal> kwh) {
        return new Readings(period, Map.copyOf(kwh), List.of());
    }

    /** Divides a total among zones in the proportions of {@code weights}. */
    public static Map<Zone, BigDecimal> apportion(BigDecimal total, Map<Zone, BigDecimal> weights) {
        BigDecimal whole = Decimals.sum(weights.values());
        Map<Zone, BigDecimal> parts = new TreeMap<>();
        BigDecimal weightSoFar = BigDecimal.ZERO;
        BigDecimal given = BigDecimal.ZERO;
        // Running totals are rounded, so that the parts sum exactly.
        int decimals = Math.max(0, total.stripTrailingZeros().scale());
        for (Map.Entry<Zone, BigDecimal> weight : new TreeMap<>(weights).entrySet()) {
            weightSoFar = weightSoFar.add(weight.getValue());
            BigDecimal due =
                    Decimals.ratio(total.multiply(weightSoFar), whole).setScale(decimals, RoundingMode.HALF_UP);
            parts.put(weight.getKey(), due.subtract(given));
            given = due;
        }
        return parts;
    }

    public BigDecimal total() {
        return Decimals.sum(kwh.values());
    }

    @Override
    public ZoneEnergy energy(ZoneSchedule schedule) {

        for (Zone zone : kwh.keySet()) {
            if (!schedule.zones().contains(zone)) {
                throw InputException.of("input.foreign-zone", zone, schedule.zones())
                        .about(Subject.ZONE_VALUE, zone);
            }
        }
        for (Zone zone : schedule.zones()) {
            if (!kwh.containsKey(zone)) {
                throw InputException.missing("input.missing-zone", zone).about(Subject.ZONE_VALUE, zone);
            }
        }
        return this::through;
    }

    /** The kWh of a zone from the period's first day through {@code day}. */
    public BigDecimal through(Zone zone, LocalDate day) {
        List<BigDecimal> months = monthly.get(zone);
        if (months == null || day.isBefore(period.from())) {
            return Decimals.share(
                    requireNonNull(kwh.get(zone)),
                    day.toEpochDay() - period.from().toEpochDay() + 1,
                    period.days());
        }
        int index = (int) YearMonth.from(period.from()).until(YearMonth.from(day), ChronoUnit.MONTHS);
        DateRange month = DateRange.of(YearMonth.from(day)).overlap(period).orElseThrow();
        return Decimals.sum(months.subList(0, index))
                .add(Decimals.share(months.get(index), new DateRange(month.from(), day).days(), month.days()));
    }

    @Override
    public List<Notice> notices(ZoneSchedule schedule) {
        return remarks;
    }
}
