package pl.taryfik.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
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
import pl.taryfik.io.files.OutputFile;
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
        Optional<Path> csv = arguments.value(BatchCommand.CSV).map(text -> Arguments.path(BatchCommand.CSV, text));
        if (csv.isPresent() && terminal.json()) {
            throw InputException.at(BatchCommand.CSV, "batch.one-format");
        }
        Optional<OutputFile> table = csv.map(file -> BatchCsv.at(file, COLUMNS).sparing(given));
        BatchFiles files = new BatchFiles(given, csv.orElse(null), BatchCommand.NAMES_IN_MEMORY);
        if (files.survey().getCount() == 0) {
            throw InputException.missing("batch.empty", arguments.positionals());
        }
        GivenCase options = GivenCase.of(
                        arguments, CaseSheet.EMPTY, terminal.tariffs().get())
                .with(PriceOptions.read(arguments));
        Consumer<Consumer<Row>> rows = action ->
                files.forEach(file -> rows(file, files.name(file), options).forEach(action));
        if (table.isPresent()) {
            table.get().write(out -> writeCsv(CsvText.to(out), rows));
        } else if (terminal.json()) {
            ObjectNode json = Json.MAPPER.createObjectNode();
            ArrayNode invoices = json.putArray("invoices");
            rows.accept(row -> invoices.addObject()
                    .put("file", row.file())
                    .setAll(
                            row.output() == null
                                    ? json.objectNode().put("error", row.remarks())
                                    : row.output().json()));
            terminal.print(json);
        } else {
            rows.accept(this::print);
        }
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
        InvoiceOutput output =
                new InvoiceOutput(terminal, filled, Audit.of(filled.library(), filled.sheet()), List.of());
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

    private void writeCsv(CsvText csv, Consumer<Consumer<Row>> rows) throws IOException {
        List<List<?>> table = new ArrayList<>(List.of(BatchTable.headings(terminal.texts(), COLUMNS.stream())));
        rows.accept(row -> table.add(cells(row)));
        for (List<?> cells : table) {
            csv.row(cells);
        }
        csv.flush();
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
