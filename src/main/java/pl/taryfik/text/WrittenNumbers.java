package pl.taryfik.text;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * What the marks in a written number mean. Which spellings are allowed is up to each reader: of typed text, of meter
 * and price files, and of invoices.
 */
public final class WrittenNumbers {
    private static final Pattern EITHER_WAY = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}(?![\\d.,])");

    private WrittenNumbers() {}

    /** The value of a number whose spelling its reader has accepted. */
    public static BigDecimal value(String text) {
        return new BigDecimal(plain(text, decimalMark(text)));
    }

    /** The last comma or point, unless it is repeated: then it sets off thousands, and the decimal mark is the other. */
    public static char decimalMark(String text) {
        char last = text.lastIndexOf(',') > text.lastIndexOf('.') ? ',' : '.';
        return text.indexOf(last) == text.lastIndexOf(last) ? last : other(last);
    }

    /** Without the spaces or marks that set off thousands, and with an ordinary minus. The decimal mark stays as it is written. */
    public static String ungrouped(String text, char decimalMark) {
        return text.replace(" ", "")
                .replace(String.valueOf(other(decimalMark)), "")
                .replace('−', '-');
    }

    /** The same with a decimal point, as Java reads a number. */
    public static String plain(String text, char decimalMark) {
        return ungrouped(text, decimalMark).replace(decimalMark, '.');
    }

    /** Whether it starts with a figure such as 2.500, whose one mark may be decimal or may set off thousands. */
    public static boolean readsBothWays(String text) {
        return EITHER_WAY.matcher(text).lookingAt();
    }

    private static char other(char mark) {
        return mark == ',' ? '.' : ',';
    }
}
