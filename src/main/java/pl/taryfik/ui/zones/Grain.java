package pl.taryfik.ui.zones;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Warsaw;

/** The length of a timeline's bars or ticks. From a day upwards it follows the civil calendar, and the minutes are an average. */
record Grain(int minutes) {
    static final Grain QUARTER = new Grain(15);
    static final Grain HOUR = new Grain(60);
    static final Grain DAY = new Grain(24 * 60);
    static final Grain WEEK = new Grain(7 * 24 * 60);
    static final Grain MONTH = new Grain(43_830);

    /** The finest that a profile allows and that cuts the span into at most so many bars. */
    static Grain fitting(double spanMinutes, double bars, int stepMinutes) {
        return Stream.of(new Grain(stepMinutes), QUARTER, HOUR, DAY, WEEK)
                .filter(grain -> grain.minutes % stepMinutes == 0 && spanMinutes / grain.minutes <= bars)
                .findFirst()
                .orElse(MONTH);
    }

    boolean withinDay() {
        return minutes < DAY.minutes;
    }

    /** The epoch minutes at which the bars that cover a stretch begin and end. */
    long[] edges(long from, long to) {
        if (withinDay()) {
            return LongStream.rangeClosed(from / minutes, (to + minutes - 1) / minutes)
                    .map(bar -> bar * minutes)
                    .toArray();
        }
        LocalDate day = Warsaw.timeAt(from).toLocalDate();
        day = equals(MONTH) ? day.withDayOfMonth(1) : equals(WEEK) ? day.with(DayOfWeek.MONDAY) : day;
        LongStream.Builder edges = LongStream.builder();
        long edge;
        do {
            edge = Warsaw.startMinute(day);
            edges.add(edge);
            day = equals(MONTH) ? day.plusMonths(1) : day.plusDays(minutes / DAY.minutes);
        } while (edge < to);
        return edges.build().toArray();
    }

    /** The bars of a stretch, with the first and last cut to the bill's period. */
    List<Slice> bars(ZonedUsage usage, long from, long to) {
        long[] edges = edges(from, to);
        edges[0] = Math.max(edges[0], usage.startMinute());
        edges[edges.length - 1] = Math.min(edges[edges.length - 1], usage.endMinute());
        return usage.slices(edges);
    }
}
