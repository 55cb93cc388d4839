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
            throw InputException.of("input.reversed-dates", from, to);
        }
    }

    public static DateRange of(YearMonth month) {
        return new DateRange(month.atDay(1), month.atEndOfMonth());
    }

    /** A year from this day. */
    public static DateRange yearFrom(LocalDate first) {
        return new DateRange(first, first.plusYears(1).minusDays(1));
    }

    /** The year that ends on this day. */
    public static DateRange yearTo(LocalDate last) {
        return new DateRange(last.minusYears(1).plusDays(1), last);
    }

    /** The epoch hour at which the first day begins in Poland. */
    public long startHour() {
        return Warsaw.startHour(from);
    }

    /** The epoch hour just after the last day. */
    public long endHour() {
        return Warsaw.startHour(to.plusDays(1));
    }

    public long startMinute() {
        return startHour() * 60;
    }

    public long endMinute() {
        return endHour() * 60;
    }

    /** The hours that really pass, so 23 or 25 on a day when the clocks change. */
    public long hours() {
        return endHour() - startHour();
    }

    public int days() {
        return (int) (to.toEpochDay() - from.toEpochDay() + 1);
    }

    /** The length of the year that begins with this range: 365 or 366 days. */
    public int daysInYear() {
        return yearFrom(from).days();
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
