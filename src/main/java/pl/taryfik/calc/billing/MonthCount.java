package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Fraction;
import pl.taryfik.calc.core.Message;

/** How many months of a monthly charge fall on a bill, with the part months kept exact. */
final class MonthCount {
    // Divisible by the length of every month.
    private static final long PARTS = 28 * 29 * 15 * 31;

    private long parts;
    private int wholeMonths;
    private final List<Message> partMonths = new ArrayList<>();

    private MonthCount() {}

    /** Every month by its days in the range. */
    static MonthCount byDays(DateRange range) {
        MonthCount count = new MonthCount();
        count.addBetweenEdges(range).forEach(month -> count.add(month, null));
        return count;
    }

    /**
     * Each month whose first day is in the range, and the month in which the contract starts.
     *
     * @param inFull whether the first and last months of a contract are due in full
     * @param divisor the days that a month counts as, or null for its true length
     */
    static MonthCount byFirstDays(
            DateRange range, boolean starts, boolean ends, boolean inFull, @Nullable Integer divisor) {
        MonthCount count = new MonthCount();
        for (DateRange part : count.addBetweenEdges(range)) {
            DateRange month = DateRange.of(YearMonth.from(part.from()));
            boolean opens = starts && part.from().equals(range.from());
            boolean closes = ends && part.to().equals(range.to());
            DateRange covered =
                    inFull ? month : new DateRange(opens ? part.from() : month.from(), closes ? part.to() : month.to());
            if (opens || part.from().equals(month.from())) {
                count.add(covered, divisor);
            } else if (!covered.equals(month)) {
                // An earlier bill charged this month in full, so the difference comes back.
                count.add(covered, divisor);
                count.parts -= PARTS;
                count.partMonths.add(Message.of("bill.working.month-credit"));
            }
        }
        return count;
    }

    /** Counts the months between the range's first and last, which are whole by any rule, and gives the rest. */
    private List<DateRange> addBetweenEdges(DateRange range) {
        YearMonth first = YearMonth.from(range.from());
        int between = (int) first.until(YearMonth.from(range.to()), ChronoUnit.MONTHS) - 1;
        if (between < 0) {
            return List.of(range);
        }
        wholeMonths += between;
        parts += between * PARTS;
        return List.of(
                new DateRange(range.from(), first.atEndOfMonth()),
                new DateRange(range.to().withDayOfMonth(1), range.to()));
    }

    private void add(DateRange days, @Nullable Integer divisor) {
        int length = days.from().lengthOfMonth();
        if (days.days() == length) {
            wholeMonths++;
            parts += PARTS;
        } else {
            int outOf = requireNonNullElse(divisor, length);
            parts += PARTS / outOf * days.days();
            partMonths.add(Message.of("bill.working.part-month", days.days(), outOf, days));
        }
    }

    Fraction months() {
        return Fraction.of(parts, PARTS);
    }

    boolean hasPartMonths() {
        return !partMonths.isEmpty();
    }

    List<Message> terms() {
        List<Message> terms = new ArrayList<>(partMonths);
        if (wholeMonths > 0) {
            terms.add(0, Message.of("bill.working.whole-months", wholeMonths));
        }
        return terms;
    }
}
