package pl.taryfik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.testing.CliRun;

/** Meter files on the command line. */
class ProfileCommandTest {
    private static final String FIXTURES = "src/test/resources/pl/taryfik/io/meter/";
    private static final String BILL = "bill --json --sale enea-2026-g --group G12 --profile " + FIXTURES;

    @TempDir
    Path folder;

    @Test
    void profileTellsWhatTheFilesHold() {
        JsonNode json =
                CliRun.of("profile --json " + FIXTURES + "tauron-chart.csv").json();
        assertThat(Stream.of("from", "to", "intervalMinutes", "intervals", "missing", "importKwh", "exportKwh")
                        .map(field -> json.get(field).asText()))
                .containsExactly("2025-03-29", "2025-10-26", "60", "96", Integer.toString(208 * 24), "78.312", "1.960");
        assertThat(json.get("warnings").get(0).asText()).contains("missing: 31.03.2025–24.10.2025");
    }

    @Test
    void aPortalsFileBillsAsThePlainOneAndTellsOfItsGap() {
        JsonNode plain = CliRun.of(BILL + "plain.csv").json();
        assertThat(CliRun.of(BILL + "enea.xlsx").json().get("lines")).isEqualTo(plain.get("lines"));
        assertThat(plain.get("warnings").toString()).contains("missing 4 992 of the period's 5 088 hours");
        assertThat(CliRun.of(BILL + "plain.csv --fill-gaps")
                        .json()
                        .get("warnings")
                        .toString())
                .contains("filled on request")
                .doesNotContain("are missing");
    }

    @Test
    void aPeriodTakesNoHourOfTheNext() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.csv"), "Data;Wartość kWh;Rodzaj\n2026-01-31 24:00;7;pobór\n2026-02-01 1:00;50;pobór");
        JsonNode bill = CliRun.in(
                        folder,
                        "bill",
                        "--json",
                        "--sale",
                        "enea-2026-g",
                        "--group",
                        "G11",
                        "--to",
                        "2026-01-31",
                        "--profile",
                        file.toString())
                .json();
        assertThat(bill.at("/lines/0/quantity").asDouble()).isEqualTo(7);
    }

    @Test
    void anUnknownLayoutNamesItsOptionsAndThenExports() throws IOException {
        String file = Files.writeString(folder.resolve("a.csv"), "czas;moc\n2025-06-02 00:15;2\n2025-06-02 00:30;2")
                .toString();
        Path plain = folder.resolve("plain.csv");

        CliRun refused = CliRun.in(folder, "profile", file);
        CliRun mapped =
                CliRun.in(folder, "profile", file, "--unit", "kW", "--stamp", "end", "--export", plain.toString());

        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("a.csv", "--unit kwh|wh|mwh|kw|w", "--stamp start|end");
        assertThat(mapped.out()).startsWith("1.000 kWh");
        assertThat(plain).hasContent("start,kwh\n2025-06-02T00:00+02:00,0.5\n2025-06-02T00:15+02:00,0.5");
        assertThat(CliRun.in(folder, "profile", file, "--unit", "kW", "--stamp", "end", "--export", file)
                        .err())
                .contains("files being read");
    }

    @ParameterizedTest
    @CsvSource({
        "profile, at least one meter file",
        "profile a.csv --unit joule, --unit",
        "bill --sale enea-2026-g --fill-gaps, needs --profile"
    })
    void misuseIsNamed(String command, String message) {
        CliRun run = CliRun.of(command);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
