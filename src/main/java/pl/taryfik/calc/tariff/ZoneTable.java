package pl.taryfik.calc.tariff;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which hours fall in which zone.
 *
 * @param zones in the document's order, the cheapest last
 * @param winterClockClause the clause that keeps meters on winter time, where that is the default
 */
public record ZoneTable(
        String clause,
        List<Zone> zones,
        List<Season> seasons,
        @Nullable DaysOff daysOff,
        @Nullable Choice choice,
        @Nullable String winterClockClause) {

    /** The days that a season may give hours of their own. */
    public enum Days {
        WORKING,
        SATURDAYS,
        OFF
    }

    /** The hours of each zone in some months, or in all when none is listed. */
    public record Season(
            List<Integer> months,
            Map<Zone, List<HourRange>> hours,
            Map<Zone, List<HourRange>> saturdayHours,
            Map<Zone, List<HourRange>> daysOffHours) {
        /** Empty where these days have no hours of their own. */
        public Map<Zone, List<HourRange>> hoursOn(Days days) {
            return switch (days) {
                case WORKING -> hours;
                case SATURDAYS -> saturdayHours;
                case OFF -> daysOffHours;
            };
        }

        public List<Days> kindsOfDay() {
            return Stream.of(Days.values())
                    .filter(days -> days == Days.WORKING || !hoursOn(days).isEmpty())
                    .toList();
        }

        public boolean covers(int month) {
            return months.isEmpty() || months.contains(month);
        }
    }

    /** Days that fall wholly in the cheapest zone, unless a season gives them hours; {@code meterDependent} where only some meters can do that. */
    public record DaysOff(List<DayKind> days, boolean meterDependent) {}

    /** The operator's freedom to place the cheapest zone's hours. */
    public record Choice(List<Block> blocks) {
        /** Every placing that the tariff allows. */
        public List<List<HourRange>> placings() {
            List<List<HourRange>> placings = List.of(List.of());
            for (Block block : blocks) {
                placings = placings.stream()
                        .flatMap(earlier -> block.placings()
                                .map(range -> Stream.concat(earlier.stream(), Stream.of(range))
                                        .toList()))
                        .toList();
            }
            return placings;
        }
    }

    /** So many consecutive hours somewhere within a window. */
    public record Block(int hours, HourRange within) {
        Stream<HourRange> placings() {
            return IntStream.rangeClosed(0, within.length() - hours)
                    .mapToObj(offset -> HourRange.starting(within.from() + offset, hours));
        }
    }

    public Zone cheapest() {
        return zones.get(zones.size() - 1);
    }

    public Season season(int month) {
        return seasons.stream()
                .filter(season -> season.covers(month))
                .findFirst()
                .orElseThrow();
    }

    public MeterClock defaultClock() {
        return winterClockClause == null ? MeterClock.LOCAL : MeterClock.WINTER;
    }
}
