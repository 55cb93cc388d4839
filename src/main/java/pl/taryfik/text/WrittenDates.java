package pl.taryfik.text;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Spelling;

/**
 * What the parts of a written date mean. Which spellings are allowed is up to each reader: of typed text, of meter and
 * price files, and of invoices.
 */
public final class WrittenDates {
    public static final int FIRST_YEAR = 1990;
    public static final int LAST_YEAR = 2100;

    private static final int MINUTES_A_DAY = 24 * 60;

    /** Loaded on first use, since it needs the messages of every language. */
    private static final class Names {
        static final List<List<String>> BY_MONTH = Stream.of(Month.values())
                .map(month -> Stream.of(Language.values())
                        .map(Texts::in)
                        .flatMap(texts -> Stream.of(texts.of(month), texts.get("name.of-month." + month.getValue())))
                        .map(Spelling::fold)
                        .toList())
                .toList();
    }

    private WrittenDates() {}

    /** Null where the calendar has no such day. */
    public static @Nullable LocalDate day(long year, long month, long day) {
        boolean exists = year >= 1
                && year <= Year.MAX_VALUE
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of((int) month).length(Year.isLeap(year));
        return exists ? LocalDate.of((int) year, (int) month, (int) day) : null;
    }

    /** Whether any bill or reading can be of this year. */
    public static boolean isInRange(int year) {
        return year >= FIRST_YEAR && year <= LAST_YEAR;
    }

    /** The first year from {@code earliest} on that ends in these two digits. */
    public static int fullYear(int twoDigits, int earliest) {
        return earliest + Math.floorMod(twoDigits - earliest, 100);
    }

    /** The month whose Polish or English name begins with these three or more folded letters, or else zero. */
    public static int month(String start) {
        for (int month = 1; month <= 12 && start.length() >= 3; month++) {
            for (String name : Names.BY_MONTH.get(month - 1)) {
                if (name.startsWith(start)) {
                    return month;
                }
            }
        }
        return 0;
    }

    /** A spreadsheet's days, such as 0.75, in seconds; {@code wholeMinutes} where too few decimals carry seconds. */
    public static long seconds(double days, boolean wholeMinutes) {
        return wholeMinutes ? Math.round(days * MINUTES_A_DAY) * 60 : Math.round(days * (MINUTES_A_DAY * 60));
    }
}
