package pl.taryfik.io.meter.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.ValueUnit;
import pl.taryfik.io.meter.layout.Mapping.Topic;
import pl.taryfik.io.meter.series.Timing;

/** Turns a whole mapping, whose columns are given by their numbers, into a reader. */
record MappedColumns(Header header, SampleColumns sample, Mapping mapping) {
    /** {@code leading} is the column that the answer on the unit is about. */
    ColumnReader reader(int leading, List<Integer> numeric) {
        boolean ends = mapping.choice(Topic.STAMP, Mapping.Edge.class).orElse(null) == Mapping.Edge.END;
        boolean register = isRegister(mapping);
        int time = column(mapping, Topic.TIME_COLUMN);
        int hour = column(mapping, Topic.HOUR_COLUMN);
        ColumnReader reader = new ColumnReader(
                        header, time, register ? Timing.REGISTER : ends ? Timing.END : Timing.START)
                .hourColumn(hour);
        List<Integer> imports = columns(mapping, Topic.VALUE_COLUMN);
        boolean signed = imports.size() == 1 && !register && imports.equals(columns(mapping, Topic.EXPORT_COLUMN));
        Set<Integer> taken = new HashSet<>(List.of(time, hour));
        List<Integer> free = new ArrayList<>(numeric);
        Stream.of(Topic.values()).filter(Topic::isColumn).forEach(key -> free.removeAll(columns(mapping, key)));
        for (Topic key : Topic.values()) {
            List<Integer> chosen = key.channel().isEmpty() || (signed && key == Topic.EXPORT_COLUMN)
                    ? List.of()
                    : columns(mapping, key);
            int total = chosen.size() == 1 ? chosen.get(0) : sample.totalAmong(chosen);
            for (int column : chosen) {
                Channel channel = key.channel().orElseThrow();
                ValueUnit unit = unit(column, leading);
                if (!taken.add(column)) {
                    throw InputException.of("meter.same-column");
                } else if (signed && channel == Channel.IMPORT) {
                    reader.balance(column, unit);
                } else if (column == total) {
                    reader.value(channel, column, unit);
                    // They add up to the total as they are written, so they have its unit.
                    sample.zonesOf(total, free).forEach(zone -> reader.part(channel, zone, unit, register));
                } else {
                    reader.part(channel, column, unit, register || sample.alwaysFilled(chosen));
                }
            }
        }
        return reader;
    }

    /** A column whose name states another unit than the leading one keeps that. */
    private ValueUnit unit(int column, int leading) {
        return statedUnit(column)
                .filter(stated -> !statedUnit(leading).equals(Optional.of(stated)))
                .or(() -> mapping.choice(Topic.UNIT, ValueUnit.class))
                .orElseThrow();
    }

    private Optional<ValueUnit> statedUnit(int column) {
        return column < 0 ? Optional.empty() : ValueUnit.statedIn(header.names().get(column));
    }

    static boolean isRegister(Mapping mapping) {
        return mapping.choice(Topic.VALUES, Mapping.Kind.class).orElse(null) == Mapping.Kind.REGISTER;
    }

    static int column(Mapping mapping, Topic key) {
        return mapping.get(key).isEmpty() ? -1 : columns(mapping, key).get(0);
    }

    static List<Integer> columns(Mapping mapping, Topic key) {
        return mapping.all(key).stream()
                .map(number -> Integer.parseInt(number) - 1)
                .toList();
    }
}
