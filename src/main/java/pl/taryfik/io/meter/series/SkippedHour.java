package pl.taryfik.io.meter.series;

import java.time.LocalDate;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.io.meter.cell.Stamp;

/** Energy in the hour that Poland's clock left out in spring: the file probably keeps another clock. */
public final class SkippedHour extends InputException {

    public SkippedHour(InputException fault) {
        super("", fault.reason());
    }

    SkippedHour(Series series, int row) {
        this(series.fault(
                row, "meter.no-such-hour", LocalDate.ofEpochDay(Stamp.minute(series.stamp(row)) / Labels.DAY)));
    }
}
