package pl.taryfik.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Spelling;

/** Reads typed numbers strictly, the same in every language. */
public final class Typed {
    private static final int LONGEST = 40;
    private static final Pattern PLAIN = Pattern.compile("(?:\\d+|\\d{1,3}(?: \\d{3})+)(?:[.,]\\d*)?|[.,]\\d+");
    private static final Pattern POINTS_FOR_THOUSANDS =
            Pattern.compile("\\d{1,3}(?:\\.\\d{3})+,\\d+|[1-9]\\d{0,2}(?:\\.\\d{3}){2,}");
    private static final Pattern COMMAS_FOR_THOUSANDS =
            Pattern.compile("\\d{1,3}(?:,\\d{3})+\\.\\d+|[1-9]\\d{0,2}(?:,\\d{3}){2,}");

    private Typed() {}

    /** A lone comma or point is the decimal mark; spaces may set off thousands. */
    public static BigDecimal number(String field, String typed) {
        return number(field, typed, Map.of());
    }

    /** {@code units} may follow the figure; each, in small letters, has the power of ten that converts it. */
    public static BigDecimal number(String field, String typed, Map<String, Integer> units) {
        String text = Spelling.tidy(typed).replace('−', '-');
        int end = text.length();
        while (end > 0 && !Character.isDigit(text.charAt(end - 1))) {
            end--;
        }
        String unit = text.substring(end).replaceAll("[ .,]", "").toLowerCase(Locale.ROOT);
        Integer shift = unit.isEmpty() ? null : units.get(unit.replace('ł', 'l').replace("pln", "zl"));
        text = shift == null ? text : text.substring(0, end);
        boolean negative = text.startsWith("-");
        String digits = negative || text.startsWith("+") ? text.substring(1) : text;
        if (digits.length() > LONGEST) {
            throw InputException.tooLarge("input.too-long", LONGEST).markedAt(field);
        } else if (!PLAIN.matcher(digits).matches()
                && !POINTS_FOR_THOUSANDS.matcher(digits).matches()
                && !COMMAS_FOR_THOUSANDS.matcher(digits).matches()) {
            throw InputException.at(field, "input.not-a-number", typed.strip());
        }
        BigDecimal value = WrittenNumbers.value(digits);
        value = shift == null ? value : value.movePointRight(shift);
        return negative ? value.negate() : value;
    }

    /** Whether the mark in a figure such as 2.500, which is read as a decimal one, could set off thousands. */
    public static boolean mayHoldThousands(String typed) {
        return WrittenNumbers.readsBothWays(Spelling.tidy(typed));
    }

    /** 2026-01-31, or day first in any usual spelling: 31.01.2026 r., 31/1/26, 31012026, 31 stycznia 2026. */
    public static LocalDate date(String field, String typed) {
        return TypedDates.read(field, Spelling.tidy(typed));
    }
}
