package pl.taryfik.calc.tariff;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Memo;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.core.Warsaw;

/** A group's zones laid on the real calendar, as one meter sees them. */
public final class ZoneSchedule {
    /** Receives unbroken runs of one zone, as half-open epoch hours within one civil day. */
    @FunctionalInterface
    public interface RunVisitor {
        /** {@code day} counts from the start of the range, and {@code zone} is a position in {@link #zones()}. */
        void visit(int day, long fromHour, long toHour, int zone);
    }

    /**
     * The zone of one hour, and what decides it.
     *
     * @param meterTime what the meter's clock shows
     * @param days whose hours hold
     */
    public record Answer(Zone zone, LocalDateTime meterTime, DayKind dayKind, ZoneTable.Days days, ZoneTable table) {
        public boolean dayOff() {
            return days == ZoneTable.Days.OFF;
        }
    }

    private record Laying(ZoneSchedule schedule, DateRange range) {}

    private static final ZoneOffset WINTER_TIME = ZoneOffset.ofHours(1);
    // Runs depend on the tariff and the calendar alone, so they serve every profile. Enough for a ranking of all
    // groups.
    private static final Memo<Laying, ZoneRuns> LAID = new Memo<>(32);

    private final List<LocalDate> starts = new ArrayList<>();
    private final List<YearPlan> plans = new ArrayList<>();
    private final List<Zone> zones;
    private final MeterClock clock;
    private final PolishCalendar calendar;

    /** Follows the chain's tariffs by date, so a successor may move the hours but not rename the zones. */
    public ZoneSchedule(TariffChain chain, String group, MeterSetup setup, PolishCalendar calendar) {
        ZoneTable chosen = chain.chosen().zoneTable(chain.chosen().group(group));
        this.zones = chosen.zones();
        this.clock = requireNonNullElse(setup.clock(), chosen.defaultClock());
        this.calendar = calendar;
        for (Tariff tariff : chain.having(group).tariffs()) {
            ZoneTable table = tariff.zoneTable(tariff.group(group));
            if (!table.zones().equals(zones)) {
                throw InputException.of(
                                "input.zones-differ", group, chain.chosen().name(), tariff.name())
                        .about(Subject.GROUP);
            }
            starts.add(tariff.validity().from());
            plans.add(new YearPlan(table, setup));
        }
    }

    /** In the document's order, the cheapest last. */
    public List<Zone> zones() {
        return zones;
    }

    public Zone cheapest() {
        return zones.get(zones.size() - 1);
    }

    public MeterClock clock() {
        return clock;
    }

    public PolishCalendar calendar() {
        return calendar;
    }

    /** Whether one meter's registers would serve both schedules during a period, zone for zone in order. */
    public boolean sameHours(ZoneSchedule other, DateRange period) {
        return planOn(period.from()).equals(other.planOn(period.from()))
                && planOn(period.to()).equals(other.planOn(period.to()));
    }

    /** Whether any hour of the range falls in the zone. */
    public boolean occurs(Zone zone, DateRange range) {
        BitSet seen = new BitSet();
        visit(range, (day, from, to, position) -> seen.set(position));
        return seen.get(zones.indexOf(zone));
    }

    public Answer at(long epochHour) {
        Instant instant = Instant.ofEpochSecond(epochHour * 3600);
        LocalDateTime time = LocalDateTime.ofInstant(instant, clock == MeterClock.WINTER ? WINTER_TIME : Warsaw.ZONE);
        PolishCalendar.Day day = calendar.day(time.toLocalDate());
        YearPlan plan = planOn(day.date());
        return new Answer(
                zones.get(plan.on(day).zoneAt(time.getHour())), time, day.kind(), plan.days(day), plan.table());
    }

    /** Reports every hour of the range exactly once, in order. */
    public void visit(DateRange range, RunVisitor visitor) {
        LAID.get(new Laying(this, range), () -> lay(range)).replay(visitor);
    }

    private ZoneRuns lay(DateRange range) {
        ZoneRuns runs = new ZoneRuns();
        walk(range, runs);
        return runs;
    }

    private void walk(DateRange range, RunVisitor visitor) {
        DayPlan yesterday = planFor(calendar.day(range.from().minusDays(1)));
        int index = 0;
        for (PolishCalendar.Day day : calendar.days(range)) {
            DayPlan today = planFor(day);
            long start = day.startHour();
            if (day.hours() != 24) {
                for (long hour = start; hour < start + day.hours(); hour++) {
                    visitor.visit(index, hour, hour + 1, zones.indexOf(at(hour).zone()));
                }
            } else if (clock == MeterClock.WINTER && day.summerTime()) {
                // The meter is an hour behind: the civil day opens with its previous day's last hour.
                visitor.visit(index, start, start + 1, yesterday.zoneAt(23));
                today.visit(start + 1, 23, index, visitor);
            } else {
                today.visit(start, 24, index, visitor);
            }
            yesterday = today;
            index++;
        }
    }

    /** Equal schedules put every hour in the same zone. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ZoneSchedule schedule
                && clock == schedule.clock
                && calendar.equals(schedule.calendar)
                && zones.equals(schedule.zones)
                && starts.equals(schedule.starts)
                && plans.equals(schedule.plans);
    }

    @Override
    public int hashCode() {
        return Objects.hash(clock, zones, starts);
    }

    private DayPlan planFor(PolishCalendar.Day day) {
        return planOn(day.date()).on(day);
    }

    private YearPlan planOn(LocalDate date) {
        int era = plans.size() - 1;
        while (era > 0 && starts.get(era).isAfter(date)) {
            era--;
        }
        return plans.get(era);
    }
}
