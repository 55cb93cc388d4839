package pl.taryfik.io.invoice.reading.line;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pl.taryfik.calc.core.Spelling;

/** Writes dates in full figures: a month may have a name, and a range's first day may lack its month or year. */
final class MonthNames {
    private static final Pattern DATE =
            Pattern.compile("(?<![\\d.,/])(?:(\\d\\d?)(?: (\\p{L}{3,12})\\.?)?( ?- ?| do (?:dnia )?))?"
                    + "(\\d\\d?)[ -](\\p{L}{3,12})\\.?[ -](20\\d\\d)(?![\\d,])");

    /** Such as 01.01-28.02.2026, which would else start with a day of 2028. */
    private static final Pattern SHORT_RANGE = Pattern.compile(
            "(?<![\\d.,/-])(\\d\\d)(?:[./](0[1-9]|1[0-2])\\.?(?: ?- ?| do )|-)(\\d\\d)[./](\\d\\d)[./](20\\d\\d)(?!\\d)");

    private MonthNames() {}

    static String inFigures(String text) {
        return DATE.matcher(SHORT_RANGE.matcher(text).replaceAll(MonthNames::inFull))
                .replaceAll(MonthNames::inFigures);
    }

    private static String inFull(MatchResult range) {
        int month = Integer.parseInt(range.group(4));
        int year = Integer.parseInt(range.group(5));
        int firstMonth = range.group(2) == null ? month : Integer.parseInt(range.group(2));
        return date(range.group(1), firstMonth, firstMonth > month ? year - 1 : year) + " - "
                + date(range.group(3), month, year);
    }

    private static String inFigures(MatchResult found) {
        int month = month(found.group(5));
        if (month == 0) {
            return found.group();
        }
        int year = Integer.parseInt(found.group(6));
        String last = date(found.group(4), month, year);
        int firstMonth = found.group(2) == null ? month : month(found.group(2));
        if (found.group(1) == null || firstMonth == 0) {
            return found.group().substring(0, found.start(4) - found.start()) + last;
        }
        return date(found.group(1), firstMonth, firstMonth > month ? year - 1 : year) + found.group(3) + last;
    }

    private static String date(String day, int month, int year) {
        return String.format(Locale.ROOT, "%02d.%02d.%d", Integer.parseInt(day), month, year);
    }

    /** Zero where the word names none. */
    private static int month(String word) {
        List<String> months = Words.DATA.months();
        return IntStream.rangeClosed(1, months.size())
                .filter(month -> Words.matcher(months.get(month - 1), Spelling.fold(word))
                        .matches())
                .findFirst()
                .orElse(0);
    }
}
