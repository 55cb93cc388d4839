package pl.taryfik.io.meter.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
    private ValueUnit unit;
    private int total = -1;
    private int[] parts = new int[0];
    private ValueUnit[] partUnits = new ValueUnit[0];
    private int sign;
    private boolean together;
    private int mostParts;
    private boolean newPart;

    ValueColumns(Channel channel, ValueUnit unit) {
        this.channel = channel;
        this.unit = unit;
    }

    void total(int column, ValueUnit totalUnit, String name) {
        if (total >= 0) {
            throw InputException.of("meter.column-twice", Row.shown(name));
        }
        total = column;
        unit = totalUnit;
    }

    /** {@code always} holds for phases, where an empty cell is a lost reading rather than a zone not in force. */
    void part(int column, ValueUnit partUnit, boolean always) {
        partUnits = Arrays.copyOf(partUnits, parts.length + 1);
        partUnits[parts.length] = partUnit;
        parts = Arrays.copyOf(parts, parts.length + 1);
        parts[parts.length - 1] = column;
        together = always;
    }

    /** Makes the total a balance, of which this series is the side above zero (1) or below it (-1). */
    void side(int direction) {
        sign = direction;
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

    /** What a row that may be a total says of this series; 0 for nothing. */
    long stated(Row row, Numbers numbers) {
        if (numbers.isNumber(row, total)) {
            return Math.abs(numbers.signed(row, total, unit));
        }
        return IntStream.range(0, parts.length)
                .filter(index -> numbers.isNumber(row, parts[index]))
                .mapToLong(index -> Math.abs(numbers.signed(row, parts[index], partUnits[index])))
                .sum();
    }

    /** Whether the row just read has a phase that all earlier rows lacked, which makes their sums too low. */
    boolean gainedPart() {
        return newPart;
    }

    /** Keeps the counters of a sum apart as well, since a bad state shows only beside its own neighbours. */
    void keepParts(Row row, Numbers numbers, long stamp, Series sum) {
        for (int index = 0; total < 0 && parts.length > 1 && index < parts.length; index++) {
            sum.part(index).add(stamp, numbers.energy(row, parts[index], partUnits[index], channel));
        }
    }

    /** Keeps what each zone's column holds, in case the rows turn out to be days or months. */
    void keepZones(Row row, Numbers numbers, long stamp, Header header, Series sum) {
        for (int index = 0; parts.length > 1 && index < parts.length && sum.takesZones(); index++) {
            if (numbers.isNumber(row, parts[index])) {
                long value = numbers.signed(row, parts[index], partUnits[index]);
                sum.addZone(stamp, header.names().get(parts[index]), Math.abs(value));
            }
        }
    }

    List<Integer> columns() {
        return IntStream.concat(IntStream.of(total), Arrays.stream(parts))
                .filter(column -> column >= 0)
                .boxed()
                .toList();
    }

    /** The total, or else the sum of the parts; never both. */
    long read(Row row, Numbers numbers, Channel series) {
        if (sign != 0) {
            long balance = numbers.signed(row, total, unit);
            return balance == Numbers.BLANK ? LoadProfile.MISSING : Math.max(0, sign * balance);
        }
        long whole = numbers.energy(row, total, unit, series);
        if (whole > 0) {
            return whole;
        }
        long sum = 0;
        int filled = 0;
        for (int index = 0; index < parts.length; index++) {
            long value = numbers.energy(row, parts[index], partUnits[index], series);
            sum = Math.addExact(sum, Math.max(0, value));
            filled += value == LoadProfile.MISSING ? 0 : 1;
        }
        newPart = together && mostParts > 0 && filled > mostParts;
        mostParts = Math.max(mostParts, filled);
        return filled == 0 || (together && filled < mostParts) ? whole : sum;
    }
}
