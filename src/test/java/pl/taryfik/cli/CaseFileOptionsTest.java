package pl.taryfik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.io.casefile.SavedCase;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.CliRun;
import pl.taryfik.testing.OwnTariffs;

class CaseFileOptionsTest {
    private static final String CLERKS = "--sale enea-2007 --distribution enea-2007 --area V --group G12 --phases 3"
            + " --kwh day=310 --kwh night=240 --from 2007-01-01 --to 2007-02-28";

    @TempDir
    Path folder;

    @Test
    void aSavedCaseGivesTheSameOutputAndAStatement() throws IOException {
        CliRun first = run("bill --json --save @a.taryfik " + CLERKS);
        CliRun again = run("bill --json --case @a.taryfik --pdf @a.pdf");

        assertThat(again.json().path("gross").asText()).isEqualTo("203.79");
        // The saved case names the group that its use was read by, so only it can be given advice.
        assertThat(again.json().<ObjectNode>deepCopy().<ObjectNode>without("advice"))
                .isEqualTo(first.json().<ObjectNode>deepCopy().without("advice"));
        assertThat(Files.readString(folder.resolve("a.pdf"), StandardCharsets.ISO_8859_1))
                .startsWith("%PDF");
    }

    @Test
    void aComparisonIsSavedWithItsOptions() {
        CliRun first = run("compare --json --save @a.taryfik --option enea-2009-g::G11 --option enea-2009-g::G12"
                + " --kwh day=300 --kwh night=200 --from 2009-03-01 --to 2009-04-30");
        CliRun again = run("compare --json --case @a.taryfik --pdf @a.pdf");

        // 300 × 0.2968 + 200 × 0.1344, and 500 × 0.2392.
        assertThat(again.json().path("options").findValuesAsText("net")).containsExactly("115.92", "119.60");
        // The saved case names the group that its use was read by, so only it can be given advice.
        assertThat(again.json().<ObjectNode>deepCopy().<ObjectNode>without("advice"))
                .isEqualTo(first.json().<ObjectNode>deepCopy().without("advice"));
        assertThat(folder.resolve("a.pdf")).isNotEmptyFile();
    }

    @Test
    void optionsChangeACaseAndWhatTheyMakeUselessFallsAway() {
        run("bill --save @a.taryfik " + CLERKS);

        assertThat(run("bill --json --case @a.taryfik --kwh night=0")
                        .json()
                        .at("/lines/0/quantity")
                        .asText())
                .isEqualTo("310");
        assertThat(
                        run("bill --json --case @a.taryfik --area III --group G11 --phases 1 --kwh all-day=412.5 --from 2007-05-15 --to 2007-07-14")
                                .json()
                                .path("gross")
                                .asText())
                .isEqualTo("171.85");
        assertThat(run("bill --case @a.taryfik --kwh peak=5").err()).startsWith("--kwh:");
    }

    @Test
    void aWindowsCaseBillsAsInTheWindowAndAFaultInItNamesTheFile() {
        CaseSheet sheet =
                Cases.sheet("sale=enea-2009-g group=G12w kwh.peak=200 kwh.off-peak=300 from=1.3.2009 to=30.4.2009"
                        + " kwh.day=left power=over plan-cost=13x shift=1x");
        CaseFiles.write(folder.resolve("a.taryfik"), SavedCase.of(sheet, OwnTariffs.loaded()));
        CaseFiles.write(
                folder.resolve("b.taryfik"), SavedCase.of(sheet.with(Map.of("kwh.peak", "2oo")), OwnTariffs.loaded()));

        assertThat(run("bill --json --case @a.taryfik").json().path("gross").asText())
                .isEqualTo("133.21");
        assertThat(run("compare --case @a.taryfik").err()).contains("a.taryfik", "shift", "1x");
        assertThat(run("bill --case @b.taryfik").err()).contains("b.taryfik", "kwh.peak", "2oo");
        CaseFiles.write(
                folder.resolve("c.taryfik"),
                SavedCase.of(sheet.with(UsageInputs.USAGE, "profil"), OwnTariffs.loaded()));
        assertThat(run("bill --case @c.taryfik").err()).contains("c.taryfik", "usage", "profil");
    }

    @Test
    void anOwnTariffTravelsToAComputerWithAnotherOfItsId() throws IOException {
        OwnTariffs.install(folder, OwnTariffs.priced("mine", 2026, "0.50"));
        run("bill --sale mine --group G11 --kwh all-day=100 --from 2026-03-01 --to 2026-03-31 --save @a.taryfik");
        OwnTariffs.install(folder, OwnTariffs.priced("mine", 2026, "0.90"));
        JsonNode bill = run("bill --json --case @a.taryfik").json();

        assertThat(bill.path("gross").asText()).isEqualTo("61.50");
        assertThat(bill.at("/warnings/0").asText()).contains("set aside", "mine at 0.90");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--case @x.taryfik", "--save @x.taryfik", "--pdf @x.taryfik"})
    void aForeignFileIsRefusedByNameAndKept(String option) throws IOException {
        Path file = Files.writeString(folder.resolve("x.taryfik"), "a letter");
        CliRun run = run("bill " + CLERKS + " " + option);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains("x.taryfik");
        assertThat(file).hasContent("a letter");
    }

    private CliRun run(String line) {
        return CliRun.in(
                folder,
                Stream.of(line.split(" "))
                        .map(word -> word.startsWith("@")
                                ? folder.resolve(word.substring(1)).toString()
                                : word)
                        .toArray(String[]::new));
    }
}
