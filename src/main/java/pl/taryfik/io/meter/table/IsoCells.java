package pl.taryfik.io.meter.table;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;

/** Spells a workbook's ISO 8601 dates and times so that they read as their serial numbers would. */
final class IsoCells {
    private static final Pattern DATE_TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T[\\d:.]{5,40})?");
    private static final Pattern TIME = Pattern.compile("T?\\d\\d:\\d\\d:\\d\\d(\\.\\d{1,30})?");
    private static final Pattern BEYOND_NANOS = Pattern.compile("(?<=\\.\\d{9})\\d+");

    // Times are stored as fractions of a day, so 1:00 can come out as 0:59:59.9999.
    private static final Duration HALF_A_SECOND = Duration.ofMillis(500);

    private IsoCells() {}

    /** Any other text stays as it is. */
    static String spelt(String value) {
        try {
            if (value.startsWith("PT")) {
                return clock(Duration.parse(toNanos(value)));
            } else if (TIME.matcher(value).matches()) {
                return clock(Duration.ofNanos(
                        LocalTime.parse(toNanos(value.replace("T", ""))).toNanoOfDay()));
            } else if (DATE_TIME.matcher(value).matches()) {
                return dateTime(LocalDateTime.parse(value.contains("T") ? toNanos(value) : value + "T00:00"));
            }
            return value;
        } catch (DateTimeException | ArithmeticException e) {
            return value;
        }
    }

    private static String toNanos(String value) {
        return value.indexOf('.') < 0 ? value : BEYOND_NANOS.matcher(value).replaceFirst("");
    }

    private static String dateTime(LocalDateTime stored) {
        LocalDateTime time = stored.plus(HALF_A_SECOND).truncatedTo(ChronoUnit.SECONDS);
        LocalDate day = time.toLocalDate();
        boolean midnight = time.toLocalTime().equals(LocalTime.MIDNIGHT);
        if (day.getYear() > XlsxTables.ZERO_OF_1904.getYear()) {
            return midnight ? day.toString() : day + " " + time.toLocalTime();
        }
        // A time of day alone is stored on the workbook's day zero, and 24:00 on the day after.
        boolean zero = day.equals(Tables.SERIAL_ZERO) || day.equals(XlsxTables.ZERO_OF_1904);
        return midnight && !zero ? "24:00" : time.toLocalTime().toString();
    }

    private static String clock(Duration stored) {
        Duration time = stored.plus(HALF_A_SECOND);
        String minutes = String.format(Locale.ROOT, "%02d:%02d", time.toHours(), time.toMinutesPart());
        return time.toSecondsPart() == 0
                ? minutes
                : String.format(Locale.ROOT, "%s:%02d", minutes, time.toSecondsPart());
    }
}
