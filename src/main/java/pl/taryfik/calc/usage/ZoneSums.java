package pl.taryfik.calc.usage;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.tariff.ZoneSchedule;

/**
 * Daily or monthly totals that the files give by zone. A file does not name its group, so they count as the zones of
 * the customer's own group where they can be.
 *
 * @param drawn the import's totals, oldest first and without overlaps
 * @param fed the export's
 */
public record ZoneSums(List<Period> drawn, List<Period> fed) implements FileZones {
    /** A rest over fewer days off than this may be chance. */
    private static final int TELLING_DAYS = 4;

    /** Millionths of a kWh for each zone, in a tariff's order. Only their proportions count. */
    public record Period(DateRange days, List<Long> zones) {
        public Period {
            zones = List.copyOf(zones);
        }

        long of(int zone) {
            return zone < zones.size() ? zones.get(zone) : 0;
        }
    }

    /** A profile whose hours give the zones' own totals on the {@code exact} days. */
    record Laid(LoadProfile profile, List<DateRange> exact) {}

    public ZoneSums {
        drawn = List.copyOf(drawn);
        fed = List.copyOf(fed);
    }

    /** Moves each total's hours so that every zone holds its own sum; empty where these are another group's zones. */
    static Optional<Laid> lay(List<Period> periods, LoadProfile profile, ZoneSchedule schedule) {
        DateRange span = profile.span();
        int count = zoneCount(periods);
        if (count != schedule.zones().size() || profile.stepMinutes() != 60) {
            return Optional.empty();
        }
        long first = profile.startMinute() / 60;
        int[] zoneOf = new int[profile.size()];
        schedule.visit(
                span,
                (day, from, to, zone) -> Arrays.fill(
                        zoneOf,
                        (int) Math.max(0, from - first),
                        (int) Math.max(0, Math.min(zoneOf.length, to - first)),
                        zone));
        long[] values = profile.values();
        List<DateRange> exact = new ArrayList<>();
        int withoutHours = 0;
        int contradicting = 0;
        for (Period period : periods) {
            int from = (int) (period.days().startHour() - first);
            int to = (int) (period.days().endHour() - first);
            if (from < 0 || to > values.length || profile.missingIn(period.days()) > 0) {
                continue;
            }
            int[] absent = IntStream.range(0, count)
                    .filter(zone -> Arrays.stream(zoneOf, from, to).noneMatch(each -> each == zone))
                    .toArray();
            withoutHours += absent.length > 0 ? 1 : 0;
            if (Arrays.stream(absent).anyMatch(zone -> period.of(zone) > 0)) {
                contradicting++;
            } else {
                share(IntStream.range(0, count).mapToLong(period::of).toArray(), values, zoneOf, from, to);
                exact.add(period.days());
            }
        }
        return contradicting * 2 <= withoutHours
                ? Optional.of(new Laid(LoadProfile.of(profile.startMinute(), 60, values), exact))
                : Optional.empty();
    }

    /** Whether the first zone rests on every Saturday and Sunday although the schedule gives it hours then. */
    boolean keepsOtherWeekends(ZoneSchedule schedule) {
        Map<Boolean, List<Period>> byWeekend = drawn.stream()
                .filter(period ->
                        period.days().days() == 1 && period.zones().stream().anyMatch(kwh -> kwh > 0))
                .collect(Collectors.partitioningBy(
                        period -> period.days().from().getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0));
        List<Period> weekends = requireNonNull(byWeekend.get(true));
        return weekends.size() >= TELLING_DAYS
                && weekends.stream().allMatch(period -> period.of(0) == 0)
                && requireNonNull(byWeekend.get(false)).stream().anyMatch(period -> period.of(0) > 0)
                && schedule.occurs(schedule.zones().get(0), weekends.get(0).days());
    }

    /** Meters have spare registers, so the last zones count only if they hold energy. */
    private static int zoneCount(List<Period> periods) {
        return periods.stream()
                        .flatMapToInt(period ->
                                IntStream.range(0, period.zones().size()).filter(zone -> period.of(zone) > 0))
                        .max()
                        .orElse(-1)
                + 1;
    }

    /** Keeps the period's total to the last digit, and the shape of the hours within each zone. */
    private static void share(long[] sums, long[] values, int[] zoneOf, int from, int to) {
        long[] zones = apportion(Arrays.stream(values, from, to).sum(), sums);
        for (int zone = 0; zone < zones.length; zone++) {
            int wanted = zone;
            int[] hours = IntStream.range(from, to)
                    .filter(hour -> zoneOf[hour] == wanted)
                    .toArray();
            long[] parts = apportion(
                    zones[zone],
                    Arrays.stream(hours).mapToLong(hour -> values[hour] + 1).toArray());
            for (int index = 0; index < hours.length; index++) {
                values[hours[index]] = parts[index];
            }
        }
    }

    private static long[] apportion(long total, long[] weights) {
        long whole = Arrays.stream(weights).sum();
        long[] parts = new long[weights.length];
        long soFar = 0;
        long given = 0;
        for (int index = 0; index < weights.length && whole > 0; index++) {
            soFar += weights[index];
            long due = BigDecimal.valueOf(total)
                    .multiply(BigDecimal.valueOf(soFar))
                    .divide(BigDecimal.valueOf(whole), 0, RoundingMode.HALF_UP)
                    .longValueExact();
            parts[index] = due - given;
            given = due;
        }
        return parts;
    }
}
