package pl.taryfik.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.Basis;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Ranking;
import pl.taryfik.cases.topics.NoteInputs;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.io.meter.MeterFiles;
import pl.taryfik.io.prices.PriceFiles;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.text.Texts;

/**
 * Turns one case or meter file into its rows. Whatever goes wrong becomes a row too.
 *
 * @param caseOptions the arguments without those that say how to read a meter file
 */
record BatchPricing(
        Arguments arguments,
        Arguments caseOptions,
        TariffStore.Loaded tariffs,
        Texts texts,
        boolean comparison,
        PriceFiles.Result prices) {
    List<BatchRow> rows(Path file, String name) {
        try {
            return priced(read(file).with(prices), name);
        } catch (InputException e) {
            Path bare = requireNonNullElse(file.getFileName(), file);
            String reason = texts.of(e.reason()).replace(bare.toString(), SystemText.of(bare));
            String key = Topics.located(e).field();
            return failed(name, (key.isEmpty() ? "" : key + ": ") + reason);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return failed(name, texts.get("cli.unexpected", e.getClass().getSimpleName()));
        }
    }

    private GivenCase read(Path file) {
        if (CaseFiles.isCase(file)) {
            return GivenCase.of(caseOptions, CaseFiles.read(file), tariffs, comparison);
        }
        // The path itself is used where it can be: under an ASCII locale a name with Polish letters has no text form.
        boolean mapped = ProfileOptions.READING.stream().anyMatch(arguments::has);
        MeterData data = mapped
                ? ProfileOptions.read(List.of(file.toString()), arguments, tariffs.library())
                : MeterFiles.read(List.of(file), tariffs.library());
        return GivenCase.of(caseOptions, CaseSheet.EMPTY.withMeter(data), tariffs);
    }

    private List<BatchRow> priced(GivenCase given, String name) {
        String customer = given.sheet().get(NoteInputs.CUSTOMER);
        if (!comparison) {
            Bill bill = given.bill();
            return List.of(new BatchRow(
                    name, customer, BatchRow.Figures.of(bill, Money.ZERO, null), warnings(given, bill.notices())));
        }
        GivenCase anchored = given.anchored();
        Ranking ranking =
                anchored.comparison().rank(Basis.sideBySide(anchored.sheet().read()));
        Comparison ranked = ranking.comparison();
        // The basis goes with the remarks, since each file may have its own and every format prints those.
        List<String> warnings = warnings(
                given,
                Stream.concat(ranked.notices().stream(), Stream.of(new Notice(Notice.Level.INFO, ranking.statement())))
                        .toList());
        return ranked.ranked().stream()
                .map(entry -> new BatchRow(
                        name,
                        customer,
                        BatchRow.Figures.of(entry.bill(), ranked.extraCost(entry), entry.cost()),
                        warnings))
                .toList();
    }

    private List<String> warnings(GivenCase given, List<Notice> notices) {
        return Stream.concat(given.remarks().stream(), notices.stream())
                .map(notice -> Terminal.plain(texts.of(notice)))
                .toList();
    }

    private static List<BatchRow> failed(String name, String reason) {
        return List.of(new BatchRow(name, "", null, List.of(Terminal.plain(reason))));
    }
}
