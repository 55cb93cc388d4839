package pl.taryfik.io.meter.cell;

import java.util.Locale;
import java.util.Optional;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;

/** Gathers what a table's dates such as 01/02/2024 tell about whether the day or the month comes first. */
public final class DateOrder {
    /** The two readings. */
    public enum First implements Identified {
        DAY_FIRST,
        MONTH_FIRST
    }

    private int lastFirst;
    private int lastSecond;
    private int lastYear;
    private boolean firstPastTwelve;
    private boolean secondPastTwelve;
    private int firstSteps;
    private int secondSteps;
    private boolean hours;
    private String example = "";

    void see(int first, int second, int year) {
        if (first == lastFirst && second == lastSecond && year == lastYear) {
            return;
        }
        firstPastTwelve |= first > 12;
        secondPastTwelve |= second > 12;
        firstSteps += second == lastSecond && Math.abs(first - lastFirst) == 1 ? 1 : 0;
        secondSteps += first == lastFirst && Math.abs(second - lastSecond) == 1 ? 1 : 0;
        if (example.isEmpty() && first != second) {
            example = String.format(Locale.ROOT, "%02d/%02d/%d", first, second, year);
        }
        lastFirst = first;
        lastSecond = second;
        lastYear = year;
    }

    /** The table holds parts of days, so one date is followed by the next day, not by the next month. */
    public void seeHours() {
        hours = true;
    }

    /** Empty where the dates read equally well both ways. */
    public Optional<First> evident() {
        if (firstPastTwelve && secondPastTwelve) {
            throw InputException.of("meter.mixed-dates");
        } else if (firstPastTwelve || secondPastTwelve || example.isEmpty()) {
            return Optional.of(secondPastTwelve ? First.MONTH_FIRST : First.DAY_FIRST);
        } else if (hours && (firstSteps == 0) != (secondSteps == 0)) {
            return Optional.of(firstSteps > 0 ? First.DAY_FIRST : First.MONTH_FIRST);
        }
        return Optional.empty();
    }

    public String example() {
        return example;
    }
}
