package pl.taryfik.io.invoice.reading;

import java.util.EnumSet;
import java.util.Set;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.invoice.RowFlaw;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.io.invoice.reading.line.Phrase;

/**
 * A line that may be a row of the settlement.
 *
 * @param place the index of its line
 * @param inherits whether its label is only that of the row before
 */
record Row(PrintedRow printed, Phrase line, Phrase label, String text, int place, Standing standing, boolean inherits) {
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

    Charge charge() {
        return printed.charge();
    }

    Row flawed(RowFlaw flaw) {
        Set<RowFlaw> flaws = EnumSet.of(flaw);
        flaws.addAll(printed.flaws());
        return new Row(printed.flawed(flaws), line, label, text, place, standing, inherits);
    }

    Money net() {
        return printed.net();
    }
}
