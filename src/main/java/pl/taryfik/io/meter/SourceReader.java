package pl.taryfik.io.meter;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.DateOrder;
import pl.taryfik.io.meter.cell.FileClock;
import pl.taryfik.io.meter.layout.AnswerNeeded;
import pl.taryfik.io.meter.layout.Header;
import pl.taryfik.io.meter.layout.Layout;
import pl.taryfik.io.meter.layout.Mapping;
import pl.taryfik.io.meter.layout.Question;
import pl.taryfik.io.meter.layout.Scan;
import pl.taryfik.io.meter.layout.UnknownTable;
import pl.taryfik.io.meter.portal.Layouts;
import pl.taryfik.io.meter.series.Merger;
import pl.taryfik.io.meter.series.SkippedHour;
import pl.taryfik.io.meter.series.Timing;
import pl.taryfik.io.meter.table.Row;
import pl.taryfik.io.meter.table.Tables;

/** Finds the tables of one source that hold readings, and hands their series to the merger. */
final class SourceReader {
    private static final int HEAD_ROWS = 200;

    private final String file;
    private final Tables tables;
    private final ReadOptions options;
    private final Merger merger;
    private final Map<String, Mapping> mappings = new HashMap<>();
    private boolean begun;

    /** Where a table's header is, and how to read what is under it. */
    private record Plan(
            int table, List<Row> above, Header header, Mapping mapping, boolean mapped, Supplier<Layout.Body> body) {

        List<Row> titles() {
            return above.stream()
                    .takeWhile(row -> !row.texts().equals(header.names()))
                    .toList();
        }
    }

    SourceReader(String file, Tables tables, ReadOptions options, Merger merger) {
        this.file = file;
        this.tables = tables;
        this.options = options;
        this.merger = merger;
    }

    /** Gives the mapping by which an unknown header was read, if there was one. */
    Map<String, Mapping> read() throws IOException {
        boolean known = false;
        boolean blank = true;
        List<Integer> unread = new ArrayList<>();
        UnknownTable first = null;
        for (int table = 0; table < tables.count(); table++) {
            List<Row> head = new ArrayList<>();
            boolean read = readKnown(table, head);
            known |= read;
            blank &= head.isEmpty();
            UnknownTable unknown = new UnknownTable(read ? List.of() : head);
            if (unknown.hasData() && !unknown.holdsPrices()) {
                first = first == null ? unknown : first;
                unread.add(table);
            }
        }
        if (!known) {
            if (first == null) {
                throw (blank ? InputException.missing("meter.empty") : InputException.unsupported("meter.no-table"))
                        .about(Subject.METER_TABLE);
            }
            readMapped(unread.remove(0), first);
        }
        if (!unread.isEmpty()) {
            merger.warn(Message.of(
                    "meter.unread-sheets",
                    file,
                    unread.stream().map(table -> table + 1).toList()));
        }
        return mappings;
    }

    /** Leaves the rows that it looked at in {@code head}. */
    private boolean readKnown(int table, List<Row> head) throws IOException {
        try (Tables.Rows rows = tables.rows(table)) {
            while (head.size() < HEAD_ROWS && rows.next()) {
                Header header = Header.of(rows.row().texts());
                head.add(Row.of(rows.row().line(), header.names()));
                for (Layout layout : Layouts.KNOWN) {
                    if (layout.recognise(header).isPresent()) {
                        Mapping mapping = options.mappings().apply(header.signature());
                        read(
                                new Plan(
                                        table,
                                        head,
                                        header,
                                        mapping,
                                        false,
                                        () -> layout.recognise(header).orElseThrow()),
                                rows);
                        merger.understood(Message.of("meter.layout." + layout.id()));
                        return true;
                    }
                }
            }
            if (head.size() == HEAD_ROWS) {
                addFirstValues(head, rows);
            }
            return false;
        }
    }

    /** A download for days before the meter was fitted begins with times that have no values. */
    private static void addFirstValues(List<Row> head, Tables.Rows rows) {
        UnknownTable start = new UnknownTable(head);
        if (head.stream().skip(HEAD_ROWS / 2).anyMatch(start::holdsValue)) {
            return;
        }
        while (head.size() < 2 * HEAD_ROWS && !Thread.currentThread().isInterrupted() && rows.next()) {
            if (start.holdsValue(rows.row())) {
                head.add(Row.of(rows.row().line(), rows.row().texts()));
            }
        }
    }

    private void readMapped(int table, UnknownTable unknown) throws IOException {
        Mapping given = options.mappings().apply(unknown.header().signature());
        Question question = unknown.question(file, given);
        if (!question.open().isEmpty()
                || (options.confirm()
                        && given.without(Mapping.Topic.ADD_FILES).answers().isEmpty())) {
            throw new AnswerNeeded(Message.of("meter.ask.layout", question.openInWords()), question);
        }
        Mapping mapping = question.suggestion();
        Plan plan = new Plan(table, unknown.above(), unknown.header(), mapping, true, () -> unknown.body(mapping));
        try (Tables.Rows rows = rowsUnder(plan)) {
            read(plan, rows);
        }
        List<Message> answers = Stream.of(Mapping.Topic.UNIT, Mapping.Topic.VALUES, Mapping.Topic.STAMP)
                .filter(key -> !mapping.get(key).isEmpty())
                .map(key -> Message.of("meter.answer." + mapping.get(key).toLowerCase(Locale.ROOT)))
                .toList();
        mappings.put(question.header(), mapping);
        merger.understood(
                Message.of("meter.mapped", String.join(" + ", mapping.all(Mapping.Topic.VALUE_COLUMN)), answers));
    }

    private Tables.Rows rowsUnder(Plan plan) throws IOException {
        Tables.Rows rows = tables.rows(plan.table());
        for (int row = 0; row < plan.above().size(); row++) {
            rows.next();
        }
        return rows;
    }

    /** Reads once more where dates turn out to be month first, times of day to be fractions, or export to be negative. */
    private void read(Plan plan, Tables.Rows rows) throws IOException {
        Scan scan = scan(plan, rows, DateOrder.First.DAY_FIRST);
        Timing timing = null;
        InputException fault = null;
        try {
            timing = plan.body().get().read(scan);
        } catch (SkippedHour e) {
            fault = askClock(scan, e);
        } catch (InputException e) {
            fault = e;
        }
        DateOrder order = scan.stamps().order();
        Optional<DateOrder.First> first =
                order.evident().or(() -> plan.mapping().choice(Mapping.Topic.DATE_ORDER, DateOrder.First.class));
        boolean fractions = scan.stamps().fractions().provenLate();
        Set<Channel> minus = scan.numbers().signs().found();
        if (first.orElse(null) == DateOrder.First.MONTH_FIRST || fractions || !minus.isEmpty()) {
            scan.series().clear();
            try (Tables.Rows again = rowsUnder(plan)) {
                scan = scan(plan, again, first.orElse(DateOrder.First.DAY_FIRST));
                scan.numbers().signs().expect(minus);
                if (fractions) {
                    scan.stamps().fractions().expect();
                }
                timing = readAgain(plan, scan);
            }
        } else if (fault != null) {
            throw fault;
        }
        if (first.isEmpty()) {
            throw scan.ask(Mapping.Topic.DATE_ORDER, List.of(), Message.of("meter.ask.dates", order.example()));
        }
        scan.numbers().checkMarks();
        if (first.equals(plan.mapping().choice(Mapping.Topic.DATE_ORDER, DateOrder.First.class))) {
            scan.heed(Mapping.Topic.DATE_ORDER);
        }
        scan.leftOut().forEach(merger::warn);
        scan.notes().forEach(merger::note);
        minus.stream().sorted().forEach(channel -> merger.note(Message.of("meter.summary.minus", channel.label())));
        merge(plan, scan, requireNonNull(timing));
    }

    private static Timing readAgain(Plan plan, Scan scan) {
        try {
            return plan.body().get().read(scan);
        } catch (SkippedHour e) {
            throw askClock(scan, e);
        }
    }

    private void merge(Plan plan, Scan scan, Timing timing) {
        scan.numbers()
                .firstZeroed()
                .ifPresent(row -> merger.warn(Message.of("meter.zeroed", file, Integer.toString(row))));
        scan.clock()
                .filter(FileClock::fixed)
                .ifPresent(clock -> merger.note(Message.of("meter.summary.clock", clock.toString())));
        if (scan.namesClockVaguely()) {
            merger.warn(Message.of("meter.vague-clock"));
        }
        if (plan.mapping().addsFiles() && !begun) {
            merger.beginAddend();
        }
        begun = true;
        try {
            merger.add(scan.series(), timing, scan.clock().orElse(null), plan.mapped());
        } catch (SkippedHour e) {
            throw askClock(scan, e);
        }
    }

    private static AnswerNeeded askClock(Scan scan, SkippedHour fault) {
        return scan.ask(Mapping.Topic.TIME_ZONE, List.of(), Message.of("meter.ask.clock", fault.reason()));
    }

    private Scan scan(Plan plan, Tables.Rows rows, DateOrder.First order) {
        Scan scan = new Scan(file, tables, rows, plan.header(), plan.mapping(), order, options.progress());
        scan.seeTitles(plan.titles());
        return scan;
    }
}
