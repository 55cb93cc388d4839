package pl.taryfik.io.meter.layout;

import pl.taryfik.io.meter.cell.Words;
import pl.taryfik.io.meter.table.Row;

/** Refuses a table that mixes metering points, without naming them. */
public final class OnePoint {
    private final Words<String> points;
    private String first = "";

    public OnePoint(int column) {
        this.points = new Words<>(column, point -> point);
    }

    public void check(Row row) {
        String point = points.in(row);
        first = first.isEmpty() ? point : first;
        if (!point.isEmpty() && !point.equals(first)) {
            throw row.fault("meter.two-points");
        }
    }
}
