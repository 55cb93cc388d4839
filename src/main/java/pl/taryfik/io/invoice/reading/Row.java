package pl.taryfik.io.invoice.reading;

import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.io.invoice.reading.line.Phrase;

/**
 * A line that may be a row of the settlement.
 *
 * @param place the index of its line
 */
record Row(PrintedRow printed, Phrase label, String text, int place, Standing standing) {
    /** The printed total decides on the rows that are likely or unlikely. */
    enum Standing {
        SURE,
        LIKELY,
        UNLIKELY,
        FORECAST
    }

    boolean counts() {
        return standing == Standing.SURE || standing == Standing.LIKELY;
    }

    Money net() {
        return printed.net();
    }
}
