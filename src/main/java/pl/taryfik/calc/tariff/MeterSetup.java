package pl.taryfik.calc.tariff;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a meter applies a zone table.
 *
 * @param clock null for the table's default
 * @param cheapHours the operator's placing of the cheap hours; empty for the table's default
 * @param weekdaysOnly whether the meter cannot tell days off, where the table allows for that
 */
public record MeterSetup(@Nullable MeterClock clock, List<HourRange> cheapHours, boolean weekdaysOnly) {
    public static final MeterSetup DEFAULT = new MeterSetup(null, List.of(), false);
}
