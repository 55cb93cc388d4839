package pl.taryfik.calc.usage;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;

/** Typed kWh, with their months where those are known, in the zones of other schedules. */
public final class Rezoning {
    private final Readings readings;
    private final ZoneSchedule own;
    private final BiFunction<DateRange, BigDecimal, HourlyShape> shape;
    private @Nullable Map<DateRange, LoadProfile> estimates;

    /** {@code shape} gives the likely hours of some days and their kWh. */
    public Rezoning(Readings readings, ZoneSchedule own, BiFunction<DateRange, BigDecimal, HourlyShape> shape) {
        this.readings = readings;
        this.own = own;
        this.shape = shape;
    }

    public boolean exact(ZoneSchedule target) {
        return target.zones().size() == 1
                || (target.zones().size() == own.zones().size() && own.sameHours(target, readings.period()));
    }

    /** Exactly where that can be done, otherwise by the likely hours. */
    public Readings onto(ZoneSchedule target) {
        List<Zone> zones = target.zones();
        if (zones.size() == 1) {
            return dividedAs(Map.of(zones.get(0), BigDecimal.ONE));
        }
        if (!exact(target)) {
            Map<Zone, BigDecimal> likely = likely(target);
            if (Decimals.sum(likely.values()).signum() == 0) {
                likely.replaceAll((zone, none) -> BigDecimal.ONE);
            }
            return dividedAs(likely);
        }
        Map<Zone, BigDecimal> kwh = new TreeMap<>();
        Map<Zone, List<BigDecimal>> monthly = new TreeMap<>();
        for (int index = 0; index < zones.size(); index++) {
            Zone from = own.zones().get(index);
            kwh.put(zones.get(index), requireNonNull(readings.kwh().get(from)));
            monthly.compute(zones.get(index), (any, none) -> readings.monthly().get(from));
        }
        return new Readings(readings.period(), kwh, monthly, readings.remarks());
    }

    /** The total, and each month of it, in the proportions of {@code weights}. */
    public Readings dividedAs(Map<Zone, BigDecimal> weights) {
        BigDecimal total = readings.total();
        Map<Zone, BigDecimal> kwh = new TreeMap<>(weights);
        if (weights.size() == 1) {
            kwh.replaceAll((zone, weight) -> total);
        } else {
            kwh.putAll(Readings.apportion(total, weights));
        }
        Map<Zone, List<BigDecimal>> monthly = new TreeMap<>();
        if (!readings.monthly().isEmpty()) {
            ZoneEnergy energy = readings.energy(own);
            List<BigDecimal> months = readings.period().byMonth().stream()
                    .map(month -> energy.total(own.zones(), month))
                    .toList();
            kwh.forEach((zone, part) -> monthly.put(
                    zone,
                    months.stream()
                            .map(month -> Decimals.ratio(month.multiply(part), total))
                            .toList()));
        }
        return new Readings(readings.period(), kwh, monthly, readings.remarks());
    }

    /** The kWh that the likely hours put in each zone. */
    public Map<Zone, BigDecimal> likely(ZoneSchedule target) {
        Map<Zone, BigDecimal> kwh = new TreeMap<>();
        estimates().forEach((days, profile) -> {
            ZoneEnergy energy = profile.byZone(target, days);
            target.zones().forEach(zone -> kwh.merge(zone, energy.within(zone, days), BigDecimal::add));
        });
        return kwh;
    }

    /** A zone with kWh and no hours in the period, which no estimate could place. */
    public Optional<Zone> absent() {
        return own.zones().stream()
                .filter(zone ->
                        requireNonNull(readings.kwh().get(zone)).signum() > 0 && !own.occurs(zone, readings.period()))
                .findFirst();
    }

    private Map<DateRange, LoadProfile> estimates() {
        if (estimates == null) {
            Map<DateRange, LoadProfile> parts = new LinkedHashMap<>();
            ZoneEnergy energy = readings.energy(own);
            for (DateRange days : readings.monthly().isEmpty()
                    ? List.of(readings.period())
                    : readings.period().byMonth()) {
                Map<Zone, BigDecimal> kwh = new TreeMap<>();
                own.zones().forEach(zone -> kwh.put(zone, energy.within(zone, days)));
                parts.put(days, shape.apply(days, Decimals.sum(kwh.values())).scaledTo(kwh, own));
            }
            estimates = parts;
        }
        return estimates;
    }
}
