package pl.taryfik.io.meter.portal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.FileClock;
import pl.taryfik.io.meter.cell.Names;
import pl.taryfik.io.meter.cell.Numbers;
import pl.taryfik.io.meter.cell.Stamp;
import pl.taryfik.io.meter.cell.ValueUnit;
import pl.taryfik.io.meter.layout.Header;
import pl.taryfik.io.meter.layout.Layout;
import pl.taryfik.io.meter.layout.OnePoint;
import pl.taryfik.io.meter.layout.Scan;
import pl.taryfik.io.meter.series.Labels;
import pl.taryfik.io.meter.series.SkippedHour;
import pl.taryfik.io.meter.series.Timing;
import pl.taryfik.io.meter.table.Row;

/** PGE's download: a row per day and direction, with the hours across. */
final class PgeLayout implements Layout {
    private static final Pattern HOUR = Pattern.compile("h\\d{1,2}");

    @Override
    public String id() {
        return "pge";
    }

    @Override
    public Optional<Body> recognise(Header header) {
        List<Integer> hours = new ArrayList<>(header.all(HOUR.asMatchPredicate()));
        hours.sort(Comparator.comparingInt(
                column -> Integer.parseInt(header.folded().get(column).substring(1))));
        List<Integer> others = header.all(HOUR.asMatchPredicate().negate());
        return hours.size() < 24 || others.size() < 2
                ? Optional.empty()
                : Optional.of(scan -> read(scan, hours, others));
    }

    private static Timing read(Scan scan, List<Integer> hours, List<Integer> others) {
        Row row = scan.row();
        OnePoint onePoint = new OnePoint(scan.header().first(name -> Names.mentions(name, "pp", "punkt", "point")));
        // The names of the leading columns vary, so the first row of data shows which is which.
        int direction = -1;
        int date = -1;
        scan.stamps().order().seeHours();
        while (scan.next()) {
            if (date < 0 || direction < 0) {
                direction =
                        find(others, column -> Names.mentions(Spelling.joined(row.text(column)), "czynna", "bierna"));
                date = find(others, column -> isDate(scan.stamps().probe(row, column)));
            }
            long stamp = scan.stamps().read(row, date, -1);
            if (!isDate(stamp)) {
                scan.passOver(
                        date, hours.stream().anyMatch(column -> scan.numbers().isNumber(row, column)));
                continue;
            }
            scan.checkWidth();
            onePoint.check(row);
            if (row.isEmpty(direction)) {
                throw row.fault("meter.no-kind");
            }
            readDay(scan, LocalDate.ofEpochDay(Stamp.minute(stamp) / Labels.DAY), direction, hours);
        }
        return Timing.START;
    }

    private static boolean isDate(long stamp) {
        return stamp != Stamp.NONE && Stamp.isMidnight(stamp);
    }

    private static int find(List<Integer> columns, Predicate<Integer> test) {
        return columns.stream().filter(test).findFirst().orElse(-1);
    }

    private static void readDay(Scan scan, LocalDate day, int direction, List<Integer> columns) {
        Row row = scan.row();
        String label = Spelling.joined(row.text(direction));
        Channel channel = Channel.named(label).orElse(null);
        if (channel == null && !(label.contains("czynna") && label.contains("bilans"))) {
            scan.skip();
            return;
        }
        FileClock clock = scan.clock().orElse(FileClock.LOCAL);
        long first = clock.fixed() ? day.toEpochDay() * 24 - clock.offset() / 60 : Warsaw.startHour(day);
        int length = clock.fixed() ? 24 : (int) (Warsaw.startHour(day.plusDays(1)) - first);
        List<Integer> cells = cells(scan, columns, length);
        for (int hour = 0; hour < Math.max(length, cells.size()); hour++) {
            int column = hour < cells.size() ? cells.get(hour) : -1;
            long stamp = Stamp.of((first + hour) * 3600, Stamp.INSTANT, row.line());
            if (hour < length) {
                add(scan, channel, stamp, column);
            } else if (isEnergy(value(scan, column))) {
                InputException fault = row.fault("meter.too-many-hours", day, length);
                throw length == 23 ? new SkippedHour(fault) : fault;
            }
        }
    }

    /** On a day of 23 or 25 hours it is not known which column is left out or added, so filled cells go in order. */
    private static List<Integer> cells(Scan scan, List<Integer> columns, int length) {
        List<Integer> cells = new ArrayList<>(columns);
        cells.removeIf(column -> length != 24 && value(scan, column) == Numbers.BLANK);
        if (length == 23 && cells.size() > 23 && value(scan, cells.get(23)) != 0 && value(scan, cells.get(2)) == 0) {
            cells.remove(2);
        }
        return cells;
    }

    /** Without a channel the row is the signed balance, whose positive hours are import. */
    private static void add(Scan scan, @Nullable Channel channel, long stamp, int column) {
        long value = value(scan, column);
        boolean blank = value == Numbers.BLANK;
        if (channel == null) {
            scan.add(Channel.BALANCED_IMPORT, ValueUnit.KWH, stamp, blank ? LoadProfile.MISSING : Math.max(0, value));
            scan.add(Channel.BALANCED_EXPORT, ValueUnit.KWH, stamp, blank ? LoadProfile.MISSING : Math.max(0, -value));
        } else if (channel == Channel.EXPORT && !blank) {
            scan.add(channel, ValueUnit.KWH, stamp, Math.abs(value));
        } else {
            scan.add(channel, ValueUnit.KWH, stamp, scan.numbers().energy(scan.row(), column, ValueUnit.KWH));
        }
    }

    private static boolean isEnergy(long value) {
        return value != 0 && value != Numbers.BLANK;
    }

    private static long value(Scan scan, int column) {
        return scan.numbers().signed(scan.row(), column, ValueUnit.KWH);
    }
}
