package pl.taryfik.io.meter;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.io.meter.cell.DateOrder;
import pl.taryfik.io.meter.layout.AnswerNeeded;
import pl.taryfik.io.meter.layout.Header;
import pl.taryfik.io.meter.layout.Layout;
import pl.taryfik.io.meter.layout.Layouts;
import pl.taryfik.io.meter.layout.Mapping;
import pl.taryfik.io.meter.layout.Question;
import pl.taryfik.io.meter.layout.Scan;
import pl.taryfik.io.meter.layout.UnknownTable;
import pl.taryfik.io.meter.series.Merger;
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

    /** Where a table's header is, and how to read what is under it. */
    private record Plan(
            int table, int rowsAbove, Header header, Mapping mapping, boolean mapped, Supplier<Layout.Body> body) {}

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
        int unknownAt = -1;
        UnknownTable unknown = null;
        for (int table = 0; table < tables.count(); table++) {
            List<Row> head = new ArrayList<>();
            known |= readKnown(table, head);
            blank &= head.isEmpty();
            if (!known && (unknown == null || !unknown.hasData())) {
                unknown = new UnknownTable(head);
                unknownAt = table;
            }
        }
        if (!known) {
            if (unknown == null || !unknown.hasData()) {
                throw InputException.of(blank ? "meter.empty" : "meter.no-table");
            }
            readMapped(unknownAt, unknown);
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
                                        head.size(),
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
            return false;
        }
    }

    private void readMapped(int table, UnknownTable unknown) throws IOException {
        Mapping given = options.mappings().apply(unknown.header().signature());
        Question question = unknown.question(file, given);
        if (!question.open().isEmpty() || (options.confirm() && given.answers().isEmpty())) {
            throw new AnswerNeeded(Message.of("meter.ask.layout", question.openInWords()), question);
        }
        Mapping mapping = question.suggestion();
        Plan plan = new Plan(table, unknown.rowsAbove(), unknown.header(), mapping, true, () -> unknown.body(mapping));
        try (Tables.Rows rows = rowsUnder(plan)) {
            read(plan, rows);
        }
        List<Message> answers = Stream.of(Mapping.Topic.UNIT, Mapping.Topic.VALUES, Mapping.Topic.STAMP)
                .filter(key -> !mapping.get(key).isEmpty())
                .map(key -> Message.of("meter.answer." + mapping.get(key).toLowerCase(Locale.ROOT)))
                .toList();
        mappings.put(question.header(), mapping);
        merger.understood(Message.of("meter.mapped", mapping.get(Mapping.Topic.VALUE_COLUMN), answers));
    }

    private Tables.Rows rowsUnder(Plan plan) throws IOException {
        Tables.Rows rows = tables.rows(plan.table());
        for (int row = 0; row < plan.rowsAbove(); row++) {
            rows.next();
        }
        return rows;
    }

    /** Reads dates day first, and once more if they turn out to be the other way round. */
    private void read(Plan plan, Tables.Rows rows) throws IOException {
        Scan scan = scan(plan, rows, DateOrder.First.DAY_FIRST);
        Timing timing = null;
        InputException fault = null;
        try {
            timing = plan.body().get().read(scan);
        } catch (InputException e) {
            fault = e;
        }
        DateOrder order = scan.stamps().order();
        Optional<DateOrder.First> first =
                order.evident().or(() -> plan.mapping().choice(Mapping.Topic.DATE_ORDER, DateOrder.First.class));
        if (first.orElse(null) == DateOrder.First.MONTH_FIRST) {
            scan.series().clear();
            try (Tables.Rows again = rowsUnder(plan)) {
                scan = scan(plan, again, DateOrder.First.MONTH_FIRST);
                timing = plan.body().get().read(scan);
            }
        } else if (fault != null) {
            throw fault;
        } else if (first.isEmpty()) {
            throw scan.ask(Mapping.Topic.DATE_ORDER, List.of(), Message.of("meter.ask.dates", order.example()));
        }
        scan.numbers().checkMarks();
        scan.skippedRows().ifPresent(merger::warn);
        merger.add(scan.series(), requireNonNull(timing), plan.mapped());
    }

    private Scan scan(Plan plan, Tables.Rows rows, DateOrder.First order) {
        return new Scan(file, tables, rows, plan.header(), plan.mapping(), order, options.progress());
    }
}
