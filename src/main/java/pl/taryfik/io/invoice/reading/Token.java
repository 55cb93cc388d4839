package pl.taryfik.io.invoice.reading;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.tariff.Unit;

/**
 * A word, figure or date of a line.
 *
 * @param at where it starts in the line's text
 * @param close whether a single space parts it from the token before, so that the two may be one figure
 * @param value zero unless it is a number
 * @param date null unless it is a date
 */
record Token(
        Kind kind,
        String text,
        String folded,
        int at,
        boolean close,
        BigDecimal value,
        @Nullable LocalDate date) {
    enum Kind {
        WORD,
        UNIT,
        NUMBER,
        DATE,
        MARK
    }

    private static final int MAX_TOKENS = 100;
    private static final int MAX_DIGITS = 16;
    private static final String DAY =
            "(?:\\d{4}[-./]\\d\\d[-./]\\d\\d|\\d\\d?[-./]\\d\\d[-./](?:\\d{4}|\\d\\d))(?![\\d/]|,\\d)";
    private static final Pattern TOKEN = Pattern.compile("(?<date>" + DAY + ")"
            + "|(?<number>(?:(?<![\\p{L}\\d])-(?!" + DAY + "))?\\d++(?:[.,]\\d++){0,4})"
            + "|(?<word>\\p{L}(?:[\\p{L}\\p{M}\\d/_]|[-.*·](?=\\p{L})){0,60})|[-<>≤≥%]");
    private static final Pattern DOTTED = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    /** @param dotGroups whether {@code 2.359} is first taken for thousands */
    static List<Token> split(String text, boolean dotGroups) {
        List<Token> tokens = new ArrayList<>();
        Matcher found = TOKEN.matcher(text);
        for (int end = -2; tokens.size() < MAX_TOKENS && found.find(); end = found.end()) {
            String part = found.group();
            boolean close = found.start() == end + 1 && text.charAt(end) == ' ';
            LocalDate date = found.group("date") == null ? null : date(part);
            BigDecimal value = found.group("number") == null ? null : number(part, dotGroups);
            Kind kind = date != null ? Kind.DATE : value != null ? Kind.NUMBER : kindOf(part);
            String folded = kind == Kind.MARK ? mark(part) : Spelling.fold(part);
            tokens.add(new Token(
                    kind, part, folded, found.start(), close, requireNonNullElse(value, BigDecimal.ZERO), date));
        }
        return tokens;
    }

    private static Kind kindOf(String text) {
        if (!Character.isLetterOrDigit(text.charAt(text.length() - 1)) && text.length() == 1) {
            return Kind.MARK;
        }
        return Words.unit(text) == null ? Kind.WORD : Kind.UNIT;
    }

    private static String mark(String text) {
        return switch (text) {
            case "<", "≤" -> "<";
            case ">", "≥" -> ">";
            default -> "";
        };
    }

    private static @Nullable LocalDate date(String text) {
        int[] parts = Arrays.stream(text.split("[-./]", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        try {
            LocalDate date = parts[0] > 99
                    ? LocalDate.of(parts[0], parts[1], parts[2])
                    : LocalDate.of(parts[2] < 100 ? 2000 + parts[2] : parts[2], parts[1], parts[0]);
            return date.getYear() >= 1990 && date.getYear() < 2100 ? date : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static @Nullable BigDecimal number(String text, boolean dotGroups) {
        int dot = text.lastIndexOf('.');
        int comma = text.lastIndexOf(',');
        String plain = text;
        if (comma > dot) {
            plain = text.replace(".", "").replace(',', '.');
        } else if (comma >= 0) {
            plain = text.replace(",", "");
        } else if (text.matches("-?\\d{1,3}(\\.\\d{3}){2,}")
                || (dotGroups && DOTTED.matcher(text).matches())) {
            plain = text.replace(".", "");
        }
        return plain.length() <= MAX_DIGITS && NUMBER.matcher(plain).matches() ? new BigDecimal(plain) : null;
    }

    boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    boolean isMoney() {
        return isNumber() && value.scale() == 2;
    }

    /** Whether it is a word that means something, unlike the "zł" after an amount. */
    boolean isWord() {
        return kind == Kind.WORD && !Words.says(folded, Cue.FILLER);
    }

    boolean isUnit(Unit unit) {
        return kind == Kind.UNIT && unitName().unit() == unit;
    }

    Words.UnitName unitName() {
        return requireNonNull(Words.unit(text));
    }

    /** Whether it may be the next three digits of the number before it. */
    boolean mayContinue(Token before) {
        return close
                && isNumber()
                && before.isNumber()
                && before.text.matches("-?[1-9]\\d{0,2}|\\d{3}")
                && text.matches("\\d{3}([.,]\\d+)?");
    }

    Token joinedWith(Token next) {
        BigDecimal rest = text.startsWith("-") ? next.value.negate() : next.value;
        return with(value.movePointRight(3).add(rest));
    }

    boolean isDotted() {
        return isNumber() && DOTTED.matcher(text).matches();
    }

    /** With its dot read the other way. */
    Token otherDot() {
        return isDotted() ? with(value.scale() == 0 ? value.movePointLeft(3) : value.movePointRight(3)) : this;
    }

    private Token with(BigDecimal other) {
        return new Token(kind, text, folded, at, close, other, date);
    }
}
