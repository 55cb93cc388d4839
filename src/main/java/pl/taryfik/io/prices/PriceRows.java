package pl.taryfik.io.prices;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.io.meter.table.Row;

/** Puts each row of one table at its quarter-hours by what the row itself says, so that the rows' order is free. */
final class PriceRows {
    private static final int QUARTER = 15;
    private static final int HOUR = 60;
    private static final int TWO = 2 * HOUR;
    private static final int THREE = 3 * HOUR;
    private static final int DAY = 24 * HOUR;
    private static final Pattern INTERVAL =
            Pattern.compile("(?i)(\\d{1,2})(a?):(\\d\\d)\\h*[-–]\\h*(\\d{1,2})(a?):(\\d\\d)");
    private static final Pattern HOUR_NUMBER = Pattern.compile("(?i)(\\d{1,2})(a?)");

    private static final Pattern SECOND_PASSING = Pattern.compile("(?i)(?<=[ T]0?[23])a(?=:\\d\\d)");

    private final PriceCells cells;
    private final PriceDays days = new PriceDays();
    private final Map<LocalDate, NumberedHours> numbered = new HashMap<>();
    private long last;
    private long step;

    PriceRows(PriceCells cells) {
        this.cells = cells;
    }

    void add(PriceColumns columns, Row row) {
        if (!columns.tellsTime()) {
            throw InputException.unsupported("prices.monthly");
        } else if (row.width() > columns.width()) {
            throw row.fault("prices.too-wide");
        }
        if (columns.utcEnd() >= 0) {
            PriceCells.Time end = cells.time(row, columns.utcEnd());
            long minute = end.local().toEpochSecond(requireNonNullElse(end.offset(), ZoneOffset.UTC)) / 60;
            days.expectHoursAt(3);
            put(columns, row, columns.utcEnd(), minute - QUARTER, QUARTER);
        } else if (columns.start() >= 0) {
            days.expectHoursAt(0);
            put(columns, row, columns.start(), start(row, columns.start()), QUARTER);
        } else if (columns.isLabelled()) {
            addLabelled(columns, row);
        } else {
            days.expectHoursAt(3);
            put(columns, row, columns.localEnd(), end(row, columns.localEnd()) - QUARTER, QUARTER);
        }
    }

    PriceDays finish() {
        numbered.forEach((date, hours) -> hours.putInto(days));
        days.spreadHours();
        return days;
    }

    private long start(Row row, int column) {
        PriceCells.Time time = cells.time(row, column);
        if (time.offset() != null) {
            return time.local().toEpochSecond(time.offset()) / 60;
        } else if (Warsaw.ZONE.getRules().getValidOffsets(time.local()).isEmpty()) {
            throw row.fault("prices.bad-time", row.shown(column));
        }
        return inSequence(time.local().atZone(Warsaw.ZONE).toEpochSecond() / 60);
    }

    /** An end on Poland's clock, where PSE writes the repeated hour as 02a:15 to 03a:00, or does not mark it. */
    private long end(Row row, int column) {
        Matcher mark = SECOND_PASSING.matcher(row.text(column));
        boolean marked = mark.find();
        PriceCells.Time time = cells.time(Row.of(row.line(), List.of(mark.replaceFirst(""))), 0);
        if (time.offset() != null) {
            return time.local().toEpochSecond(time.offset()) / 60;
        }
        LocalDate date = time.local().toLocalDate();
        int extra = (int) new DateRange(date, date).hours() * HOUR - DAY;
        int onClock = time.local().getHour() * HOUR + time.local().getMinute();
        int elapsed = elapsed(onClock, marked, extra);
        if (elapsed < 0) {
            throw row.fault("prices.bad-time", row.shown(column));
        }
        long minute = Warsaw.startMinute(date) + elapsed;
        boolean second = extra > 0
                && !marked
                && onClock >= TWO
                && onClock <= THREE
                && (step == QUARTER || step == HOUR)
                && last + QUARTER + step == minute + HOUR;
        return second ? minute + HOUR : minute;
    }

    /** An unmarked time of the repeated hour is its second passing where the rows before lead straight to it. */
    private long inSequence(long minute) {
        boolean second = (step == QUARTER || step == HOUR)
                && last + step == minute + HOUR
                && Warsaw.timeAt(minute).getHour()
                        == Warsaw.timeAt(minute + HOUR).getHour();
        return second ? minute + HOUR : minute;
    }

    private void addLabelled(PriceColumns columns, Row row) {
        LocalDate date = cells.time(row, columns.day()).local().toLocalDate();
        int extra = (int) new DateRange(date, date).hours() * HOUR - DAY;
        Matcher interval = INTERVAL.matcher(row.text(columns.interval()));
        Matcher hour = HOUR_NUMBER.matcher(row.text(columns.interval()));
        int from = -1;
        int to = -1;
        if (interval.matches()) {
            from = elapsed(interval, 1, extra);
            to = elapsed(interval, 4, extra);
            to = to == 0 ? DAY + extra : to;
            if (extra > 0 && to <= from) {
                to += HOUR;
            } else if (extra > 0 && from == THREE && to > THREE + HOUR) {
                from += HOUR;
            }
        } else if (hour.matches() && extra == 0 && hour.group(2).isEmpty()) {
            to = Integer.parseInt(hour.group(1)) * HOUR;
            from = to - HOUR;
        } else if (hour.matches() && extra != 0) {
            numbered.computeIfAbsent(date, NumberedHours::new)
                    .add(
                            Integer.parseInt(hour.group(1)),
                            !hour.group(2).isEmpty(),
                            PriceCells.price(row, columns.price()));
            return;
        }
        if (from < 0 || to > DAY + extra || (to - from != QUARTER && to - from != HOUR) || from % (to - from) != 0) {
            throw row.fault("prices.bad-interval", row.shown(columns.interval()));
        }
        put(columns, row, columns.interval(), inSequence(Warsaw.startMinute(date) + from), to - from);
    }

    private static int elapsed(Matcher label, int group, int extra) {
        int minutes = Integer.parseInt(label.group(group + 2));
        int onClock = Integer.parseInt(label.group(group)) * HOUR + minutes;
        return minutes >= HOUR ? -1 : elapsed(onClock, !label.group(group + 1).isEmpty(), extra);
    }

    /**
     * Minutes since midnight, or -1 for a time that the day lacks. PSE counts 02:00 to 03:00 of an autumn change twice,
     * the second time as 02a:00 to 03a:00; in spring 02:00 and 03:00 are one instant.
     */
    private static int elapsed(int onClock, boolean marked, int extra) {
        if (extra < 0 && onClock > TWO && onClock < THREE) {
            return -1;
        } else if (marked) {
            return extra > 0 && onClock >= TWO && onClock <= THREE ? onClock + HOUR : -1;
        }
        return onClock > (extra > 0 ? THREE : TWO) ? onClock + extra : onClock;
    }

    private void put(PriceColumns columns, Row row, int timeColumn, long minute, int length) {
        if (minute % QUARTER != 0) {
            throw row.fault("prices.bad-interval", row.shown(timeColumn));
        }
        step = minute - last;
        last = minute;
        days.put(minute, length / QUARTER, PriceCells.price(row, columns.price()));
    }
}
