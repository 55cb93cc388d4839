package pl.taryfik.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.io.files.OutputFile;
import pl.taryfik.io.report.CsvText;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

/**
 * What a batch of bills or of invoices reads, and where its table goes.
 *
 * @param names how many files there are, and the length of the longest name
 * @param csv null where the table is printed
 */
record Batch(
        Terminal terminal,
        BatchFiles files,
        IntSummaryStatistics names,
        @Nullable OutputFile csv) {
    static final String CSV = "csv";
    private static final int NAMES_IN_MEMORY = 10_000;

    /** Begins a table, in the CSV file if there is one. */
    interface Opening<R> {
        BatchTable<R> open(@Nullable CsvText csv) throws IOException;
    }

    /** Refuses a batch before any file is read. Its table replaces only one that begins with these columns. */
    static Batch of(Arguments arguments, Terminal terminal, List<Path> inputs, List<String> columns) {
        Path csv = arguments.value(CSV).map(text -> Arguments.path(CSV, text)).orElse(null);
        if (csv != null && terminal.json()) {
            throw InputException.at(CSV, "batch.one-format");
        }
        OutputFile table =
                csv == null ? null : table(csv, columns).sparing(inputs).sparing(PriceOptions.files(arguments));
        BatchFiles files = new BatchFiles(inputs, csv, NAMES_IN_MEMORY);
        IntSummaryStatistics names = files.survey();
        if (names.getCount() == 0) {
            throw InputException.missing("batch.empty", arguments.positionals());
        }
        return new Batch(terminal, files, names, table);
    }

    private static OutputFile table(Path file, List<String> columns) {
        return new OutputFile(file, Message.of("file.kind.batch"), existing -> {
            String start = OutputFile.start(existing).replace("\ufeff", "");
            return Stream.of(Language.values())
                    .map(language -> String.join(";", BatchTable.headings(Texts.in(language), columns.stream())))
                    .anyMatch(start::startsWith);
        });
    }

    /** {@code rows} is given each file with its name in the table. */
    <R> void run(BiFunction<Path, String, List<R>> rows, int cores, Opening<R> opening) {
        Function<Path, List<R>> named = file -> rows.apply(file, files.name(file));
        if (csv != null) {
            csv.write(out -> new BatchRun<>(terminal, opening.open(CsvText.to(out))).fill(files, named, cores));
            return;
        }
        try {
            new BatchRun<>(terminal, opening.open(null)).fill(files, named, cores);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
