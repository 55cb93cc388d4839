package pl.taryfik.io.meter.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.taryfik.io.meter.cell.Stamp;

/** Finds rows that give the same energy again under other zone labels, such as a total beside its zones. */
final class ZoneTotals {

    private static final int ROW_BITS = 24;
    private static final int SAMPLED_TIMES = 500;

    /** Each zone's value may have been rounded to the Wh. */
    private static final long ROUNDING = 3000;

    /** Two sets of zones, as bits, and at how many times their sums are equal. */
    private record Match(int kept, int repeated, int times) {}

    private final Series series;
    private final boolean days;

    /** Minutes with the row's index in the low bits, sorted. */
    private final long[] rows;

    /** Where the rows of each time begin, and lastly where they end. */
    private final int[] times;

    private ZoneTotals(Series series, boolean days) {
        this.series = series;
        this.days = days;
        this.rows = IntStream.range(0, series.size())
                .mapToLong(row -> ((long) Stamp.minute(series.stamp(row)) << ROW_BITS) | row)
                .sorted()
                .toArray();
        this.times = IntStream.rangeClosed(0, rows.length)
                .filter(at -> at == 0 || at == rows.length || rows[at] >> ROW_BITS != rows[at - 1] >> ROW_BITS)
                .toArray();
    }

    /** Leaves each energy once; tells at how many times several zones still have some, which are then added. */
    static int settle(Series series, boolean days) {
        if (series.zones().size() < 2) {
            return 0;
        }
        ZoneTotals totals = new ZoneTotals(series, days);
        for (int round = 0; round < Stamp.MOST_ZONES; round++) {
            Optional<Match> match = totals.bestMatch();
            if (match.isEmpty()) {
                break;
            }
            totals.countOnce(match.get());
        }
        return totals.shared().length;
    }

    private int row(int at) {
        return (int) (rows[at] & ((1 << ROW_BITS) - 1));
    }

    private int zoneBit(int at) {
        return 1 << Stamp.zone(series.stamp(row(at)));
    }

    /** The zones that have more than {@code floor} at a time, as bits; the lowest stands for a total. */
    private int zonesAbove(int time, long floor) {
        int zones = 0;
        for (int at = times[time]; at < times[time + 1]; at++) {
            zones |= series.value(row(at)) > floor ? zoneBit(at) : 0;
        }
        return zones;
    }

    private long sum(int time, int zones) {
        long sum = 0;
        for (int at = times[time]; at < times[time + 1]; at++) {
            sum += (zoneBit(at) & zones) == 0 ? 0 : Math.max(0, series.value(row(at)));
        }
        return sum;
    }

    /** The times at which several zones, and no total, have energy. */
    private int[] shared() {
        return IntStream.range(0, times.length - 1)
                .filter(time -> Integer.bitCount(zonesAbove(time, 0)) > 1 && (zonesAbove(time, -1) & 1) == 0)
                .toArray();
    }

    private Optional<Match> bestMatch() {
        int[] shared = shared();
        int[] sample = IntStream.range(0, shared.length)
                .filter(index -> index % (1 + shared.length / SAMPLED_TIMES) == 0)
                .map(index -> shared[index])
                .toArray();
        int all = Arrays.stream(sample).map(time -> zonesAbove(time, 0)).reduce(0, (one, other) -> one | other);
        List<Match> matches = new ArrayList<>();
        for (int kept = all; kept > 0; kept = (kept - 1) & all) {
            for (int repeated = all & ~kept; repeated > 0; repeated = (repeated - 1) & all & ~kept) {
                if (Integer.bitCount(kept) <= Integer.bitCount(repeated)) {
                    match(kept, repeated, sample).ifPresent(matches::add);
                }
            }
        }
        return matches.stream()
                .max(Comparator.comparingInt(Match::times)
                        .thenComparingInt(match -> Integer.bitCount(match.repeated() | match.kept()))
                        .thenComparingInt(match -> -match.kept()));
    }

    private Optional<Match> match(int kept, int repeated, int[] sample) {
        int[] both = Arrays.stream(sample)
                .filter(time -> (zonesAbove(time, 0) & kept) != 0 && (zonesAbove(time, 0) & repeated) != 0)
                .toArray();
        long[] equal = Arrays.stream(both)
                .filter(time -> Math.abs(sum(time, kept) - sum(time, repeated)) <= ROUNDING)
                .mapToLong(time -> sum(time, kept))
                .toArray();
        // An hour lies in one zone, but a day's zones may be equal by chance.
        boolean telling = !days
                || Arrays.stream(equal).distinct().count() >= 3
                || (Integer.bitCount(repeated) > 1 && Collections.disjoint(stems(kept), stems(repeated)));
        return telling && equal.length > 0 && equal.length >= both.length * 0.8
                ? Optional.of(new Match(kept, repeated, equal.length))
                : Optional.empty();
    }

    /** The zones' names without their numbers. */
    private List<String> stems(int zones) {
        return IntStream.range(0, series.zones().size())
                .filter(index -> (zones & (2 << index)) != 0)
                .mapToObj(index -> series.zones().get(index).replaceAll("\\d", ""))
                .toList();
    }

    private void countOnce(Match match) {
        boolean total = Integer.bitCount(match.kept()) == 1;
        for (int time = 0; time + 1 < times.length; time++) {
            boolean given = (zonesAbove(time, 0) & match.kept()) != 0 && (zonesAbove(time, 0) & match.repeated()) != 0;
            for (int at = times[time]; given && at < times[time + 1]; at++) {
                if (total && zoneBit(at) == match.kept()) {
                    series.makeTotal(row(at));
                } else if (!total && (zoneBit(at) & match.repeated()) != 0) {
                    series.forget(row(at));
                }
            }
        }
    }
}
