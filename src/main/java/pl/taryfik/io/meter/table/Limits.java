package pl.taryfik.io.meter.table;

import pl.taryfik.calc.core.InputException;

/** How much is read before a file is refused; all lie well above real use. */
public final class Limits {
    public static final int MEGABYTES = 200;
    public static final long BYTES = MEGABYTES * 1024L * 1024;
    public static final int YEARS = 30;
    public static final int DAYS = YEARS * 365 + YEARS / 4 + 1;

    /** The rows of a file, and the values kept from it. */
    public static final int ROWS = 8_000_000;

    /** The intervals of one series: thirty years of quarter-hours, or two of minutes. */
    public static final int INTERVALS = 1_100_000;

    /** The files in a ZIP: over two years of a file a day. */
    static final int PACKED_FILES = 1000;

    /** The cells of a sheet. Empty and repeated ones take no room in a workbook, but time to pass over. */
    static final int CELLS = 100_000_000;

    static final int CELL_CHARS = 1024 * 1024;

    private Limits() {}

    public static void checkDays(long days) {
        if (days > DAYS) {
            throw InputException.tooLarge("meter.too-long", YEARS);
        }
    }

    public static InputException tooManyValues() {
        return InputException.tooLarge("meter.too-many-values");
    }
}
