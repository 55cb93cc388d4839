package pl.taryfik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.testing.CliRun;

class TariffsCommandTest {
    private static final Path FIXTURE = Path.of("src/test/resources/pl/taryfik/io/usertariffs/archive-version-1.json");
    private static final Path SINGLE = FIXTURE.resolveSibling("version-1.json");

    @TempDir
    Path home;

    @TempDir
    Path elsewhere;

    @Test
    void tariffsPreparedOnOneComputerBillOnAnother() {
        Path file = elsewhere.resolve("office.json");
        assertThat(tariffs("--import", FIXTURE, "--json").json().get("imported").toString())
                .isEqualTo("[\"office-2028\",\"office-2027\"]");
        tariffs("--import", SINGLE);
        assertThat(tariffs("--export", file).out()).contains("Cennik Źródło 2027", "Prąd z Łąki 2027");
        assertThat(tariffs("--export", file).exit()).isZero();

        Path other = elsewhere.resolve("home");
        assertThat(CliRun.in(other, "tariffs", "--import", file.toString()).exit())
                .isZero();
        assertThat(TariffStore.in(other).load().own())
                .hasSize(3)
                .isEqualTo(TariffStore.in(home).load().own());
        // 31 days at 0.55 and 31 at 0.61.
        String bill = "bill --sale pge-2026-g --group G11 --from 2027-12-01 --to 2028-01-31 --kwh all-day=200 --json";
        assertThat(CliRun.in(other, bill.split(" ")).json().get("net").asText()).isEqualTo("116.00");
    }

    @Test
    void aClashIsNamedAndReplacedOnlyOnRequest() throws IOException {
        tariffs("--import", FIXTURE);
        assertThat(tariffs("--import", FIXTURE).exit()).isZero();
        assertThat(stored()).containsExactlyInAnyOrder("office-2027.json", "office-2028.json", "tariffs.lock");
        Path changed = changed("0.5500", "0.5600");

        CliRun refused = tariffs("--import", changed);
        assertThat(refused.exit()).isEqualTo(Cli.BAD_INPUT);
        assertThat(refused.err()).contains("Cennik Źródło 2027", "--replace").doesNotContain("2028");
        assertThat(home.resolve("tariffs/office-2027.json")).content().contains("0.5500");

        assertThat(tariffs("--import", changed, "--replace").exit()).isZero();
        assertThat(home.resolve("tariffs/office-2027.json")).content().contains("0.5600");
        assertThat(home.resolve("tariffs/office-2027.json.bak")).content().contains("0.5500");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.5500              | -1                 | Cennik Źródło 2027. Field charges/0/rates/0/value
            "id": "office-2027" | "id": "office-2028" | already has the id
            "pge-2026-g"        | "office-2027"      | already succeeded by
            taryfik-tariffs     | taryfik-case       | neither a tariff nor a set
            "formatVersion": 1  | "formatVersion": 2 | newer version
            "formatVersion": 1  | "formatVersion": 0 | Field formatVersion
            "tariffs": [        | "x": 1, "tariffs": [ | Unknown field "x"
            "tariffs": [        | "tariffs": [7,     | Tariff 1.
            0.5500              | 1e999999999        | too large or too small
            """)
    void oneFaultStopsTheWholeImport(String right, String wrong, String reason) throws IOException {
        CliRun run = tariffs("--import", changed(right, wrong));

        assertThat(run.exit()).isEqualTo(Cli.BAD_INPUT);
        assertThat(run.err()).contains("Nothing was imported", reason);
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void aFileThatCannotBeWrittenUndoesThoseBeforeIt() throws IOException {
        tariffs("--import", FIXTURE);
        Path both = changed("0.5500", "0.5600");
        Files.writeString(both, Files.readString(both).replace("0.6100", "0.6200"));
        assertThat(home.resolve("tariffs/office-2027.json").toFile().setReadOnly())
                .isTrue();

        assertThat(tariffs("--import", both, "--replace").err()).contains("Nothing was imported", "read-only");
        assertThat(home.resolve("tariffs/office-2028.json")).content().contains("0.6100");

        Files.delete(home.resolve("tariffs/office-2028.json"));
        assertThat(tariffs("--import", both, "--replace").exit()).isEqualTo(Cli.BAD_INPUT);
        assertThat(stored()).doesNotContain("office-2028.json");
        assertThat(home.resolve("tariffs/office-2027.json").toFile().setWritable(true))
                .isTrue();
    }

    @Test
    void anExportOverwritesOnlyAnEarlierOne() throws IOException {
        Path single = Files.copy(SINGLE, elsewhere.resolve("mine.json"));
        assertThat(tariffs("--export", elsewhere.resolve("none.json")).err()).contains("no tariffs of your own");
        tariffs("--import", FIXTURE);

        assertThat(tariffs("--export", single).err()).contains("is not a set of tariffs");
        assertThat(single).hasSameBinaryContentAs(SINGLE);
        assertThat(tariffs("--export", home.resolve("tariffs/all.json")).err()).contains("Save the set elsewhere");
        assertThat(tariffs("--export", single, "--import", FIXTURE).err()).contains("either");
    }

    @Test
    void aSetDroppedIntoTheFolderAsksToBeImported() throws IOException {
        Files.copy(FIXTURE, Files.createDirectory(home.resolve("tariffs")).resolve("all.json"));

        assertThat(tariffs().out()).contains("all.json", "import it");
    }

    @Test
    void theListNamesEachFirmWithItsTariffsAndTheUsersSuccessors() {
        tariffs("--import", FIXTURE);
        JsonNode firm = tariffs("--json")
                .json()
                .get("firms")
                .valueStream()
                .filter(each -> each.get("id").asText().equals("pge"))
                .findFirst()
                .orElseThrow();

        assertThat(firm.get("tariffs").valueStream().map(JsonNode::asText))
                .endsWith("pge-2026-g", "office-2027", "office-2028");
        assertThat(firm.get("sale").asBoolean()).isTrue();
        assertThat(tariffs().out()).contains("pge: PGE; sale;", "pge-2026-g, office-2027, office-2028");
    }

    private Path changed(String right, String wrong) throws IOException {
        return Files.writeString(
                elsewhere.resolve("changed.json"), Files.readString(FIXTURE).replaceFirst(Pattern.quote(right), wrong));
    }

    private List<String> stored() {
        return Stream.of(home.resolve("tariffs").toFile().list()).sorted().toList();
    }

    private CliRun tariffs(Object... arguments) {
        return CliRun.in(
                home,
                Stream.concat(Stream.of("tariffs"), Stream.of(arguments).map(String::valueOf))
                        .toArray(String[]::new));
    }
}
