package pl.taryfik.calc.usage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;

/**
 * The part of a meter's intervals that falls in a period.
 *
 * @param counted the zones for which the files' totals give the period's energy exactly, if any
 */
public record MeteredUsage(
        MeterData data, DateRange period, @Nullable ZoneSchedule counted) implements Usage {
    public MeteredUsage {
        DateRange span = data.consumption().span();
        if (span.overlap(period).isEmpty()) {
            throw InputException.of("input.outside-profile", period, span).about(Subject.METERED_PERIOD);
        }
    }

    public MeteredUsage(MeterData data, DateRange period) {
        this(data, period, null);
    }

    /** Where the files give totals by zone, takes them as those of the customer's {@code own} zones. */
    public MeteredUsage inOwnZones(Supplier<ZoneSchedule> own) {
        if (!(data.zoneLabels() instanceof ZoneSums sums)) {
            return this;
        }
        ZoneSchedule schedule = own.get();
        if (sums.keepsOtherWeekends(schedule)) {
            return this;
        }
        Optional<ZoneSums.Laid> drawn = ZoneSums.lay(sums.drawn(), data.consumption(), schedule);
        LoadProfile export = data.export();
        return new MeteredUsage(
                data.reshaped(
                        drawn.map(ZoneSums.Laid::profile).orElse(data.consumption()),
                        export == null
                                ? null
                                : ZoneSums.lay(sums.fed(), export, schedule)
                                        .map(ZoneSums.Laid::profile)
                                        .orElse(export)),
                period,
                drawn.filter(this::holdsAllEnergy).isPresent() ? schedule : null);
    }

    /** A month that the period cuts, or a day with a total alone, leaves a part to be estimated. */
    private boolean holdsAllEnergy(ZoneSums.Laid laid) {
        LoadProfile profile = laid.profile();
        return profile.sumHours(period.startHour(), period.endHour())
                == laid.exact().stream()
                        .filter(days -> period.contains(days.from()) && period.contains(days.to()))
                        .mapToLong(days -> profile.sumHours(days.startHour(), days.endHour()))
                        .sum();
    }

    /** Data of the same kind, with this import alone. */
    public MeteredUsage with(LoadProfile imported, DateRange days) {
        return new MeteredUsage(
                new MeterData(data.name(), imported, null, null, null, data.spread(), List.of(), List.of(), null),
                days,
                counted);
    }

    /** With the balanced import, and the export left to the prosumer's credit. */
    public MeteredUsage balanced() {
        return new MeteredUsage(data.balanced(), period, counted);
    }

    /** Whether the energy of this schedule's zones is known from intervals or from totals by zone. */
    public boolean knowsZones(ZoneSchedule schedule) {
        return !data.spread()
                || (counted != null
                        && (schedule.zones().size() == 1
                                || (schedule.clock() == counted.clock()
                                        && schedule.zones().size()
                                                == counted.zones().size()
                                        && counted.sameHours(schedule, period))));
    }

    @Override
    public ZoneEnergy energy(ZoneSchedule schedule) {
        return data.consumption().byZone(schedule, period);
    }

    @Override
    public List<Notice> notices(ZoneSchedule schedule) {
        List<Notice> notices = new ArrayList<>();
        LoadProfile profile = data.consumption();
        long missing = profile.missingIn(period);
        if (missing > 0) {
            BigDecimal minutes = BigDecimal.valueOf(missing * profile.stepMinutes());
            BigDecimal hours = Decimals.trimmed(Decimals.share(minutes, 1, 60), 2);
            long allHours = period.hours();
            notices.add(Notice.warning(
                    "bill.notice.gap", hours, allHours, Decimals.percentOf(hours, BigDecimal.valueOf(allHours), 1)));
        }
        if (data.spread() && schedule.zones().size() > 1) {
            notices.add(spreadNotice(schedule));
        }
        if (data.export() != null && data.export().totalKwh().signum() > 0) {
            notices.add(Caveat.EXPORT_UNCREDITED.notice());
        }
        data.warnings().forEach(warning -> notices.add(Notice.warning("bill.notice.meter", warning)));
        return notices;
    }

    private Notice spreadNotice(ZoneSchedule schedule) {
        if (knowsZones(schedule)) {
            return Notice.info(
                    "meter.zone-sums.own",
                    schedule.zones().stream().map(Zone::name).toList());
        }
        boolean byZone =
                data.zoneLabels() instanceof ZoneSums sums && !sums.drawn().isEmpty();
        return Notice.warning(byZone ? "meter.zone-sums.other" : "bill.notice.spread");
    }

    @Override
    public Optional<MeterData> intervals() {
        return data.spread() ? Optional.empty() : Optional.of(data);
    }
}
