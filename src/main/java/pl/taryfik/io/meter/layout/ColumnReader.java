package pl.taryfik.io.meter.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.ColumnNames;
import pl.taryfik.io.meter.cell.Names;
import pl.taryfik.io.meter.cell.Numbers;
import pl.taryfik.io.meter.cell.Stamp;
import pl.taryfik.io.meter.cell.ValueUnit;
import pl.taryfik.io.meter.cell.Words;
import pl.taryfik.io.meter.series.Series;
import pl.taryfik.io.meter.series.Timing;
import pl.taryfik.io.meter.table.Row;

/** Reads a table with one row per time; each layout says which column holds what. */
public final class ColumnReader implements Layout.Body {
    /** What a row's status says of its value. */
    private enum Status {
        MEASURED,
        ESTIMATED,
        ABSENT
    }

    /** A layout's own rule for a row's time; {@link Stamp#NONE} drops the row. */
    public interface Restamping {
        long of(long stamp, Scan scan);
    }

    private static final long HUNDRED_PERCENT = 100_000_000;

    private final Header header;
    private final int time;
    private final Timing timing;
    private final List<ValueColumns> series = new ArrayList<>();
    private final List<String> zonesSeen = new ArrayList<>();
    private final Numbers percents = new Numbers();
    private Restamping restamping = (stamp, scan) -> stamp;
    private int hour = -1;
    private int kind = -1;
    private int zone = -1;
    private int status = -1;
    private int completeness = -1;
    private int extraHour = -1;
    private int point = -1;

    public ColumnReader(Header header, int time, Timing timing) {
        this.header = header;
        this.time = time;
        this.timing = timing;
        this.zone = header.zoneColumn();
    }

    public ColumnReader value(Channel channel, int column) {
        return column < 0 || time < 0 ? this : value(channel, column, header.unit(column));
    }

    public ColumnReader value(Channel channel, int column, ValueUnit unit) {
        columnsOf(channel, unit).total(column, unit, header.names().get(column));
        return this;
    }

    /** Every fitting column whose name tells its series. */
    public ColumnReader values(Predicate<String> fitting) {
        for (int column : header.all(fitting)) {
            Channel.named(header.folded().get(column)).ifPresent(channel -> value(channel, column));
        }
        return this;
    }

    public void part(Channel channel, int column, boolean always) {
        part(channel, column, header.unit(column), always);
    }

    public void part(Channel channel, int column, ValueUnit unit, boolean always) {
        columnsOf(channel, unit).part(column, unit, always);
    }

    /** A signed column, whose positive values are import. */
    public ColumnReader balance(int column, ValueUnit unit) {
        value(Channel.BALANCED_IMPORT, column, unit)
                .columnsOf(Channel.BALANCED_IMPORT, unit)
                .side(1);
        value(Channel.BALANCED_EXPORT, column, unit)
                .columnsOf(Channel.BALANCED_EXPORT, unit)
                .side(-1);
        return this;
    }

    public ColumnReader statusColumn(int column) {
        status = column;
        return this;
    }

    public ColumnReader restamping(Restamping rule) {
        restamping = rule;
        return this;
    }

    /** One column of values, in blocks whose series another column names. */
    public ColumnReader blocks(int values, int kindColumn) {
        kind = kindColumn;
        zone = header.starting("strefa");

        return value(Channel.IMPORT, kindColumn < 0 ? -1 : values);
    }

    public ColumnReader hourColumn(int column) {
        hour = column;
        return this;
    }

    /** Takes up the columns in which operators qualify a row. */
    public ColumnReader withOperatorColumns() {
        hour = header.named("godzina");
        status = header.starting("status");
        completeness = header.starting("kompletno");
        extraHour = header.starting("godzdodat");
        point = header.first(name -> name.equals("ppe") || name.startsWith("nrpunktu"));
        return this;
    }

    /** Empty unless there is a column of times and one of values. */
    public Optional<Layout.Body> ifComplete() {
        return time >= 0 && !series.isEmpty() ? Optional.of(this::readKnown) : Optional.empty();
    }

    private Timing readKnown(Scan scan) {
        if (kind < 0) {
            AddedColumns.addTo(this, scan);
        }
        return read(scan);
    }

    /** Every column that is read. */
    List<Integer> columns() {
        return Stream.concat(
                        Stream.of(time, hour, kind, zone, status, completeness, extraHour, point),
                        series.stream().flatMap(each -> each.columns().stream()))
                .toList();
    }

    /** The columns of a series, balanced or not. */
    List<Integer> columns(Channel raw) {
        return series.stream()
                .filter(each -> each.channel().raw() == raw)
                .flatMap(each -> each.columns().stream())
                .toList();
    }

    /** Takes the import as a signed balance, if it is this one column and no counter. */
    boolean makeBalance(List<Integer> chosen) {
        boolean possible = chosen.size() == 1 && chosen.equals(columns(Channel.IMPORT)) && timing != Timing.REGISTER;
        if (possible) {
            series.removeIf(each -> each.channel().raw() == Channel.IMPORT);
            balance(chosen.get(0), header.unit(chosen.get(0)));
        }
        return possible;
    }

    private void refuseMoney(int column) {
        if (ColumnNames.isMoney(header.names().get(column))) {
            throw InputException.of(
                    "meter.price-column", Row.shown(header.names().get(column)));
        }
    }

    private ValueColumns columnsOf(Channel channel, ValueUnit unit) {
        for (ValueColumns columns : series) {
            if (columns.channel() == channel) {
                if (columns.unit().power() != unit.power()) {
                    throw InputException.of("meter.power-and-energy");
                }
                return columns;
            }
        }
        series.add(new ValueColumns(channel, unit));
        return series.get(series.size() - 1);
    }

    @Override
    public Timing read(Scan scan) {
        Words<Optional<Channel>> kinds = new Words<>(kind, Channel::named);
        Words<Integer> zones = new Words<>(zone, this::zoneNumber);
        Words<Status> statuses = new Words<>(status, ColumnReader::status);
        Words<Boolean> extra = new Words<>(extraHour, flag -> flag.matches("10*|tak|true|prawda"));
        OnePoint onePoint = new OnePoint(point);
        ValueColumns[] all = series.toArray(ValueColumns[]::new);
        SumRows sums = new SumRows();
        Row row = scan.row();
        series.forEach(each -> each.columns().forEach(this::refuseMoney));
        scan.readsOnly(columns());
        scan.seeTimesIn(time);
        scan.seeTimesIn(hour);
        while (scan.next()) {
            long stamp = scan.stamps().read(row, time, hour);
            if (stamp == Stamp.NONE) {
                passOver(scan, sums);
                continue;
            }
            stamp = restamping.of(withAddedHour(stamp, scan), scan);
            if (stamp == Stamp.NONE) {
                continue;
            }
            scan.checkWidth();
            Optional<Channel> block = kinds.in(row);
            if (kind >= 0 && block.isEmpty()) {
                if (row.isEmpty(kind)) {
                    throw row.fault("meter.no-kind");
                }
                scan.skip();
                continue;
            }
            onePoint.check(row);
            Status state = statuses.in(row);
            state = state == Status.MEASURED && completeness >= 0 ? completeness(row) : state;
            stamp = Stamp.inZone(stamp, zones.in(row))
                    | (state == Status.MEASURED ? 0 : Stamp.ESTIMATED)
                    | (extra.in(row) ? Stamp.WINTER : 0);
            for (ValueColumns columns : all) {
                Channel channel = block.orElse(columns.channel());
                sums.add(channel, add(scan, columns, channel, stamp, state));
            }
        }
        sums.finish();
        scan.series().values().forEach(each -> each.nameZones(zonesSeen));
        return scan.stamps().areRanges() && timing != Timing.REGISTER ? Timing.START : timing;
    }

    private long add(Scan scan, ValueColumns columns, Channel channel, long stamp, Status state) {
        long value = columns.read(scan.row(), scan.numbers(), channel);
        if (columns.gainedPart()) {
            requireNonNull(scan.series().get(channel)).forgetValues();
        }
        scan.add(channel, columns.unit(), stamp, state == Status.ABSENT && value == 0 ? LoadProfile.MISSING : value);
        Series sum = requireNonNull(scan.series().get(channel));
        if (timing == Timing.REGISTER) {
            columns.keepParts(scan.row(), scan.numbers(), stamp, sum);
        } else {
            columns.keepZones(scan.row(), scan.numbers(), stamp, header, sum);
        }
        return value;
    }

    /** The hour numbered 2A follows hour 2, so on the clock it ends at 3:00, as does hour 3. */
    private long withAddedHour(long stamp, Scan scan) {
        boolean added = timing == Timing.END && scan.stamps().wasAddedHour() && Stamp.minute(stamp) % 60 == 0;
        return added ? Stamp.later(stamp, 3600) & ~Stamp.WINTER : stamp;
    }

    private void passOver(Scan scan, SumRows sums) {
        Row row = scan.row();
        boolean dated = hour >= 0 && scan.stamps().probe(row, time) != Stamp.NONE;
        scan.unlessTotal(
                        dated ? hour : time,
                        series.stream().anyMatch(columns -> columns.holdNumber(row, scan.numbers())))
                .ifPresent(fault -> sums.see(
                        series.stream()
                                .mapToLong(columns -> columns.stated(row, scan.numbers()))
                                .filter(total -> total > 0)
                                .toArray(),
                        fault));
    }

    private int zoneNumber(String name) {
        if (name.isEmpty() || Names.isTotal(name) || name.contains("odobow")) {
            return 0;
        }
        if (!zonesSeen.contains(name) && zonesSeen.size() < Stamp.MOST_ZONES) {
            zonesSeen.add(name);
        }
        return zonesSeen.indexOf(name) + 1;
    }

    private static Status status(String text) {
        if (text.contains("brak")) {
            return Status.ABSENT;
        }
        return Names.mentions(text, "szac", "estym", "estim", "prognoz", "zastep", "niepe", "niekompl")
                ? Status.ESTIMATED
                : Status.MEASURED;
    }

    private Status completeness(Row row) {
        long percent = percents.percent(row, completeness);
        return percent < 0 || percent >= HUNDRED_PERCENT
                ? Status.MEASURED
                : percent == 0 ? Status.ABSENT : Status.ESTIMATED;
    }
}
