package pl.taryfik.io.meter;

import pl.taryfik.calc.core.InputException;

/** How much is read before a file is refused; all lie well above real use. */
final class Limits {
    static final int MEGABYTES = 200;
    static final long BYTES = MEGABYTES * 1024L * 1024;
    static final int YEARS = 30;
    static final int DAYS = YEARS * 365 + YEARS / 4 + 1;
    static final int FIRST_YEAR = 1990;
    static final int LAST_YEAR = 2100;

    /** The rows of a file, and the values kept from it. */
    static final int ROWS = 8_000_000;

    /** The intervals of one series: thirty years of quarter-hours, or two of minutes. */
    static final int INTERVALS = 1_100_000;

    private Limits() {}

    static void checkDays(long days) {
        if (days > DAYS) {
            throw InputException.of("meter.too-long", YEARS);
        }
    }

    static InputException tooManyValues() {
        return InputException.of("meter.too-many-values");
    }
}
