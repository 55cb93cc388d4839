package pl.taryfik.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

    @Override
    public String name() {
        return "batch";
    }

    @Override
    public void declare(Syntax syntax) {
        syntax.positionals("FOLDER|FILE", syntax.texts().get("batch.option.files"));
        syntax.flag(COMPARE, syntax.texts().get("batch.option.compare"));
        syntax.value(Batch.CSV, "FILE", syntax.texts().get("batch.option.csv"));
        CaseOptions.declare(syntax, true);
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) {
        TariffStore.Loaded tariffs = terminal.tariffs().get();
        // The options for reading a meter file would ask for --profile.
        Arguments caseOptions = arguments.without(ProfileOptions.READING);
        checkOptions(arguments, caseOptions, tariffs.library());
        Batch batch = Batch.of(arguments, terminal, inputs(arguments), BatchCsv.FIRST_COLUMNS);
        boolean comparison = arguments.flag(COMPARE)
                || Topics.INPUTS.stream()
                        .anyMatch(field -> field.use() == Input.Use.COMPARISON && arguments.has(field.id()));
        BatchPricing pricing = new BatchPricing(
                arguments, caseOptions, tariffs, terminal.texts(), comparison, PriceOptions.read(arguments));
        if (!terminal.json()) {
            tariffs.problems()
                    .forEach(problem -> terminal.err()
                            .println(Terminal.plain(terminal.texts().of(problem))));
        }
        batch.run(pricing::rows, Runtime.getRuntime().availableProcessors(), csv -> {
            BatchTable<BatchRow> table;
            if (csv != null) {
                table = new BatchCsv(csv, terminal.texts(), comparison);
            } else if (terminal.json()) {
                table = new BatchJson(terminal, comparison, tariffs.notices());
            } else {
                table = new BatchText(terminal, comparison, batch.names().getMax());
            }
            return new BatchProgress(terminal, batch.names().getCount(), table);
        });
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
