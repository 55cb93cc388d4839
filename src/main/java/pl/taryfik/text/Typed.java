package pl.taryfik.text;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.taryfik.calc.core.InputException;

/** Reads typed numbers and dates strictly, the same in every language. */
public final class Typed {
    private static final int LONGEST = 40;
    private static final int EARLIEST_YEAR = 1990;
    private static final int LATEST_YEAR = 2100;
    private static final Pattern SPACES = Pattern.compile("[\\s\\u00a0\\u202f\\u2009]+");
    private static final Pattern PLAIN = Pattern.compile("(?:\\d+|\\d{1,3}(?: \\d{3})+)(?:[.,]\\d*)?|[.,]\\d+");
    private static final Pattern POINTS_THEN_COMMA = Pattern.compile("\\d{1,3}(?:\\.\\d{3})+,\\d+");
    private static final Pattern COMMAS_THEN_POINT = Pattern.compile("\\d{1,3}(?:,\\d{3})+\\.\\d+");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-./](\\d{1,2})[-./](\\d{1,2})");
    private static final Pattern DAY_FIRST = Pattern.compile("(\\d{1,2})[-.](\\d{1,2})[-.](\\d{4})");

    private Typed() {}

    /** A lone comma or point is the decimal mark; spaces may set off thousands. */
    public static BigDecimal number(String field, String typed) {
        String text = SPACES.matcher(typed).replaceAll(" ").strip().replace('−', '-');
        boolean negative = text.startsWith("-");
        String digits = negative || text.startsWith("+") ? text.substring(1) : text;
        if (digits.length() > LONGEST) {
            throw InputException.at(field, "input.too-long", LONGEST);
        } else if (POINTS_THEN_COMMA.matcher(digits).matches()) {
            digits = digits.replace(".", "");
        } else if (COMMAS_THEN_POINT.matcher(digits).matches()) {
            digits = digits.replace(",", "");
        } else if (!PLAIN.matcher(digits).matches()) {
            throw InputException.at(field, "input.not-a-number", typed.strip());
        }
        BigDecimal value = new BigDecimal(digits.replace(" ", "").replace(',', '.'));
        return negative ? value.negate() : value;
    }

    /** A number from zero to {@code most}. */
    public static BigDecimal amount(String field, String typed, BigDecimal most) {
        BigDecimal value = number(field, typed);
        if (value.signum() < 0) {
            throw InputException.at(field, "input.negative", typed.strip());
        }
        if (value.compareTo(most) > 0) {
            throw InputException.at(field, "input.too-large", typed.strip(), most);
        }
        return value;
    }

    public static int count(String field, String typed, int least, int most) {
        BigDecimal value = amount(field, typed, BigDecimal.valueOf(most));
        if (value.stripTrailingZeros().scale() > 0 || value.intValue() < least) {
            throw InputException.at(field, "input.whole-number", typed.strip(), least, most);
        }
        return value.intValue();
    }

    /** 2026-01-31 or 31.01.2026. With slashes only the year may come first, since 01/02 reads two ways. */
    public static LocalDate date(String field, String typed) {
        String text = typed.strip();
        Matcher yearFirst = YEAR_FIRST.matcher(text);
        Matcher dayFirst = DAY_FIRST.matcher(text);
        boolean iso = yearFirst.matches();
        if (!iso && !dayFirst.matches()) {
            throw InputException.at(field, "input.not-a-date", text);
        }
        Matcher parts = iso ? yearFirst : dayFirst;
        int year = Integer.parseInt(parts.group(iso ? 1 : 3));
        if (year < EARLIEST_YEAR || year > LATEST_YEAR) {
            throw InputException.at(
                    field, "input.year", text, String.valueOf(EARLIEST_YEAR), String.valueOf(LATEST_YEAR));
        }
        try {
            return LocalDate.of(year, Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(iso ? 3 : 1)));
        } catch (DateTimeException e) {
            throw InputException.at(field, "input.no-such-day", text);
        }
    }
}
