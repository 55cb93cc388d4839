package pl.taryfik.io.meter.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.io.meter.cell.Stamp;

/** Places a series of interval values in time. */
final class Timeline {
    private final Series series;
    private final Labels labels;
    private final byte[] steps;
    private final int[] starts;
    private final Overlaps overlaps;

    /** The rows that name a time which spring leaves out. */
    private final BitSet skipped = new BitSet();

    Timeline(Series series, Labels labels, byte[] steps, Overlaps overlaps) {
        this.series = series;
        this.labels = labels;
        this.steps = steps;
        this.overlaps = overlaps;
        this.starts = starts();
    }

    /** The epoch minute at which a row's interval begins. */
    int start(int row) {
        return starts[row];
    }

    /** The different steps of the rows, the shortest first. */
    List<Integer> steps() {
        BitSet seen = new BitSet();
        for (byte step : steps) {
            seen.set(step);
        }
        return seen.stream().boxed().toList();
    }

    /** {@code clockKnown} where the user or the header has said which clock the file keeps. */
    Grid grid(boolean clockKnown) {
        return Grid.sum(steps().stream().map(step -> grid(step, clockKnown)).toList());
    }

    private Grid grid(int step, boolean clockKnown) {
        IntSummaryStatistics extent = rowsOf(step).map(row -> starts[row]).summaryStatistics();
        Grid grid = new Grid(extent.getMin(), (long) extent.getMax() + step, step);
        byte[] zones = new byte[grid.size()];
        rowsOf(step).filter(row -> !skipped.get(row)).forEach(row -> put(grid, zones, grid.indexOf(starts[row]), row));
        // Such a row stands for the hour before the change where that has no row of its own; else it is a filler.
        skipped.stream().filter(row -> steps[row] == step).forEach(row -> {
            int index = grid.indexOf(starts[row]);
            if ((zones[index] & zoneBit(row)) == 0) {
                put(grid, zones, index, row);
            } else if (series.value(row) > 0 && (!clockKnown || series.value(row) != grid.get(index))) {
                throw new SkippedHour(series, row);
            } else if (series.value(row) > 0) {
                overlaps.see(starts[row], grid.get(index), series.value(row));
            }
        });
        return grid;
    }

    private IntStream rowsOf(int step) {
        return IntStream.range(0, steps.length).filter(row -> steps[row] == step);
    }

    /** The first autumn day whose clock times run on as if the hour had not been repeated. */
    Optional<LocalDate> unrepeatedHour() {
        return IntStream.range(1, starts.length)
                .filter(row -> starts[row] - starts[row - 1] == 60 + steps[row])
                .filter(row -> labels.minute(row) - labels.minute(row - 1) == steps[row])
                .filter(row -> Arrays.stream(starts).noneMatch(start -> start == starts[row] - 60))
                .mapToObj(row -> Warsaw.timeAt(starts[row]).toLocalDate())
                .findFirst();
    }

    /** The interval comes off an end label first, and only then is the label placed in the time zone. */
    private int[] starts() {
        WallClock clock = new WallClock();
        int[] placed = new int[series.size()];
        int previous = 0;
        for (int row = 0; row < placed.length; row++) {
            int step = steps[row];
            int back = labels.areEnds() ? step : 0;
            long stamp = series.stamp(row);
            int label = labels.minute(row) - back;
            if (Stamp.has(stamp, Stamp.INSTANT) || labels.clock().fixed()) {
                placed[row] = label
                        - (Stamp.has(stamp, Stamp.INSTANT) ? 0 : labels.clock().offset());
                continue;
            }
            // End labels read off a real clock give 2:00 twice in autumn, where portals give 3:00 twice.
            boolean again = back > 0 && previous >= label && previous < label + 60;
            if (again && clock.repeats(label + step) && !clock.repeats(label) && zoneBit(row) == zoneBit(row - 1)) {
                label += 60;
            }
            if (clock.skips(label)) {
                skipped.set(row);
            }
            placed[row] = clock.place(label, stamp);
            previous = label;
        }
        return placed;
    }

    private int zoneBit(int row) {
        return 1 << Stamp.zone(series.stamp(row));
    }

    /** Rows of different zones add up, but never to a row for all zones. */
    private void put(Grid grid, byte[] zones, int index, int row) {
        long value = series.value(row);
        if (value == LoadProfile.MISSING) {
            return;
        }
        value = series.power() ? (value + 30 / grid.step()) / (60 / grid.step()) : value;
        boolean estimated = Stamp.has(series.stamp(row), Stamp.ESTIMATED);
        int zone = zoneBit(row);
        int given = zones[index] & 0xFF;
        if (given == zone) {
            overlaps.see(grid.minuteOf(index), grid.get(index), value);
        }
        if (given == 0 || given == zone || zone == 1) {
            grid.set(index, value, estimated);
            zones[index] = (byte) zone;
        } else if ((given & zone) != 0) {
            throw series.fault(row, "meter.zone-twice");
        } else if (given != 1) {
            grid.add(index, value, estimated);
            zones[index] = (byte) (given | zone);
        }
    }
}
