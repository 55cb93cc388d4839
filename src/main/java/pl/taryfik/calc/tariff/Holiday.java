package pl.taryfik.calc.tariff;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Localized;

/** A public holiday: a fixed date, or so many days after Easter Sunday, in the years given. */
public record Holiday(
        Localized name,
        @Nullable Integer month,
        @Nullable Integer day,
        @Nullable Integer afterEaster,
        @Nullable Integer fromYear,
        @Nullable Integer toYear) {

    Optional<LocalDate> in(int year) {
        if ((fromYear != null && year < fromYear) || (toYear != null && year > toYear)) {
            return Optional.empty();
        }
        return Optional.of(
                afterEaster != null
                        ? easter(year).plusDays(afterEaster)
                        : LocalDate.of(year, requireNonNull(month), requireNonNull(day)));
    }

    // The Gregorian computus: the Sunday after the first ecclesiastical full moon of spring.
    private static LocalDate easter(int year) {
        int golden = year % 19;
        int century = year / 100;
        int moon = (19 * golden + 15 + century - century / 4 - (8 * century + 13) / 25) % 30;
        if (moon == 29 || (moon == 28 && golden > 10)) {
            moon--;
        }
        return LocalDate.of(year, 3, 21).plusDays(moon).with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
    }
}
