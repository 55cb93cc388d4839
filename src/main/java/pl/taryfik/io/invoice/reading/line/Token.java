package pl.taryfik.io.invoice.reading.line;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.text.WrittenDates;
import pl.taryfik.text.WrittenNumbers;

/**
 * A word, figure or date of a line.
 *
 * @param at where it starts in the line's text
 * @param close whether a single space parts it from the token before, so that the two may be one figure
 * @param value zero unless it is a number
 * @param date null unless it is a date
 */
public record Token(
        Kind kind,
        String text,
        String folded,
        int at,
        boolean close,
        BigDecimal value,
        @Nullable LocalDate date,
        Words.@Nullable UnitName unit) {
    /** What it is. */
    public enum Kind {
        WORD,
        /** Such as the "zł" after an amount. */
        FILLER,
        UNIT,
        NUMBER,
        DATE,
        MARK
    }

    private static final int MAX_TOKENS = 100;
    private static final int MAX_DIGITS = 16;
    private static final String DAY =
            "(?:\\d{4}[-./]\\d\\d[-./]\\d\\d|\\d\\d?[-./]\\d\\d[-./](?:\\d{4}|\\d\\d))(?![\\d/]|,\\d)";
    private static final Pattern TOKEN = Pattern.compile(
            "(?<date>" + DAY + ")"
                    + "|(?<number>(?:(?<![\\p{L}\\d])-(?!" + DAY + "))?\\d++(?:[.,]\\d++){0,4})"
                    + "|(?<word>(?<=\\d)x(?=\\d)|(?<= )x(?=\\d+,)|\\p{L}(?:[\\p{L}\\p{M}\\d/_]|[-.*·](?=\\p{L})){0,60})|[-<>≤≥%]");
    private static final Pattern FIRST_DIGITS = Pattern.compile("-?[1-9]\\d{0,2}|\\d{3}");
    private static final Pattern NEXT_DIGITS = Pattern.compile("\\d{3}([.,]\\d+)?");
    private static final Pattern MILLIONS = Pattern.compile("-?\\d{1,3}(\\.\\d{3}){2,}");
    private static final Pattern IDENTIFIER = Pattern.compile("\\d{7,}");
    private static final Pattern PRICE_UNIT = Pattern.compile("zl|pln|gr");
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
            String folded = Spelling.fold(part);
            Words.UnitName unit = Words.unit(part);
            Kind kind =
                    date != null ? Kind.DATE : value != null ? Kind.NUMBER : unit != null ? Kind.UNIT : kindOf(folded);
            int last = tokens.size() - 1;
            if (unit != null && Boolean.TRUE.equals(unit.grosz()) && last >= 0) {
                tokens.set(last, tokens.get(last).inZloty());
            }
            tokens.add(new Token(
                    kind,
                    part,
                    kind == Kind.MARK ? mark(part) : folded,
                    found.start(),
                    close,
                    requireNonNullElse(value, BigDecimal.ZERO),
                    date,
                    unit));
        }
        return tokens;
    }

    private static Kind kindOf(String folded) {
        if (folded.isEmpty()) {
            return Kind.MARK;
        }
        return Words.says(folded, Cue.FILLER) ? Kind.FILLER : Kind.WORD;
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
        LocalDate date = parts[0] > 99
                ? WrittenDates.day(parts[0], parts[1], parts[2])
                : WrittenDates.day(
                        parts[2] < 100 ? WrittenDates.fullYear(parts[2], 2000) : parts[2], parts[1], parts[0]);
        return date != null && date.getYear() >= WrittenDates.FIRST_YEAR && date.getYear() < WrittenDates.LAST_YEAR
                ? date
                : null;
    }

    private static @Nullable BigDecimal number(String text, boolean dotGroups) {
        boolean dotsPartThousands = text.lastIndexOf(',') > text.lastIndexOf('.')
                || MILLIONS.matcher(text).matches()
                || (dotGroups && isDotted(text));
        String plain = WrittenNumbers.plain(text, dotsPartThousands ? ',' : '.');
        return plain.length() <= MAX_DIGITS && NUMBER.matcher(plain).matches() ? new BigDecimal(plain) : null;
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    boolean isMoney() {
        return isNumber() && value.scale() == 2;
    }

    /** Whether it has more digits in one run than a count would, as a meter's number does. */
    public boolean isIdentifier() {
        return isNumber() && IDENTIFIER.matcher(text).matches();
    }

    public boolean isWord() {
        return kind == Kind.WORD;
    }

    public boolean isUnit(Unit counted) {
        return unit != null && unit.unit() == counted;
    }

    public Words.UnitName unitName() {
        return requireNonNull(unit);
    }

    /** Whether it may be the next three digits of the number before it. */
    boolean mayContinue(Token before) {
        return close
                && isNumber()
                && before.isNumber()
                && FIRST_DIGITS.matcher(before.text).matches()
                && NEXT_DIGITS.matcher(text).matches();
    }

    Token joinedWith(Token next) {
        BigDecimal rest = text.startsWith("-") ? next.value.negate() : next.value;
        return with(value.movePointRight(3).add(rest));
    }

    public boolean isDotted() {
        return isNumber() && isDotted(text);
    }

    private static boolean isDotted(String figure) {
        return figure.contains(".") && WrittenNumbers.readsBothWays(figure);
    }

    /** With its dot read the other way. */
    public Token otherDot() {
        return isDotted() ? with(value.scale() == 0 ? value.movePointLeft(3) : value.movePointRight(3)) : this;
    }

    private Token inZloty() {
        return isNumber() ? with(value.movePointLeft(2)) : this;
    }

    /** Whether it is a unit with a currency, such as zł/kWh. */
    boolean isPriceUnit() {
        return unit != null && PRICE_UNIT.matcher(folded).lookingAt();
    }

    private Token with(BigDecimal other) {
        return new Token(kind, text, folded, at, close, other, date, unit);
    }
}
