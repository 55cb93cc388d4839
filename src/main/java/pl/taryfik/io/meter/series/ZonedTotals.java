package pl.taryfik.io.meter.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.ZoneLabels;
import pl.taryfik.calc.usage.ZoneSums;
import pl.taryfik.io.meter.cell.ZoneNames;

/** Gathers the daily or monthly totals that the files give by zone for one series. */
final class ZonedTotals {
    /** A total and its zones may each have been rounded: by 1% or a few Wh they still agree. */
    private static final long ROUNDING = 5000;

    private final Map<DateRange, List<Long>> periods = new HashMap<>();
    private List<String> names = List.of();

    void add(Series series, IntFunction<DateRange> periodOfRow) {
        Map<DateRange, Map<String, Long>> found = new HashMap<>();
        Set<String> all = new HashSet<>();
        for (int row = 0; row < series.size(); row++) {
            if (series.value(row) != LoadProfile.MISSING) {
                Map<String, Long> zones = series.byZone(row);
                found.computeIfAbsent(periodOfRow.apply(row), days -> new HashMap<>())
                        .putAll(zones);
                all.addAll(zones.keySet());
            }
        }
        List<String> ordered = ZoneNames.inOrder(all);
        if (ordered.size() > 1 && ordered.size() <= ZoneLabels.MOST) {
            names = ordered;
            found.forEach((days, zones) -> periods.put(
                    days,
                    ordered.stream().map(name -> zones.getOrDefault(name, 0L)).toList()));
        }
    }

    /** The zones as the last file called them. */
    List<String> names() {
        return names;
    }

    /** The periods whose zones still add up to what {@code grid} holds after all merging, oldest first. */
    static List<ZoneSums.Period> within(@Nullable Grid grid, List<ZonedTotals> sources) {
        List<ZoneSums.Period> kept = new ArrayList<>();
        if (grid == null || !grid.spread()) {
            return kept;
        }
        LoadProfile profile = grid.profile();
        List<ZoneSums.Period> all = sources.stream()
                .flatMap(source -> source.periods.entrySet().stream())
                .map(entry -> new ZoneSums.Period(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparing(
                                (ZoneSums.Period period) -> period.days().from())
                        .thenComparing(period -> period.days().to()))
                .toList();
        for (ZoneSums.Period period : all) {
            DateRange days = period.days();
            long sum = period.zones().stream().mapToLong(Long::longValue).sum();
            long held = profile.sumHours(days.startHour(), days.endHour());
            if (Math.abs(sum - held) <= ROUNDING + held / 100
                    && (sum > 0 || held == 0)
                    && LongStream.range(days.startHour(), days.endHour()).allMatch(hour -> grid.spreadAt(hour * 60))
                    && (kept.isEmpty() || kept.get(kept.size() - 1).days().to().isBefore(days.from()))) {
                kept.add(period);
            }
        }
        return kept;
    }
}
