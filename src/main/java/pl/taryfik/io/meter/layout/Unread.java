package pl.taryfik.io.meter.layout;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import pl.taryfik.io.meter.cell.ColumnNames;
import pl.taryfik.io.meter.cell.Numbers;
import pl.taryfik.io.meter.cell.ValueUnit;
import pl.taryfik.io.meter.cell.ZoneNames;
import pl.taryfik.io.meter.table.Row;

/** Watches the columns that look like energy and that the reader leaves out, so that they can be named. */
final class Unread {
    private final Header header;
    private final Numbers numbers = new Numbers();
    private final Set<Integer> filled = new TreeSet<>();
    private int[] watched = new int[0];

    Unread(Header header) {
        this.header = header;
    }

    /** In a table without a header any column may be energy. */
    void watchAllBut(Collection<Integer> read) {
        boolean zoned = header.names().stream().filter(ZoneNames::isZone).count() > 1;
        watched = IntStream.range(0, header.names().size())
                .filter(column -> !read.contains(column))
                .filter(column -> {
                    String name = header.names().get(column);
                    return ColumnNames.isEnergy(name)
                            || (zoned && !ColumnNames.isMoney(name) && ZoneNames.isZone(name))
                            || header.names().stream().allMatch(String::isEmpty);
                })
                .toArray();
    }

    void see(Row row) {
        for (int column : watched) {
            if (numbers.isNumber(row, column) && numbers.signed(row, column, ValueUnit.KWH) != 0) {
                filled.add(column);
                watched = Arrays.stream(watched).filter(each -> each != column).toArray();
            }
        }
    }

    /** The names, or else the numbers, of those that hold more than zeros. */
    List<String> names() {
        return filled.stream()
                .map(column -> header.names().get(column).isEmpty()
                        ? Integer.toString(column + 1)
                        : Row.shown(header.names().get(column)))
                .toList();
    }
}
