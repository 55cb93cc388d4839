package pl.taryfik.calc.tariff;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Spelling;

/** Whole hours, half-open; 22–6 runs over midnight and 0–24 is the whole day. */
public record HourRange(int from, int to) {
    private static final Pattern FORM = Pattern.compile("(\\d{1,2})(?::00)?\\s*[-–]\\s*(\\d{1,2})(?::00)?");

    public HourRange {
        if (from < 0 || from > 23 || to < 0 || to > 24 || from == to) {
            throw InputException.of("input.hours", from + "-" + to);
        }
    }

    public static HourRange parse(String text) {
        Matcher matcher = FORM.matcher(Spelling.tidy(text));
        if (!matcher.matches()) {
            throw InputException.of("input.hours", text);
        }
        return new HourRange(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
    }

    /** Reads ranges such as {@code 22-6, 13-15}. */
    public static List<HourRange> parseAll(String text) {
        return Pattern.compile("[,;]")
                .splitAsStream(text)
                .filter(part -> !part.isBlank())
                .map(HourRange::parse)
                .toList();
    }

    public static HourRange starting(int from, int length) {
        return new HourRange(from % 24, (from + length - 1) % 24 + 1);
    }

    public int length() {
        return to > from ? to - from : to + 24 - from;
    }

    public boolean contains(int hour) {
        return Math.floorMod(hour - from, 24) < length();
    }

    @Override
    public String toString() {
        return from + "-" + to;
    }
}
