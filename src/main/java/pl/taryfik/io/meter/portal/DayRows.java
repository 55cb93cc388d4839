package pl.taryfik.io.meter.portal;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.ColumnNames;
import pl.taryfik.io.meter.cell.FileClock;
import pl.taryfik.io.meter.cell.Names;
import pl.taryfik.io.meter.cell.Numbers;
import pl.taryfik.io.meter.cell.Stamp;
import pl.taryfik.io.meter.cell.ValueUnit;
import pl.taryfik.io.meter.layout.Header;
import pl.taryfik.io.meter.layout.Mapping;
import pl.taryfik.io.meter.layout.OnePoint;
import pl.taryfik.io.meter.layout.Scan;
import pl.taryfik.io.meter.series.Labels;
import pl.taryfik.io.meter.series.SkippedHour;
import pl.taryfik.io.meter.series.Timing;
import pl.taryfik.io.meter.table.Row;

/** Reads the rows of a table in which each holds one day of one series. */
final class DayRows {
    private final Scan scan;
    private final Row row;
    private final DayColumns columns;
    private final boolean pge;
    private final List<Integer> others;
    private final Map<List<Object>, Integer> seen = new HashMap<>();
    private int direction = -1;
    private int date = -1;

    DayRows(Scan scan, DayColumns columns, boolean pge) {
        this.scan = scan;
        this.row = scan.row();
        this.columns = columns;
        this.pge = pge;
        List<Integer> intervals = columns.all();
        this.others = IntStream.range(0, scan.header().names().size())
                .filter(column -> !intervals.contains(column))
                .boxed()
                .toList();
    }

    Timing read() {
        Header header = scan.header();
        OnePoint onePoint = new OnePoint(header.first(name -> Names.mentions(name, "pp", "punkt", "point")));
        scan.readsOnly(Stream.concat(columns.all().stream(), header.all(Names::isTotal).stream())
                .toList());
        scan.stamps().order().seeHours();
        scan.heed(Mapping.Topic.TIME_ZONE);
        while (scan.next()) {
            findColumns();
            long stamp = scan.stamps().read(row, date, -1);
            if (!isDate(stamp)) {
                scan.passOver(
                        date,
                        columns.regular().stream()
                                .anyMatch(column -> scan.numbers().isNumber(row, column)));
                continue;
            }
            scan.checkWidth();
            onePoint.check(row);
            if (direction >= 0 && row.isEmpty(direction)) {
                throw row.fault("meter.no-kind");
            }
            readDay(LocalDate.ofEpochDay(Stamp.minute(stamp) / Labels.DAY));
        }
        return Timing.START;
    }

    /** The names of the leading columns vary, so the first row of data shows which is which. */
    private void findColumns() {
        if (date < 0) {
            date = find(column -> isDate(scan.stamps().probe(row, column)));
            direction = find(column -> Names.mentions(Spelling.joined(row.text(column)), "czynna", "bierna")
                    || ColumnNames.series(row.text(column)).isPresent());
            if (direction < 0) {
                direction =
                        scan.header().first(name -> name.matches("(kierunek|rodzaj|direction|kana|channel|obis).*"));
            }
        }
    }

    private int find(Predicate<Integer> test) {
        return others.stream().filter(test).findFirst().orElse(-1);
    }

    private static boolean isDate(long stamp) {
        return stamp != Stamp.NONE && Stamp.isMidnight(stamp);
    }

    private void readDay(LocalDate day) {
        String label = Spelling.joined(row.text(direction));
        Channel channel = direction < 0
                ? titled()
                : Channel.named(label)
                        .or(() -> ColumnNames.series(row.text(direction)))
                        .orElse(null);
        if (ColumnNames.isMoney(row.text(direction))
                || (channel == null && (label.contains("biern") || !label.contains("bilans")))) {
            scan.skip();
            return;
        }
        checkRepeat(day, channel);
        FileClock clock = scan.clock().orElse(FileClock.LOCAL);
        long first = clock.fixed() ? day.toEpochDay() * 24 - clock.offset() / 60 : Warsaw.startHour(day);
        int hours = clock.fixed() ? 24 : (int) (Warsaw.startHour(day.plusDays(1)) - first);
        int length = hours * columns.perHour();
        ValueUnit unit = unit();
        List<Integer> cells = cells(hours);
        for (int index = 0; index < Math.max(length, cells.size()); index++) {
            int column = index < cells.size() ? cells.get(index) : -1;
            if (index < length) {
                add(
                        channel,
                        unit,
                        Stamp.of(first * 3600 + index * 60L * columns.step(), Stamp.INSTANT, row.line()),
                        column);
            } else if (isEnergy(column)) {
                InputException fault = row.fault("meter.too-many-hours", day, hours);
                throw hours == 23 ? new SkippedHour(fault) : fault;
            }
        }
    }

    /** Without a column of directions the table is import, unless its titles name one other series. */
    private Channel titled() {
        List<Channel> named = scan.titles().stream()
                .flatMap(title -> ColumnNames.series(
                        title.replaceAll("(?iu)punkt\\p{L}* poboru|(data |date )?e(ks|x)port(u|ed on| date)", ""))
                        .stream())
                .distinct()
                .toList();
        return named.size() == 1 ? named.get(0) : Channel.IMPORT;
    }

    /** Other values for the same day and series are another series whose label was not understood. */
    private void checkRepeat(LocalDate day, @Nullable Channel channel) {
        if (!pge || direction < 0) {
            List<Long> values = columns.all().stream().map(this::value).toList();
            Integer earlier = seen.put(List.of(day, String.valueOf(channel)), values.hashCode());
            if (earlier != null && earlier != values.hashCode()) {
                throw row.fault("meter.day-twice", day);
            }
        }
    }

    /** An hour's kW and kWh are the same number. But a table with nothing besides its dates could as well hold prices. */
    private ValueUnit unit() {
        return others.stream()
                .flatMap(column -> ValueUnit.statedIn(row.text(column)).stream())
                .findFirst()
                .or(() -> scan.heed(Mapping.Topic.UNIT, ValueUnit.class))
                .or(this::unitAbove)
                .or(() -> Optional.of(ValueUnit.KWH).filter(any -> columns.step() == 60 && others.size() > 1))
                .orElseThrow(() -> scan.ask(Mapping.Topic.UNIT, List.of(), Message.of("meter.ask.unit")));
    }

    /** A title may also give the contracted power, so a unit that follows a figure does not count. */
    private Optional<ValueUnit> unitAbove() {
        List<ValueUnit> stated = Stream.concat(
                        Stream.of(scan.header().names().get(columns.regular().get(0))),
                        scan.titles().stream()
                                .filter(title -> !title.matches("(?iu).*(umown|contract|\\d\\h*[km]?wh?(?!\\p{L})).*")))
                .flatMap(text -> ValueUnit.statedIn(text).stream())
                .distinct()
                .toList();
        return stated.size() == 1 ? Optional.of(stated.get(0)) : Optional.empty();
    }

    /** The columns of the day's intervals in order; any beyond its length must be empty. */
    private List<Integer> cells(int hours) {
        if (hours == 24) {
            return columns.all();
        }
        int perHour = columns.perHour();
        List<Integer> all = hours == 25 ? columns.ofLongDay() : columns.all();
        List<Integer> filled =
                all.stream().filter(column -> value(column) != Numbers.BLANK).toList();
        // It is not known which columns a table leaves empty on such a day, so a full set goes in order.
        if (filled.size() == hours * perHour || (pge && filled.size() < hours * perHour)) {
            return filled;
        } else if (hours == 25) {
            return all;
        }
        // Spring's skipped hour has zeros: from 2:00 to 3:00, under the labels 2:00 to 2:59 as ends, or at the day's
        // end.
        boolean lastEmpty = all.subList(23 * perHour, 24 * perHour).stream().noneMatch(this::isEnergy);
        if (!lastEmpty || columns.addedAt() < columns.regular().size()) {
            for (int from : List.of(2 * perHour, 2 * perHour - 1)) {
                if (all.subList(from, from + perHour).stream().noneMatch(this::isEnergy)) {
                    return Stream.concat(all.stream().limit(from), all.stream().skip((long) from + perHour))
                            .toList();
                }
            }
        }
        return all;
    }

    /** Without a channel the row is the signed balance, whose positive values are import. */
    private void add(@Nullable Channel channel, ValueUnit unit, long stamp, int column) {
        long value = scan.numbers().signed(row, column, unit);
        boolean blank = value == Numbers.BLANK;
        if (channel == null) {
            scan.add(Channel.BALANCED_IMPORT, unit, stamp, blank ? LoadProfile.MISSING : Math.max(0, value));
            scan.add(Channel.BALANCED_EXPORT, unit, stamp, blank ? LoadProfile.MISSING : Math.max(0, -value));
        } else if (pge && channel == Channel.EXPORT && !blank) {
            scan.add(channel, unit, stamp, Math.abs(value));
        } else {
            scan.add(channel, unit, stamp, scan.numbers().energy(row, column, unit, channel));
        }
    }

    private boolean isEnergy(int column) {
        return value(column) != 0 && value(column) != Numbers.BLANK;
    }

    private long value(int column) {
        return scan.numbers().signed(row, column, ValueUnit.KWH);
    }
}
