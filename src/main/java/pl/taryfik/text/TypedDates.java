package pl.taryfik.text;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Spelling;

/** The spellings of a typed date. */
final class TypedDates {
    private static final Pattern SUFFIX = Pattern.compile("(?i) ?(?:roku|r)?\\.?$");
    private static final List<Pattern> FORMS = Stream.of(
                    "(?<y>\\d{4})[-./ ](?<m>\\d{1,2})[-./ ](?<d>\\d{1,2})",
                    "(?<d>\\d{1,2})(?:[-./] ?| )(?<m>\\d{1,2}|\\p{L}+)(?:[-./,] ?| )(?<y>\\d{4}|\\d{2})",
                    "(?<m>\\p{L}{3,})\\.? (?<d>\\d{1,2}),? (?<y>\\d{4})",
                    // No month is 19, 20 or 21, so eight digits never read both ways.
                    "(?<d>\\d{2})(?<m>0\\d|1[0-2])(?<y>(?:19|20|21)?\\d{2})",
                    "(?<y>(?:19|20|21)\\d{2})(?<m>\\d{2})(?<d>\\d{2})")
            .map(Pattern::compile)
            .toList();
    private static final List<String> ROMAN =
            List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");

    private TypedDates() {}

    static LocalDate read(String field, String text) {
        String bare = SUFFIX.matcher(text).replaceFirst("");
        for (Pattern form : FORMS) {
            Matcher parts = form.matcher(bare);
            int month = parts.matches() ? month(parts.group("m")) : -1;
            if (month >= 0) {
                return date(field, text, year(parts.group("y")), month, Integer.parseInt(parts.group("d")));
            }
        }
        throw InputException.at(field, "input.not-a-date", text);
    }

    private static LocalDate date(String field, String text, int year, int month, int day) {
        if (!WrittenDates.isInRange(year)) {
            throw InputException.at(
                    field,
                    "input.year",
                    text,
                    String.valueOf(WrittenDates.FIRST_YEAR),
                    String.valueOf(WrittenDates.LAST_YEAR));
        }
        LocalDate date = WrittenDates.day(year, month, day);
        if (date == null) {
            throw InputException.at(field, "input.no-such-day", text);
        }
        return date;
    }

    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() > 2 ? year : WrittenDates.fullYear(year, WrittenDates.FIRST_YEAR);
    }

    /** By its number, its Roman numeral, or at least three letters of its name; -1 for anything else. */
    private static int month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        String word = Spelling.fold(text);
        int month = ROMAN.contains(word) ? ROMAN.indexOf(word) + 1 : WrittenDates.month(word);
        return month == 0 ? -1 : month;
    }
}
