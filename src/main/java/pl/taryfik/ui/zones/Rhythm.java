package pl.taryfik.ui.zones;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.tariff.DayKind;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.LoadProfile;

/** The kWh of each hour of some days, and the average working day and day off among them. Incomplete hours are left out. */
final class Rhythm {
    /** The hours of one kind of day, averaged by the civil clock. */
    static final class AverageDay {
        private final long[] sums = new long[24];
        private final int[] counts = new int[24];
        private final long[] exports = new long[24];
        private final int[] exportCounts = new int[24];
        private final Map<Zone, int[]> countsByZone = new TreeMap<>();

        private void add(int hour, long millionths, Zone zone) {
            sums[hour] += millionths;
            counts[hour]++;
            countsByZone.computeIfAbsent(zone, any -> new int[24])[hour]++;
        }

        private void addExport(int hour, long millionths) {
            exports[hour] += millionths;
            exportCounts[hour]++;
        }

        /** NaN for an hour that no such day has export data for. */
        double exportedKwh(int hour) {
            return exports[hour] / MILLION / exportCounts[hour];
        }

        double deepest() {
            return IntStream.range(0, 24)
                    .filter(hour -> exportCounts[hour] > 0)
                    .mapToDouble(this::exportedKwh)
                    .max()
                    .orElse(0);
        }

        /** NaN for an hour that no such day has data for. */
        double kwh(int hour) {
            return sums[hour] / MILLION / counts[hour];
        }

        /** The part of the days on which the hour falls in the zone; seasons and the meter's clock move it. */
        double share(Zone zone, int hour) {
            int[] inZone = countsByZone.get(zone);
            return inZone == null || counts[hour] == 0 ? 0 : (double) inZone[hour] / counts[hour];
        }

        OptionalInt busiestHour() {
            return IntStream.range(0, 24)
                    .filter(hour -> counts[hour] > 0)
                    .reduce((best, hour) -> kwh(hour) > kwh(best) ? hour : best);
        }

        double highest() {
            return busiestHour().stream().mapToDouble(this::kwh).findFirst().orElse(0);
        }
    }

    private static final double MILLION = 1e6;

    private final double[] cells;
    private final AverageDay working = new AverageDay();
    private final AverageDay dayOff = new AverageDay();

    Rhythm(ZonedUsage usage, DateRange range) {
        List<PolishCalendar.Day> days = usage.hours().calendar().days(range);
        LoadProfile profile = usage.profile();
        boolean complete = profile.missingIn(range) == 0;
        double[] kwh = new double[range.days() * 24];
        Arrays.fill(kwh, Double.NaN);
        LoadProfile export = usage.export();
        boolean exportComplete = export != null && export.missingIn(range) == 0;
        usage.hours().visitCells(range, (cell, hour, zone) -> {
            AverageDay average = days.get(cell / 24).kind() == DayKind.WORKING ? working : dayOff;
            if (export != null && (exportComplete || export.missingIn(hour * 60, hour * 60 + 60) == 0)) {
                average.addExport(cell % 24, export.sumHours(hour, hour + 1));
            }
            if (complete || profile.missingIn(hour * 60, hour * 60 + 60) == 0) {
                long used = profile.sumHours(hour, hour + 1);
                // The repeated autumn hour shows the mean of the two.
                kwh[cell] = Double.isNaN(kwh[cell]) ? used / MILLION : (kwh[cell] + used / MILLION) / 2;
                average.add(cell % 24, used, zone);
            }
        });
        this.cells = kwh;
    }

    /** 24 cells to a day; NaN where there is no value. */
    double kwh(int cell) {
        return cells[cell];
    }

    /** The top of the heat scale: the 99th percentile, so that one spike does not dim the rest. */
    double ceiling() {
        double[] sorted = Arrays.stream(cells).filter(kwh -> kwh > 0).sorted().toArray();
        return sorted.length == 0 ? 1 : sorted[(int) (sorted.length * 0.99)];
    }

    AverageDay working() {
        return working;
    }

    AverageDay dayOff() {
        return dayOff;
    }

    /** What one map can hold: the whole period up to a year, or else each of its calendar years. */
    static List<DateRange> pages(DateRange period) {
        if (period.days() <= 366) {
            return List.of(period);
        }
        return IntStream.rangeClosed(period.from().getYear(), period.to().getYear())
                .mapToObj(year -> new DateRange(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31)))
                .flatMap(year -> year.overlap(period).stream())
                .toList();
    }
}
