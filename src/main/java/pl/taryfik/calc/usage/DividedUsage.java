package pl.taryfik.calc.usage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;

/** Consumption that is already divided among one schedule's zones, so that it can be billed many times cheaply. */
public record DividedUsage(
        DateRange period,
        ZoneEnergy divided,
        List<Notice> remarks,
        Optional<MeterData> intervals,
        List<LoadProfile> hours,
        boolean sirens)
        implements Usage {
    public static DividedUsage of(Usage usage, ZoneSchedule schedule) {
        return new DividedUsage(
                usage.period(),
                usage.energy(schedule),
                usage.notices(schedule),
                usage.intervals(),
                usage.hours(),
                usage.sirens());
    }

    public DividedUsage withHours(List<LoadProfile> likely) {
        return new DividedUsage(period, divided, remarks, intervals, likely, sirens);
    }

    /** Only some of the period's days. */
    public DividedUsage during(DateRange days) {
        return new DividedUsage(days, divided.since(days.from()), List.of(), intervals, hours, sirens);
    }

    /** The same use each day, with {@code share} of it in the last zone and the rest in today's proportions. */
    public DividedUsage withCheapShare(List<Zone> zones, BigDecimal share) {
        List<Zone> dear = zones.subList(0, zones.size() - 1);
        BigDecimal dearKwh = divided.total(dear, period);
        ZoneEnergy reshared = (zone, day) -> {
            BigDecimal total = divided.through(zones, day);
            if (!dear.contains(zone)) {
                return total.multiply(share);
            }
            BigDecimal rest = total.multiply(BigDecimal.ONE.subtract(share));
            return dearKwh.signum() == 0 || dear.size() == 1
                    ? Decimals.share(rest, 1, dear.size())
                    : Decimals.ratio(rest.multiply(divided.within(zone, period)), dearKwh);
        };
        return new DividedUsage(period, reshared, List.of(), intervals, hours, sirens);
    }

    @Override
    public ZoneEnergy energy(ZoneSchedule schedule) {
        return divided;
    }

    @Override
    public List<Notice> notices(ZoneSchedule schedule) {
        return remarks;
    }
}
