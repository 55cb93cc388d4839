package pl.taryfik.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.MeterFaultInputs;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.io.usertariffs.TariffStore;

/** Bills or compares folders of cases and meter files into one table. */
final class BatchCommand implements Subcommand {
    private static final String COMPARE = "compare";
    static final String CSV = "csv";
    static final int NAMES_IN_MEMORY = 10_000;

    @Override
    public String name() {
        return "batch";
    }

    @Override
    public void declare(Syntax syntax) {
        syntax.positionals("FOLDER|FILE", syntax.texts().get("batch.option.files"));
        syntax.flag(COMPARE, syntax.texts().get("batch.option.compare"));
        syntax.value(CSV, "FILE", syntax.texts().get("batch.option.csv"));
        CaseOptions.declare(syntax, true);
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) {
        TariffStore.Loaded tariffs = terminal.tariffs().get();
        // The options for reading a meter file would ask for --profile.
        Arguments caseOptions = arguments.without(ProfileOptions.READING);
        checkOptions(arguments, caseOptions, tariffs.library());
        Optional<Path> csv = arguments.value(CSV).map(text -> Arguments.path(CSV, text));
        if (csv.isPresent() && terminal.json()) {
            throw InputException.at(CSV, "batch.one-format");
        }
        List<Path> inputs = inputs(arguments);
        csv.ifPresent(file -> BatchCsv.at(file).sparing(inputs));
        csv.ifPresent(file -> BatchCsv.at(file).sparing(PriceOptions.files(arguments)));
        BatchFiles files = new BatchFiles(inputs, csv.orElse(null), NAMES_IN_MEMORY);
        IntSummaryStatistics names = files.survey();
        if (names.getCount() == 0) {
            throw InputException.missing("batch.empty", arguments.positionals());
        }
        boolean comparison = arguments.flag(COMPARE)
                || Topics.INPUTS.stream()
                        .anyMatch(field -> field.use() == Input.Use.COMPARISON && arguments.has(field.id()));
        BatchPricing pricing = new BatchPricing(
                arguments, caseOptions, tariffs, terminal.texts(), comparison, PriceOptions.read(arguments));
        Filling fill = table -> new BatchRun(terminal, names.getCount(), table)
                .price(
                        files,
                        file -> pricing.rows(file, files.name(file)),
                        Runtime.getRuntime().availableProcessors());
        if (!terminal.json()) {
            tariffs.problems()
                    .forEach(problem -> terminal.err()
                            .println(Terminal.plain(terminal.texts().of(problem))));
        }
        if (csv.isPresent()) {
            BatchCsv.at(csv.get()).write(out -> fill.into(new BatchCsv(out, terminal.texts(), comparison)));
            return;
        }
        try {
            fill.into(
                    terminal.json()
                            ? new BatchJson(terminal, comparison, tariffs.notices())
                            : new BatchText(terminal, comparison, names.getMax()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private interface Filling {
        void into(BatchTable table) throws IOException;
    }

    private static List<Path> inputs(Arguments arguments) {
        List<Path> paths = Arguments.paths(arguments.positionals());
        if (paths.isEmpty()) {
            throw InputException.missing("batch.no-folder");
        } else if (paths.size() == 1 && Files.notExists(paths.get(0))) {
            throw InputException.failed("file.unreadable", paths.get(0).toString(), Message.of("file.not-found"));
        }
        return paths;
    }

    /** A mistake in the options would fail every file alike, so it stops the batch before it starts. */
    private static void checkOptions(Arguments arguments, Arguments caseOptions, Library library) {
        Stream.of(
                        ProfileOptions.PROFILE,
                        UsageInputs.KWH.id(),
                        MeterFaultInputs.TOTAL_KWH.id(),
                        UsageInputs.OPENING.id(),
                        UsageInputs.CLOSING.id(),
                        UsageInputs.ESTIMATE.id())
                .filter(arguments::has)
                .forEach(option -> {
                    throw InputException.at(option, "batch.own-usage");
                });
        CaseSheet sheet = CaseOptions.read(caseOptions, CaseSheet.EMPTY, library);
        for (Scope half : List.of(Scope.SALE, Scope.DISTRIBUTION)) {
            if (!sheet.get(half.id()).isBlank()) {
                library.catalog().chain(half, sheet.get(half.id()).strip());
            }
        }
    }
}
