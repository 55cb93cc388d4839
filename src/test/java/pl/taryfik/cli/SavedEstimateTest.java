package pl.taryfik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.cases.topics.BillForm;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.CliRun;

class SavedEstimateTest {
    private static final String ESTIMATE =
            " --sale enea --distribution enea-operator --group G12 --phases 3 --estimate 2400";
    private static final String SPRING = " --from 2026-04-10 --to 2026-06-09";

    @TempDir
    Path home;

    private Path file() {
        return home.resolve("estimate.taryfik");
    }

    private CliRun run(String commandLine) {
        return CliRun.in(
                home,
                Stream.of((commandLine + " --json").split(" "))
                        .map(word -> word.equals("FILE") ? file().toString() : word)
                        .toArray(String[]::new));
    }

    private String period(String commandLine) {
        JsonNode bill = run(commandLine).json();
        return bill.get("from").asText() + " " + bill.get("to").asText();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bill", "compare"})
    void anEstimateReopensWithItsDates(String command) {
        JsonNode saved = run(command + ESTIMATE + SPRING + " --save FILE").json();

        assertThat(run(command + " --case FILE").json()).isEqualTo(saved);
        assertThat(period("bill --case FILE --to 2026-07-31")).isEqualTo("2026-04-10 2026-07-31");
        assertThat(period("bill --case FILE --estimate 900")).isEqualTo("2026-04-10 2026-06-09");
    }

    @Test
    void emptyDatesClearThoseOfASavedEstimate() {
        run("bill" + ESTIMATE + SPRING + " --save FILE").json();

        assertThat(period("bill --case FILE --from= --to=")).isEqualTo("2026-01-01 2026-12-31");
    }

    @Test
    void theWindowShowsTheDatesOnlyOfAnEstimateThatHasThem() {
        run("bill" + ESTIMATE + SPRING + " --save FILE").json();
        BillForm dated = Cases.LIBRARY.form(CaseFiles.read(file()).sheet());
        run("bill" + ESTIMATE + " --save FILE").json();
        BillForm undated = Cases.LIBRARY.form(CaseFiles.read(file()).sheet());

        assertThat(dated.period()).isEqualTo(new DateRange(LocalDate.of(2026, 4, 10), LocalDate.of(2026, 6, 9)));
        assertThat(dated.asks("estimate-from")).isTrue();
        assertThat(undated.asks("estimate-from")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anEstimateOfAnEarlierFormatStaysAWholeYear(int version) throws IOException {
        Files.writeString(file(), """
                {"format": "taryfik-case", "formatVersion": %d, "gross": null, "tariffs": [], "meters": [],
                 "case": {"values": {"distribution": "enea-operator-2026", "group": "G11", "phases": "1",
                   "usage": "estimate", "estimate": "2400", "from": "2026-04-10", "to": "2026-06-09"}}}
                """.formatted(version));

        assertThat(period("bill --case FILE")).isEqualTo("2026-01-01 2026-12-31");
        assertThat(period("bill --case FILE" + SPRING)).isEqualTo("2026-04-10 2026-06-09");
    }

    @ParameterizedTest
    @ValueSource(strings = {" --from 2026-04-10", " --from 2026-04-10 --to 2026-01-01", " --from 2026-04-10 --to x"})
    void aFaultNamesTheOptionAsItIsTyped(String dates) {
        CliRun refused = run("bill" + ESTIMATE + dates);

        assertThat(refused.exit()).isEqualTo(Cli.BAD_INPUT);
        assertThat(refused.err()).startsWith("--to: ");
    }
}
