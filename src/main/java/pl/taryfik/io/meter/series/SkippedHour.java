package pl.taryfik.io.meter.series;

import pl.taryfik.calc.core.InputException;

/** Energy in the hour that Poland's clock left out in spring: the file probably keeps another clock. */
public final class SkippedHour extends InputException {

    public SkippedHour(InputException fault) {
        super("", fault.reason());
    }
}
