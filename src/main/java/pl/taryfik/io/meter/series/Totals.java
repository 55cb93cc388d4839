package pl.taryfik.io.meter.series;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.cases.Library;
import pl.taryfik.io.meter.cell.Stamp;

/** Spreads daily or monthly totals over their hours like a typical household's use. */
public final class Totals {
    /** Marks that no cell gives together, for a total whose period a layout has settled. */
    private static final int SETTLED = Stamp.DATE_ONLY | Stamp.DAY_END | Stamp.INSTANT;

    private record Total(long millionths, boolean estimated) {
        Total plus(Total other) {
            return new Total(Math.addExact(millionths, other.millionths), estimated || other.estimated);
        }
    }

    private Totals() {}

    /** The stamp of a total that is known to cover this day, or this month. */
    public static long label(LocalDate first, boolean month, int line) {
        return Stamp.of(first.toEpochDay() * 86_400, SETTLED | (month ? Stamp.MONTH_ONLY : 0), line);
    }

    static Grid spread(Series series, Labels labels, Library library, Overlaps overlaps, ZonedTotals zoned) {
        if (series.power()) {
            throw InputException.unsupported("meter.power-needs-step");
        }
        NavigableSet<LocalDate> days =
                IntStream.range(0, series.size()).mapToObj(labels::day).collect(Collectors.toCollection(TreeSet::new));
        boolean monthly = monthly(series, days);
        Function<LocalDate, DateRange> period =
                day -> monthly ? DateRange.of(YearMonth.from(day)) : new DateRange(day, day);
        zoned.add(series, row -> period.apply(labels.day(row)));
        Grid grid = new Grid(
                period.apply(days.first()).startMinute(),
                period.apply(days.last()).endMinute(),
                60);
        byZone(series, labels, overlaps).forEach((day, zones) -> {
            // A row for all zones stands in place of the zones' own rows.
            Total total = zones.getOrDefault(0, zones.values().stream().reduce(new Total(0, false), Total::plus));
            LoadProfile hours = library.typicalDays()
                    .shape(period.apply(day), library.calendar())
                    .scaledTo(LoadProfile.toKwh(total.millionths()));
            int first = grid.indexOf(hours.startMinute());
            for (int hour = 0; hour < hours.size(); hour++) {
                grid.set(first + hour, hours.value(hour), total.estimated());
                grid.markSpread(first + hour);
            }
        });
        return grid;
    }

    private static Map<LocalDate, Map<Integer, Total>> byZone(Series series, Labels labels, Overlaps overlaps) {
        Map<LocalDate, Map<Integer, Total>> byZone = new HashMap<>();
        for (int row = 0; row < series.size(); row++) {
            long stamp = series.stamp(row);
            if (series.value(row) != LoadProfile.MISSING) {
                Total earlier = byZone.computeIfAbsent(labels.day(row), day -> new HashMap<>())
                        .put(Stamp.zone(stamp), new Total(series.value(row), Stamp.has(stamp, Stamp.ESTIMATED)));
                if (earlier != null) {
                    overlaps.see(Warsaw.startMinute(labels.day(row)), earlier.millionths(), series.value(row));
                }
            }
        }
        return byZone;
    }

    private static boolean monthly(Series series, NavigableSet<LocalDate> days) {
        boolean firsts = days.stream().allMatch(day -> day.getDayOfMonth() == 1);
        if ((series.stamp(0) & SETTLED) == SETTLED) {
            return Stamp.has(series.stamp(0), Stamp.MONTH_ONLY);
        } else if (series.size() > days.size() * (Stamp.MOST_ZONES + 1L)) {
            throw series.fault(0, "meter.no-time-of-day");
        } else if (Stamp.has(series.stamp(0), Stamp.MONTH_ONLY) && firsts) {
            return true;
        } else if (days.size() == 1) {
            if (firsts) {
                throw series.fault(0, "meter.day-or-month");
            }
            return false;
        } else if (firsts || days.stream().allMatch(day -> day.getDayOfMonth() == day.lengthOfMonth())) {
            return true;
        } else if (days.stream().noneMatch(day -> days.contains(day.plusDays(1)))) {
            throw series.fault(1, "meter.no-step");
        }
        return false;
    }
}
