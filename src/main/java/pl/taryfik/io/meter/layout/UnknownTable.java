package pl.taryfik.io.meter.layout;

import static pl.taryfik.io.meter.layout.MappedColumns.column;
import static pl.taryfik.io.meter.layout.MappedColumns.columns;
import static pl.taryfik.io.meter.layout.MappedColumns.isRegister;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.io.meter.cell.DateOrder;
import pl.taryfik.io.meter.cell.Names;
import pl.taryfik.io.meter.cell.Numbers;
import pl.taryfik.io.meter.cell.Stamp;
import pl.taryfik.io.meter.cell.Stamps;
import pl.taryfik.io.meter.cell.ValueUnit;
import pl.taryfik.io.meter.layout.Mapping.Topic;
import pl.taryfik.io.meter.series.Labels;
import pl.taryfik.io.meter.table.Row;
import pl.taryfik.io.meter.table.Tables;

/** The first rows of a table in no known layout, and what can be inferred from them without guessing. */
public final class UnknownTable {
    private static final List<Topic> KEYS = Stream.of(Topic.values())
            .filter(key -> key != Topic.ENTITY && key != Topic.ADD_FILES)
            .toList();
    private static final Set<Topic> NEEDED = Set.of(Topic.TIME_COLUMN, Topic.VALUE_COLUMN, Topic.UNIT, Topic.VALUES);

    /** A table of up to a year's months above a longer one is its summary. */
    private static final int SUMMARY_ROWS = 12;

    private static final Pattern CLOCK = Pattern.compile("\\d\\d?[aA]?:\\d\\d(:\\d\\d)?(\\h?\\p{Pd}\\h?[\\d:]{4,8})?");
    private static final Pattern HOUR =
            Pattern.compile("(godzina|godz|hour|czas|time)(utc|gmt|od|do|odczytu|pomiaru)?");
    private static final Pattern STARTS = Pattern.compile("\\b(start|begin|from|od|pocz\\p{L}+)\\b");
    private static final Pattern ENDS = Pattern.compile("\\b(end|ending|to|do|koniec)\\b");

    private final Stamps stamps = new Stamps(Tables.SERIAL_ZERO, DateOrder.First.DAY_FIRST);
    private final Numbers numbers = new Numbers();
    private final List<Row> above;
    private final Header header;
    private final List<Row> rows;
    private final SampleColumns sample;

    /** The data begin at the first row with a time and a number; the row above names the columns if it can. */
    public UnknownTable(List<Row> head) {
        int first = dataFrom(head, 0);
        for (int next = nextTable(head, first); next < head.size(); next = nextTable(head, next)) {
            int size = timed(head.subList(first, next)).size();
            if (size > SUMMARY_ROWS || repeatsHeader(head, first, next)) {
                break;
            } else if (timed(head.subList(next, nextTable(head, next))).size() > size) {
                first = next;
            }
        }
        // A total may stand between the header and the data.
        boolean total = first > 1
                && first < head.size()
                && isTotal(head.get(first - 1), head.get(first))
                && head.get(first - 2).width() > 1;
        int rowsAbove = total ? first - 1 : first;
        this.above = head.subList(0, rowsAbove);

        int width = head.stream().skip(first).mapToInt(Row::width).max().orElse(0);
        boolean named = rowsAbove > 0 && head.get(rowsAbove - 1).width() > 1;
        this.header = Header.of(named ? head.get(rowsAbove - 1).texts() : Collections.nCopies(width, ""));
        List<Row> timed = timed(head.subList(first, head.size()));
        this.rows = timed.stream().anyMatch(this::holdsValue)
                ? timed.stream().dropWhile(row -> !holdsValue(row)).toList()
                : timed;
        this.sample = new SampleColumns(header, rows);
    }

    private int dataFrom(List<Row> head, int from) {
        int first = from;
        while (first < head.size() && !isData(head.get(first))) {
            first++;
        }
        // Rows that have a time but no value yet belong to the data too.
        while (first > from && first < head.size() && timeIn(head.get(first - 1)) == timeIn(head.get(first))) {
            first--;
        }
        return first;
    }

    /** Where data begin again after a row of names. */
    private int nextTable(List<Row> head, int first) {
        return IntStream.range(first, head.size())
                .filter(index ->
                        head.get(index).width() > 1 && timeIn(head.get(index)) < 0 && !hasNumber(head.get(index), -1))
                .map(index -> dataFrom(head, index))
                .findFirst()
                .orElse(head.size());
    }

    private static boolean repeatsHeader(List<Row> head, int first, int next) {
        return first > 0
                && head.get(first - 1).texts().equals(head.get(next - 1).texts());
    }

    private boolean isTotal(Row row, Row data) {
        String label = row.text(timeIn(data));
        return hasNumber(row, -1) && (label.isEmpty() || Names.isTotal(Spelling.joined(label)));
    }

    private List<Row> timed(List<Row> some) {
        return some.stream().filter(row -> timeIn(row) >= 0).toList();
    }

    private int timeIn(Row row) {
        return IntStream.range(0, row.width())
                .filter(column -> stamps.probe(row, column) != Stamp.NONE)
                .findFirst()
                .orElse(-1);
    }

    private boolean isData(Row row) {
        int time = timeIn(row);
        return time >= 0 && hasNumber(row, time);
    }

    private boolean hasNumber(Row row, int except) {
        return IntStream.range(0, row.width()).anyMatch(column -> column != except && numbers.isNumber(row, column));
    }

    /** Whether a row has a time, and a number that is not its hour. */
    public boolean holdsValue(Row row) {
        int time = timeIn(row);
        return time >= 0
                && IntStream.range(0, row.width())
                        .anyMatch(column -> column != time
                                && numbers.isNumber(row, column)
                                && (column >= header.folded().size()
                                        || !HOUR.matcher(header.folded().get(column))
                                                .matches()));
    }

    public boolean hasData() {
        return !rows.isEmpty();
    }

    /** The titles and the header. */
    public List<Row> above() {
        return above;
    }

    public Header header() {
        return header;
    }

    /** The given answers, columns as their numbers, completed by what the table shows beyond doubt. */
    public Question question(String file, Mapping given) {
        Mapping mapping = given;
        for (Topic key : KEYS) {
            if (key.isColumn() && !given.get(key).isEmpty()) {
                mapping = mapping.with(
                        key,
                        Mapping.several(given.all(key).stream()
                                .map(this::find)
                                .distinct()
                                .map(UnknownTable::number)
                                .toList()));
            }
        }
        for (Topic key : KEYS) {
            if (!given.answers().containsKey(key)) {
                mapping = mapping.with(key, infer(key, mapping));
            }
        }
        Mapping known = mapping;
        return new Question(
                file,
                header.signature(),
                header.names(),
                rows.stream().limit(Scan.SAMPLE_ROWS).map(Row::texts).toList(),
                KEYS,
                KEYS.stream()
                        .filter(key -> known.get(key).isEmpty() && needed(key, known))
                        .toList(),
                known,
                List.of());
    }

    /** For a mapping that leaves nothing open. */
    public Layout.Body body(Mapping mapping) {
        return scan -> {
            KEYS.forEach(scan::heed);
            return new MappedColumns(header, sample, mapping)
                    .reader(column(mapping, leading(mapping)), numeric(mapping))
                    .read(scan);
        };
    }

    /** Whether its numbers are prices, with nothing beside them that a meter could have given. */
    public boolean holdsPrices() {
        Mapping times = Mapping.NONE.with(Topic.TIME_COLUMN, infer(Topic.TIME_COLUMN, Mapping.NONE));
        return hasData()
                && PriceSigns.shownBy(
                        header,
                        numeric(times.with(Topic.HOUR_COLUMN, infer(Topic.HOUR_COLUMN, times))),
                        above,
                        rows.get(0));
    }

    private int find(String answer) {
        int column = header.only(answer);
        if (column < 0) {
            throw InputException.of(
                    "meter.no-column",
                    answer,
                    header.names().stream().map(Row::shown).toList());
        }
        return column;
    }

    private boolean needed(Topic key, Mapping mapping) {
        boolean days = column(mapping, Topic.HOUR_COLUMN) < 0 && areDates(column(mapping, Topic.TIME_COLUMN));
        return key == Topic.STAMP
                ? !days && !isRegister(mapping)
                : NEEDED.contains(key) && (key != Topic.VALUE_COLUMN || leading(mapping) == key);
    }

    /** The series that the unit and the kind of values are about: the export where the table holds nothing else. */
    private Topic leading(Mapping mapping) {
        List<Integer> exports = columns(mapping, Topic.EXPORT_COLUMN);
        boolean alone = mapping.get(Topic.VALUE_COLUMN).isEmpty()
                && !exports.isEmpty()
                && exports.containsAll(numeric(mapping));
        return alone ? Topic.EXPORT_COLUMN : Topic.VALUE_COLUMN;
    }

    private String infer(Topic key, Mapping known) {
        if (key == Topic.TIME_COLUMN) {
            return number(timeColumn());
        }
        int time = column(known, Topic.TIME_COLUMN);
        if (key == Topic.HOUR_COLUMN) {
            return number(areDates(time) ? hourColumn(time) : -1);
        }
        int hour = column(known, Topic.HOUR_COLUMN);
        Topic series = key == Topic.VALUE_COLUMN ? key : leading(known);
        int value = column(known, series);
        return switch (key) {
            case VALUE_COLUMN -> number(sample.importAmong(numeric(known)));
            case EXPORT_COLUMN, INDUCTIVE_COLUMN, CAPACITIVE_COLUMN -> inferSeries(key, known);
            case UNIT ->
                value < 0
                        ? ""
                        : sample.unitOf(value, numeric(known))
                                .map(ValueUnit::id)
                                .orElse("");
            case VALUES ->
                value < 0
                        ? ""
                        : areRanges(time, hour) ? Mapping.Kind.INTERVAL.id() : sample.kind(columns(known, series));
            case STAMP -> time < 0 ? "" : edge(time, hour);
            default -> "";
        };
    }

    private String inferSeries(Topic key, Mapping known) {
        List<Integer> free = numeric(known);
        KEYS.stream()
                .filter(other -> other.channel().isPresent())
                .forEach(other -> free.removeAll(columns(known, other)));
        return Mapping.several(
                sample.seriesAmong(key.channel().orElseThrow(), free, columns(known, Topic.VALUE_COLUMN)).stream()
                        .map(UnknownTable::number)
                        .toList());
    }

    private static String number(int column) {
        return column < 0 ? "" : Integer.toString(column + 1);
    }

    private List<Integer> columnsWhere(BiPredicate<Row, Integer> test) {
        return IntStream.range(0, header.names().size())
                .filter(column ->
                        rows.stream().filter(row -> test.test(row, column)).count() * 2 > rows.size())
                .boxed()
                .toList();
    }

    private boolean areDates(int time) {
        return time >= 0
                && rows.stream()
                        .mapToLong(row -> stamps.probe(row, time))
                        .allMatch(stamp -> stamp == Stamp.NONE || Stamp.has(stamp, Stamp.DATE_ONLY));
    }

    /** A written date goes before a number that could be a serial date or a counter's state. */
    private int timeColumn() {
        List<Integer> times = columnsWhere((row, column) -> stamps.probe(row, column) != Stamp.NONE);
        return times.stream()
                .filter(column -> !numbers.isNumber(rows.get(0), column))
                .findFirst()
                .orElse(times.isEmpty() ? -1 : times.get(0));
    }

    private int hourColumn(int time) {
        List<Integer> clocks =
                columnsWhere((row, column) -> CLOCK.matcher(row.text(column)).matches());
        return Stream.of(clocks, header.all(HOUR.asMatchPredicate()), dayFractions(time))
                .flatMap(List::stream)
                .filter(column -> column != time)
                .findFirst()
                .orElse(-1);
    }

    /** Columns whose numbers, taken as fractions of a day, advance evenly while the date stands still. */
    private List<Integer> dayFractions(int time) {
        List<Row> day = rows.stream()
                .filter(row -> row.text(time).equals(rows.get(0).text(time)))
                .limit(8)
                .toList();
        return columnsWhere(numbers::isNumber).stream()
                .filter(column -> day.size() > 3
                        && IntStream.range(1, day.size()).allMatch(row -> {
                            double minutes =
                                    Math.abs(minutesOf(day.get(row), column) - minutesOf(day.get(row - 1), column));
                            return minutes > 0.9
                                    && Math.abs(minutes - Math.rint(minutes)) < 0.2
                                    && 60 % Math.round(minutes) == 0;
                        }))
                .toList();
    }

    private double minutesOf(Row row, int column) {
        return numbers.isNumber(row, column)
                ? (double) numbers.signed(row, column, ValueUnit.KWH) * Labels.DAY / 1e6
                : Double.NaN;
    }

    private boolean areRanges(int time, int hour) {
        return stamps.probe(rows.get(0), time, hour) != Stamp.NONE && stamps.wasRange();
    }

    private List<Integer> numeric(Mapping known) {
        List<Integer> all = new ArrayList<>(columnsWhere(numbers::isNumber));
        all.removeAll(List.of(column(known, Topic.TIME_COLUMN), column(known, Topic.HOUR_COLUMN), header.zoneColumn()));
        return all;
    }

    private String edge(int time, int hour) {
        if (areRanges(time, hour)) {
            return Mapping.Edge.START.id();
        }
        // The first pass shows whether a 1 is the first hour or a spreadsheet's 24:00.
        Stamps own = new Stamps(Tables.SERIAL_ZERO, DateOrder.First.DAY_FIRST);
        rows.forEach(row -> own.probe(row, time, hour));
        String name = header.names()
                .get(hour < 0 ? time : hour)
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ');
        boolean starts = STARTS.matcher(name).find();
        boolean ends = ENDS.matcher(name).find()
                || rows.stream().anyMatch(row -> Stamp.has(own.probe(row, time, hour), Stamp.DAY_END));
        return starts == ends ? "" : (starts ? Mapping.Edge.START : Mapping.Edge.END).id();
    }
}
