package pl.taryfik.io.meter.layout;

import java.util.Arrays;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.Numbers;
import pl.taryfik.io.meter.cell.ValueUnit;
import pl.taryfik.io.meter.series.Series;
import pl.taryfik.io.meter.table.Row;

/** The columns of one series: its total, its parts (zones or phases), or both. */
final class ValueColumns {
    private final Channel channel;
    private final ValueUnit unit;
    private int total = -1;
    private int[] parts = new int[0];
    private boolean together;
    private int mostParts;
    private boolean newPart;

    ValueColumns(Channel channel, ValueUnit unit) {
        this.channel = channel;
        this.unit = unit;
    }

    void total(int column, String name) {
        if (total >= 0) {
            throw InputException.of("meter.column-twice", Row.shown(name));
        }
        total = column;
    }

    /** {@code always} holds for phases, where an empty cell is a lost reading rather than a zone not in force. */
    void part(int column, boolean always) {
        parts = Arrays.copyOf(parts, parts.length + 1);
        parts[parts.length - 1] = column;
        together = always;
    }

    Channel channel() {
        return channel;
    }

    ValueUnit unit() {
        return unit;
    }

    boolean holdNumber(Row row, Numbers numbers) {
        return numbers.isNumber(row, total) || Arrays.stream(parts).anyMatch(part -> numbers.isNumber(row, part));
    }

    /** Whether the row just read has a phase that all earlier rows lacked, which makes their sums too low. */
    boolean gainedPart() {
        return newPart;
    }

    /** Keeps the counters of a sum apart as well, since a bad state shows only beside its own neighbours. */
    void keepParts(Row row, Numbers numbers, long stamp, Series sum) {
        for (int index = 0; total < 0 && parts.length > 1 && index < parts.length; index++) {
            sum.part(index).add(stamp, numbers.energy(row, parts[index], unit));
        }
    }

    /** The total, or else the sum of the parts; never both. */
    long read(Row row, Numbers numbers) {
        long whole = numbers.energy(row, total, unit);
        if (whole > 0) {
            return whole;
        }
        long sum = 0;
        int filled = 0;
        for (int part : parts) {
            long value = numbers.energy(row, part, unit);
            sum = Math.addExact(sum, Math.max(0, value));
            filled += value == LoadProfile.MISSING ? 0 : 1;
        }
        newPart = together && mostParts > 0 && filled > mostParts;
        mostParts = Math.max(mostParts, filled);
        return filled == 0 || (together && filled < mostParts) ? whole : sum;
    }
}
