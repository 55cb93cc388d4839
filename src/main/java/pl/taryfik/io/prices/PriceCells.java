package pl.taryfik.io.prices;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl.taryfik.io.meter.table.Row;
import pl.taryfik.text.WrittenDates;
import pl.taryfik.text.WrittenNumbers;

/** Reads a price table's dates and figures, as PSE writes them and as spreadsheets save them again. */
final class PriceCells {
    /** In zł/MWh either way: far beyond any RCE, yet below the serial number of a price that a spreadsheet took for a date. */
    static final int MOST_ZLOTY = 10_000;

    private static final Pattern TIME = Pattern.compile("(?i)(\\d{1,4})([-./])(\\d{1,2})\\2(\\d{1,4})"
            + "(?:[T ]+(\\d{1,2}):(\\d\\d)(?::00(?:\\.0+)?)? ?([AP]M)? ?(Z|[+-]\\d\\d(?::?\\d\\d)?)?)?");
    private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]\\d{1,20})?");
    private static final Pattern COMPACT = Pattern.compile("\\d{8}");
    private static final Pattern SPACES = Pattern.compile("\\h");
    private static final Pattern NO_PRICE = Pattern.compile("(?i)|-|n/a|nan|null|brak|#.*");
    private static final Pattern GROUPED = Pattern.compile("-?[1-9]\\d?([.,])\\d{3}(?!\\1)[.,]\\d+");
    private static final Pattern THOUSANDS_OR_NOT = Pattern.compile("-?[1-9][.,]\\d{3}");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,12}([.,]\\d{1,20})?([eE][-+]?\\d{1,2})?");

    /** A time as written; the offset is null where the cell gives none. */
    record Time(LocalDateTime local, @Nullable ZoneOffset offset) {}

    private final LocalDate serialZero;
    private final boolean monthFirst;
    private boolean orderMatters;

    PriceCells(LocalDate serialZero, boolean monthFirst) {
        this.serialZero = serialZero;
        this.monthFirst = monthFirst;
    }

    /** Whether a date such as 01/02/2025 was met. */
    boolean orderMatters() {
        return orderMatters;
    }

    Time time(Row row, int column) {
        try {
            Time time = time(row.text(column));
            if (WrittenDates.isInRange(time.local().getYear())) {
                return time;
            }
            throw row.fault("prices.bad-time", row.shown(column));
        } catch (DateTimeException e) {
            throw row.fault("prices.bad-time", row.shown(column));
        }
    }

    private Time time(String text) {
        if (SERIAL.matcher(text).matches()) {
            long seconds = WrittenDates.seconds(WrittenNumbers.value(text).doubleValue(), true);
            return new Time(serialZero.atStartOfDay().plusSeconds(seconds), null);
        } else if (COMPACT.matcher(text).matches()) {
            return new Time(
                    LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE).atStartOfDay(), null);
        }
        Matcher parts = TIME.matcher(text);
        if (!parts.matches()) {
            throw new DateTimeException(text);
        }
        LocalDate date = date(parts);
        if (date == null) {
            throw new DateTimeException(text);
        } else if (parts.group(5) == null) {
            return new Time(date.atStartOfDay(), null);
        }
        int hour = number(parts, 5);
        if (parts.group(7) != null) {
            hour = hour % 12 + (parts.group(7).equalsIgnoreCase("PM") ? 12 : 0);
        }
        return new Time(
                hour == 24 && number(parts, 6) == 0
                        ? date.plusDays(1).atStartOfDay()
                        : date.atTime(hour, number(parts, 6)),
                parts.group(8) == null ? null : ZoneOffset.of(parts.group(8).toUpperCase(Locale.ROOT)));
    }

    private @Nullable LocalDate date(Matcher parts) {
        if (parts.group(1).length() == 4) {
            return WrittenDates.day(number(parts, 1), number(parts, 3), number(parts, 4));
        }
        int year = parts.group(4).length() == 2 ? WrittenDates.fullYear(number(parts, 4), 2000) : number(parts, 4);
        boolean eitherWay = !parts.group(2).equals(".");
        orderMatters |= eitherWay;
        return eitherWay && monthFirst
                ? WrittenDates.day(year, number(parts, 1), number(parts, 3))
                : WrittenDates.day(year, number(parts, 3), number(parts, 1));
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }

    /** Grosze per MWh; empty where the cell gives no price. */
    static OptionalInt price(Row row, int column) {
        String text = SPACES.matcher(row.text(column)).replaceAll("").replace('−', '-');
        if (NO_PRICE.matcher(text).matches()) {
            return OptionalInt.empty();
        } else if (GROUPED.matcher(text).matches()) {
            text = WrittenNumbers.ungrouped(text, WrittenNumbers.decimalMark(text));
        } else if (THOUSANDS_OR_NOT.matcher(text).matches()) {
            throw row.fault("prices.thousands", row.shown(column));
        }
        if (!NUMBER.matcher(text).matches()) {
            throw row.fault("prices.bad-price", row.shown(column));
        }
        BigDecimal zloty = WrittenNumbers.value(text);
        if (zloty.abs().compareTo(BigDecimal.valueOf(MOST_ZLOTY)) > 0) {
            throw row.fault("prices.absurd", row.shown(column), MOST_ZLOTY);
        }
        return OptionalInt.of(
                zloty.movePointRight(2).setScale(0, RoundingMode.HALF_UP).intValueExact());
    }
}
