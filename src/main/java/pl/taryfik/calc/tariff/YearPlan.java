package pl.taryfik.calc.tariff;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Subject;

/** A zone table as one meter applies it: a plan for each month and kind of day. */
final class YearPlan {
    private final ZoneTable table;
    private final DayPlan[] months = new DayPlan[12];
    private final DayPlan[] monthsOff = new DayPlan[12];
    private final DayPlan[] saturdays = new DayPlan[12];
    private final Set<DayKind> daysOff = EnumSet.noneOf(DayKind.class);

    YearPlan(ZoneTable table, MeterSetup setup) {
        this.table = table;
        List<Zone> zones = table.zones();
        ZoneTable.Choice choice = table.choice();
        DayPlan placed = null;
        if (choice != null && !setup.cheapHours().isEmpty()) {
            List<List<HourRange>> allowed = choice.placings();
            if (allowed.stream().noneMatch(placing -> Set.copyOf(placing).equals(Set.copyOf(setup.cheapHours())))) {
                throw InputException.of(
                                "input.cheap-hours",
                                setup.cheapHours(),
                                table.clause(),
                                choice.blocks().stream()
                                        .map(block -> Message.of("input.cheap-block", block.hours(), block.within()))
                                        .toList())
                        .about(Subject.CHEAP_HOURS);
            }
            placed = DayPlan.of(zones, Map.of(table.cheapest(), setup.cheapHours()), 0);
        }
        for (ZoneTable.Season season : table.seasons()) {
            DayPlan working = placed != null ? placed : DayPlan.of(zones, season.hours(), 0);
            DayPlan dayOff = DayPlan.of(zones, season.daysOffHours(), zones.size() - 1);
            DayPlan saturday =
                    season.saturdayHours().isEmpty() ? working : DayPlan.of(zones, season.saturdayHours(), 0);
            for (int month = 0; month < 12; month++) {
                if (season.covers(month + 1)) {
                    months[month] = working;
                    monthsOff[month] = dayOff;
                    saturdays[month] = saturday;
                }
            }
        }
        ZoneTable.DaysOff off = table.daysOff();
        if (off != null && !(off.meterDependent() && setup.weekdaysOnly())) {
            daysOff.addAll(off.days());
        }
    }

    ZoneTable table() {
        return table;
    }

    ZoneTable.Days days(PolishCalendar.Day day) {
        if (isOff(day)) {
            return ZoneTable.Days.OFF;
        }
        return day.weekday() == DayOfWeek.SATURDAY
                        && !table.season(day.date().getMonthValue())
                                .saturdayHours()
                                .isEmpty()
                ? ZoneTable.Days.SATURDAYS
                : ZoneTable.Days.WORKING;
    }

    private boolean isOff(PolishCalendar.Day day) {
        // A holiday that the table does not name is still a Saturday or a Sunday.
        return daysOff.contains(day.kind())
                || (day.kind() == DayKind.HOLIDAY
                        && switch (day.weekday()) {
                            case SATURDAY -> daysOff.contains(DayKind.SATURDAY);
                            case SUNDAY -> daysOff.contains(DayKind.SUNDAY);
                            default -> false;
                        });
    }

    DayPlan on(PolishCalendar.Day day) {
        DayPlan[] plans = day.weekday() == DayOfWeek.SATURDAY ? saturdays : months;
        return (isOff(day) ? monthsOff : plans)[day.date().getMonthValue() - 1];
    }

    /** Equal plans put every hour in the same position among their zones. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof YearPlan plan
                && daysOff.equals(plan.daysOff)
                && Arrays.equals(months, plan.months)
                && Arrays.equals(saturdays, plan.saturdays)
                && Arrays.equals(monthsOff, plan.monthsOff);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(months);
    }
}
