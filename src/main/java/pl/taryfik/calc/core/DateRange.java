package pl.taryfik.calc.core;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Whole days, both ends included. */
public record DateRange(LocalDate from, LocalDate to) {
    public DateRange {
        if (to.isBefore(from)) {
            throw InputException.at("to", "input.reversed-dates", from, to);
        }
    }

    public static DateRange of(YearMonth month) {
        return new DateRange(month.atDay(1), month.atEndOfMonth());
    }

    public int days() {
        return (int) (to.toEpochDay() - from.toEpochDay() + 1);
    }

    /** The length of the year that begins with this range: 365 or 366 days. */
    public int daysInYear() {
        return (int) (from.plusYears(1).toEpochDay() - from.toEpochDay());
    }

    /** The length in average months, to the nearest one but at least one. */
    public int roundedMonths() {
        return Math.max(1, (days() * 12 + 182) / 365);
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    public Optional<DateRange> overlap(DateRange other) {
        LocalDate first = from.isAfter(other.from) ? from : other.from;
        LocalDate last = to.isBefore(other.to) ? to : other.to;
        return last.isBefore(first) ? Optional.empty() : Optional.of(new DateRange(first, last));
    }

    /** The range cut at the turn of each calendar month. */
    public List<DateRange> byMonth() {
        List<DateRange> parts = new ArrayList<>();
        for (LocalDate first = from; !first.isAfter(to); ) {
            LocalDate last = first.withDayOfMonth(first.lengthOfMonth());
            parts.add(new DateRange(first, last.isAfter(to) ? to : last));
            first = last.plusDays(1);
        }
        return parts;
    }
}
