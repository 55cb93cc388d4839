package pl.taryfik.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.invoice.InvoiceFiles;
import pl.taryfik.io.invoice.reading.Reading;
import pl.taryfik.io.report.CsvText;
import pl.taryfik.text.BillTexts;

/** Checks folders of invoices into one table, with a row for each delivery point. A refused file gets a row too. */
record InvoiceBatch(Arguments arguments, Terminal terminal) {
    private static final List<String> COLUMNS =
            List.of("file", "verdict", "group", "from", "to", "gross", "excess", "warnings");

    /** {@code output} is null for a refused file. */
    private record Row(String file, @Nullable InvoiceOutput output, String remarks) {}

    void check(List<Path> given) {
        Batch batch = Batch.of(arguments, terminal, given, COLUMNS);
        GivenCase options = GivenCase.of(
                        arguments, CaseSheet.EMPTY, terminal.tariffs().get())
                .with(PriceOptions.read(arguments));
        // One at a time, since a PDF within its limits may still need most of a small heap.
        batch.run((file, name) -> rows(file, name, options), 1, this::table);
    }

    private BatchTable<Row> table(@Nullable CsvText csv) throws IOException {
        if (csv != null) {
            return csvTable(csv);
        }
        return terminal.json() ? jsonTable() : this::print;
    }

    private List<Row> rows(Path file, String name, GivenCase options) {
        try {
            List<Reading> points = InvoiceFiles.read(
                    file,
                    arguments.value(InvoiceCommand.PASSWORD).orElse(""),
                    options.library().catalog(),
                    done -> {});
            return IntStream.range(0, points.size())
                    .mapToObj(place -> row(
                            points.size() == 1 ? name : name + " #" + (place + 1),
                            options.filledFrom(points.get(place).invoice(), arguments)))
                    .toList();
        } catch (InputException e) {
            return List.of(new Row(name, null, Terminal.plain(terminal.texts().of(e.reason()))));
        }
    }

    private Row row(String name, GivenCase filled) {
        InvoiceOutput output = new InvoiceOutput(
                terminal, filled, Audit.of(filled.library(), filled.sheet().read()), List.of());
        Stream<String> warnings = output.notices().stream()
                .filter(notice -> notice.level() == Notice.Level.WARNING)
                .map(terminal.texts()::of);
        return new Row(
                name,
                output,
                Terminal.plain(Stream.concat(
                                output.audit().differences().stream().map(new BillTexts(terminal.texts())::difference),
                                warnings)
                        .collect(Collectors.joining(" "))));
    }

    private void print(Row row) {
        InvoiceOutput output = row.output();
        terminal.line(row.file() + ": "
                + (output == null
                        ? row.remarks()
                        : terminal.texts().of(output.audit().headline())));
        if (output != null && !row.remarks().isEmpty()) {
            terminal.line("  " + row.remarks());
        }
    }

    private BatchTable<Row> jsonTable() {
        ObjectNode json = Json.MAPPER.createObjectNode();
        ArrayNode invoices = json.putArray("invoices");
        return new BatchTable<>() {
            @Override
            public void add(Row row) {
                InvoiceOutput output = row.output();
                invoices.addObject()
                        .put("file", row.file())
                        .setAll(output == null ? json.objectNode().put("error", row.remarks()) : output.json());
            }

            @Override
            public void finish() {
                terminal.print(json);
            }
        };
    }

    private BatchTable<Row> csvTable(CsvText csv) throws IOException {
        csv.row(BatchTable.headings(terminal.texts(), COLUMNS.stream()));
        return new BatchTable<>() {
            @Override
            public void add(Row row) throws IOException {
                csv.row(cells(row));
            }

            @Override
            public void finish() throws IOException {
                csv.flush();
            }
        };
    }

    private List<Object> cells(Row row) {
        InvoiceOutput output = row.output();
        if (output == null) {
            return List.of(row.file(), terminal.texts().get("batch.column.error"), "", "", "", "", "", row.remarks());
        }
        Audit audit = output.audit();
        return List.of(
                row.file(),
                terminal.texts().of(audit.verdict()),
                output.group(),
                output.period().<Object>map(DateRange::from).orElse(""),
                output.period().<Object>map(DateRange::to).orElse(""),
                Objects.<Object>requireNonNullElse(audit.printed().gross(), ""),
                audit.verdict() == Verdict.UNCHECKED ? "" : audit.excess(),
                row.remarks());
    }
}
