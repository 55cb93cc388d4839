package pl.taryfik.io.meter.series;

import java.util.BitSet;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.io.meter.cell.Stamp;

/** Places a series of interval values in time. */
final class Timeline {
    private final Series series;
    private final Labels labels;
    private final int step;
    private final Overlaps overlaps;

    /** The rows that name a time which spring leaves out. */
    private final BitSet skipped = new BitSet();

    Timeline(Series series, Labels labels, int step, Overlaps overlaps) {
        this.series = series;
        this.labels = labels;
        this.step = step;
        this.overlaps = overlaps;
    }

    Grid grid() {
        int[] starts = starts();
        int first = Integer.MAX_VALUE;
        int last = 0;
        for (int start : starts) {
            first = Math.min(first, start);
            last = Math.max(last, start);
        }
        Grid grid = new Grid(first, (long) last + step, step);
        byte[] zones = new byte[grid.size()];
        for (int row = 0; row < starts.length; row++) {
            if (!skipped.get(row)) {
                put(grid, zones, grid.indexOf(starts[row]), row);
            }
        }
        // Such a row stands for the hour before the change where that has no row of its own; else it is a filler.
        for (int row = skipped.nextSetBit(0); row >= 0; row = skipped.nextSetBit(row + 1)) {
            int index = grid.indexOf(starts[row]);
            if ((zones[index] & zoneBit(row)) == 0) {
                put(grid, zones, index, row);
            } else if (series.value(row) > 0 && series.value(row) != grid.get(index)) {
                throw series.fault(
                        row, "meter.no-such-hour", Warsaw.timeAt(starts[row]).toLocalDate());
            } else if (series.value(row) > 0) {
                overlaps.see(starts[row], grid.get(index), series.value(row));
            }
        }
        return grid;
    }

    /** The interval comes off an end label first, and only then is the label placed in the time zone. */
    private int[] starts() {
        WallClock clock = new WallClock();
        int back = labels.areEnds() ? step : 0;
        int[] starts = new int[series.size()];
        int previous = 0;
        for (int row = 0; row < starts.length; row++) {
            long stamp = series.stamp(row);
            int label = labels.minute(row) - back;
            if (Stamp.has(stamp, Stamp.INSTANT)) {
                starts[row] = label;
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
            starts[row] = clock.place(label, stamp);
            previous = label;
        }
        return starts;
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
        value = series.power() ? (value + 30 / step) / (60 / step) : value;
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
