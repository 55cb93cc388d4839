package pl.taryfik.io.meter.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.DateOrder;
import pl.taryfik.io.meter.cell.Numbers;
import pl.taryfik.io.meter.cell.Stamp;
import pl.taryfik.io.meter.cell.Stamps;
import pl.taryfik.io.meter.cell.ValueUnit;
import pl.taryfik.io.meter.layout.Mapping.Topic;
import pl.taryfik.io.meter.series.Timing;
import pl.taryfik.io.meter.series.Trend;
import pl.taryfik.io.meter.table.Row;
import pl.taryfik.io.meter.table.Tables;

/** The first rows of a table in no known layout, and what can be inferred from them without guessing. */
public final class UnknownTable {
    private static final List<Topic> KEYS = List.of(
            Topic.TIME_COLUMN,
            Topic.HOUR_COLUMN,
            Topic.VALUE_COLUMN,
            Topic.UNIT,
            Topic.VALUES,
            Topic.STAMP,
            Topic.DATE_ORDER);
    private static final Pattern CLOCK = Pattern.compile("\\d{1,2}:\\d\\d(:\\d\\d)?");
    private static final Pattern IMPORT = Pattern.compile("(?iu)pob[oó]?r|zu[zż]y|consum|import|\\bA\\+");
    private static final Pattern OTHER = Pattern.compile("(?i)odda|e(ks|x)port|produ|biern|reactive|\\bA-");
    private static final Pattern STARTS = Pattern.compile("\\b(start|begin|from|od|pocz\\p{L}+)\\b");
    private static final Pattern ENDS = Pattern.compile("\\b(end|ending|to|do|koniec)\\b");

    private final Stamps stamps = new Stamps(Tables.SERIAL_ZERO, DateOrder.First.DAY_FIRST);
    private final Numbers numbers = new Numbers();
    private final int rowsAbove;
    private final Header header;
    private final List<Row> rows;

    /** The data begin at the first row with a time and a number; the row above names the columns if it can. */
    public UnknownTable(List<Row> head) {
        int first = 0;
        while (first < head.size() && !isData(head.get(first))) {
            first++;
        }
        // Rows that have a time but no value yet belong to the data too.
        while (first > 0 && first < head.size() && timeIn(head.get(first - 1)) == timeIn(head.get(first))) {
            first--;
        }
        this.rowsAbove = first;
        this.rows = head.subList(first, head.size());
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        boolean named = first > 0 && head.get(first - 1).width() > 1;
        this.header = Header.of(named ? head.get(first - 1).texts() : Collections.nCopies(width, ""));
    }

    private int timeIn(Row row) {
        return IntStream.range(0, row.width())
                .filter(column -> stamps.probe(row, column) != Stamp.NONE)
                .findFirst()
                .orElse(-1);
    }

    private boolean isData(Row row) {
        int time = timeIn(row);
        return time >= 0
                && IntStream.range(0, row.width()).anyMatch(value -> value != time && numbers.isNumber(row, value));
    }

    public boolean hasData() {
        return !rows.isEmpty();
    }

    public int rowsAbove() {
        return rowsAbove;
    }

    public Header header() {
        return header;
    }

    /** The given answers, columns as their numbers, completed by what the table shows beyond doubt. */
    public Question question(String file, Mapping given) {
        Mapping mapping = given;
        for (Topic key : KEYS) {
            if (!given.answers().containsKey(key)) {
                mapping = mapping.with(key, infer(key, mapping));
            } else if (key.isColumn() && !given.get(key).isEmpty()) {
                mapping = mapping.with(key, number(find(given.get(key))));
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
        boolean ends = mapping.choice(Topic.STAMP, Mapping.Edge.class).orElse(null) == Mapping.Edge.END;
        int value = column(mapping, Topic.VALUE_COLUMN);
        if (value == column(mapping, Topic.TIME_COLUMN) || value == column(mapping, Topic.HOUR_COLUMN)) {
            throw InputException.of("meter.same-column");
        }
        Timing timing = isRegister(mapping) ? Timing.REGISTER : ends ? Timing.END : Timing.START;
        return new ColumnReader(header, column(mapping, Topic.TIME_COLUMN), timing)
                .hourColumn(column(mapping, Topic.HOUR_COLUMN))
                .value(
                        Channel.IMPORT,
                        value,
                        mapping.choice(Topic.UNIT, ValueUnit.class).orElseThrow());
    }

    private static boolean isRegister(Mapping mapping) {
        return mapping.choice(Topic.VALUES, Mapping.Kind.class).orElse(null) == Mapping.Kind.REGISTER;
    }

    private static int column(Mapping mapping, Topic key) {
        return mapping.get(key).isEmpty() ? -1 : Integer.parseInt(mapping.get(key)) - 1;
    }

    private int find(String answer) {
        int column = answer.matches("[0-9]{1,3}") ? Integer.parseInt(answer) - 1 : header.only(answer);
        if (column < 0 || column >= header.names().size()) {
            throw InputException.of(
                    "meter.no-column",
                    answer,
                    header.names().stream().map(Row::shown).toList());
        }
        return column;
    }

    private boolean needed(Topic key, Mapping mapping) {
        boolean days = column(mapping, Topic.HOUR_COLUMN) < 0 && areDates(column(mapping, Topic.TIME_COLUMN));
        return key == Topic.STAMP ? !days && !isRegister(mapping) : key != Topic.HOUR_COLUMN && key != Topic.DATE_ORDER;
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
        int value = column(known, Topic.VALUE_COLUMN);
        return switch (key) {
            case VALUE_COLUMN -> number(valueColumn(time, hour));
            case UNIT ->
                value < 0
                        ? ""
                        : ValueUnit.statedIn(header.names().get(value))
                                .map(ValueUnit::id)
                                .orElse("");
            case VALUES -> value < 0 ? "" : kind(value);
            case STAMP -> time < 0 ? "" : edge(time, hour);
            default -> "";
        };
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
        int named = header.named("godzina", "godz", "hour", "czas", "time");
        return !clocks.isEmpty() ? clocks.get(0) : named == time ? -1 : named;
    }

    private int valueColumn(int time, int hour) {
        List<Integer> all = new ArrayList<>(columnsWhere(numbers::isNumber));
        all.removeAll(List.of(time, hour));
        List<Integer> imports = all.stream()
                .filter(column -> IMPORT.matcher(header.names().get(column)).find())
                .toList();
        List<Integer> fitting = imports.isEmpty() ? all : imports;
        return fitting.size() == 1
                        && !OTHER.matcher(header.names().get(fitting.get(0))).find()
                ? fitting.get(0)
                : -1;
    }

    /** Values that often move both ways are no counter; the rest are asked about, unless they plainly are one. */
    private String kind(int column) {
        Trend trend = Trend.of(rows.stream()
                .filter(row -> numbers.isNumber(row, column))
                .mapToLong(row -> numbers.signed(row, column, ValueUnit.KWH))
                .toArray());
        int moves = trend.rises() + trend.falls();
        int against = Math.min(trend.rises(), trend.falls());
        if (against * 5 >= moves) {
            return Mapping.Kind.INTERVAL.id();
        }
        return against == 0 && moves > 24 ? Mapping.Kind.REGISTER.id() : "";
    }

    private String edge(int time, int hour) {
        String name = header.names()
                .get(hour < 0 ? time : hour)
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ');
        boolean starts = STARTS.matcher(name).find();
        boolean ends = ENDS.matcher(name).find()
                || rows.stream()
                        .anyMatch(row -> hour < 0
                                ? Stamp.has(stamps.probe(row, time), Stamp.DAY_END)
                                : row.text(hour).startsWith("24"));
        return starts == ends ? "" : (starts ? Mapping.Edge.START : Mapping.Edge.END).id();
    }
}
