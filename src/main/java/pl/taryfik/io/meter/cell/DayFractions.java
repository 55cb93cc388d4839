package pl.taryfik.io.meter.cell;

import java.util.regex.Pattern;
import pl.taryfik.io.meter.table.Row;
import pl.taryfik.text.WrittenDates;

/** Tells a spreadsheet's time of day, such as 0.75, from an hour's number and from a time written with a point. */
public final class DayFractions {

    private static final Pattern FRACTION =
            Pattern.compile("0([.,]\\d{1,20})?|1([.,]0{1,20})?|[1-9]([.,]\\d{1,20})?[eE]-0?[1-4]");
    private static final Pattern ALSO_A_CLOCK = Pattern.compile("[01]([.,][0-5]\\d)?");

    private boolean proven;
    private boolean doubted;

    /** Makes 1 the day's end and 0.25 six o'clock from the first row on. */
    public void expect() {
        proven = true;
    }

    /** Whether a cell was taken for a clock's time before another showed that the column holds fractions. */
    public boolean provenLate() {
        return proven && doubted;
    }

    /** Seconds from midnight, or -1 where the cell is no fraction. */
    long seconds(Row row, int column) {
        for (int at = row.start(column); at < row.end(column); at++) {
            if (row.chars()[at] == ':') {
                return -1;
            }
        }
        String text = row.text(column);
        if (!FRACTION.matcher(text).matches()) {
            return -1;
        } else if (!proven && ALSO_A_CLOCK.matcher(text).matches()) {
            doubted = true;
            return -1;
        }
        double fraction = Double.parseDouble(text.replace(',', '.'));
        proven |= fraction % 1 != 0;
        if (!proven) {
            doubted = true;
            return Math.round(fraction) * 3600;
        }
        return WrittenDates.seconds(fraction, text.length() < 8);
    }
}
