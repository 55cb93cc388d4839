package pl.taryfik.io.usertariffs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.catalog.TariffJson;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.CliRun;
import pl.taryfik.testing.PlainCsv;

/** The fixture's evening (17-21) costs 0.90 zł a kWh, its solar zone (10-15) 0.20 and the shared day 0.50. */
class OwnZonesTest {
    private static final String CONTRACT = "--sale sunny-2027 --group G13sun ";
    private static final String MARCH = "--from 2027-03-01 --to 2027-03-31 ";

    @TempDir
    Path home;

    private String fixture;

    @BeforeEach
    void storeTheTariff() throws IOException {
        try (InputStream bytes = getClass().getResourceAsStream("version-2.json")) {
            fixture = new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        }
        Files.writeString(Files.createDirectory(home.resolve("tariffs")).resolve("sunny.json"), fixture);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--kwh evening=10 --kwh day=100 --kwh solar=50",
                "--kwh Wieczór=10 --kwh dzień=100 --kwh sloneczne_poludnie=50",
                "--kwh strefa_słoneczna=50 --kwh EVENING=10 --kwh dzienna=100",
                "--opening evening=5 --opening day=0 --opening sunny_noon=1 --closing evening=15 --closing day=100 --closing solar=51"
            })
    void billsByIdOrByName(String usage) {
        JsonNode bill = run(home, "bill --json " + CONTRACT + MARCH + usage).json();

        // 9 + 50 + 10, and 23% VAT.
        assertThat(bill.path("lines").findValuesAsText("zone")).containsExactly("evening", "day", "solar");
        assertThat(bill.path("net").asText()).isEqualTo("69.00");
        assertThat(bill.path("gross").asText()).isEqualTo("84.87");
    }

    @Test
    void billsAndComparesAProfile() throws IOException {
        Files.writeString(home.resolve("day.csv"), PlainCsv.winterDay("2027-03-02", "2"));

        // 8 kWh × 0.90 + 30 × 0.50 + 10 × 0.20, against 48 × 0.55.
        assertThat(run(home, "bill --lang pl " + CONTRACT + "--profile @day.csv")
                        .out())
                .contains("wieczór", "słoneczne południe", "24,20");
        assertThat(run(home, "compare --json --option sunny-2027::G11 --option sunny-2027::G13sun --profile @day.csv")
                        .json()
                        .path("options")
                        .findValuesAsText("net"))
                .containsExactly("24.20", "26.40");
    }

    @Test
    void aSavedCaseBillsOnAComputerWithoutTheTariff() {
        JsonNode first = run(
                        home,
                        "bill --json " + CONTRACT + MARCH
                                + "--kwh wieczór=10 --kwh day=100 --kwh solar=50 --save @a.taryfik")
                .json();
        JsonNode again =
                run(home.resolve("elsewhere"), "bill --json --case @a.taryfik").json();
        JsonNode changed = run(home.resolve("elsewhere"), "bill --json --case @a.taryfik --kwh słoneczna=0")
                .json();

        assertThat(again.path("lines")).hasSize(3).isEqualTo(first.path("lines"));
        assertThat(changed.path("net").asText()).isEqualTo("59.00");
    }

    @Test
    void twoTariffsShareAZoneByItsId() throws IOException {
        Files.writeString(
                home.resolve("tariffs/wires.json"),
                fixture.replace("sunny-2027", "wires-2027")
                        .replace("wieczór", "zmierzch")
                        .replace(
                                "\"energy\", \"scope\": \"sale\"",
                                "\"network-variable\", \"scope\": \"distribution\""));

        assertThat(run(
                                home,
                                "bill --json --distribution wires-2027 " + CONTRACT + MARCH
                                        + "--kwh evening=10 --kwh day=100 --kwh solar=50")
                        .json()
                        .path("net")
                        .asText())
                .isEqualTo("138.00");
    }

    @Test
    void theCatalogueListsOwnZonesAfterTheSharedOnes() {
        Catalog catalog = TariffStore.in(home).load().library().catalog();

        assertThat(catalog.zones())
                .extracting(Zone::id)
                .startsWith("all-day", "day", "night")
                .containsSubsequence("recommended", "evening", "solar");
        assertThat(Stream.concat(catalog.sharedZones().stream(), catalog.zone("evening").stream())
                        .map(Zone::colour))
                .doesNotHaveDuplicates();
        assertThat(catalog.zone("solar").map(Zone::colour)).contains(0x009e73);
        assertThat(Cases.LIBRARY.catalog().zone("solar")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "formatVersion": 2 | "formatVersion": 1 | zones                     | catalog.needs-format
            "evening": {"name" | "dusk": {"name"    | zoneTables/sun/zones/0    | catalog.unknown-zone
            "day", "solar"]    | "Day", "solar"]    | zoneTables/sun/zones/1    | catalog.unknown-zone
            "solar": 0.2       | "sol": 0.2         | charges/0/rates/1/zones   | catalog.unknown-zone
            "evening": {"name" | "all-day": {"name" | zones                     | catalog.schema
            "wieczór"          | "Dzienna"          | zoneTables/sun/zones      | catalog.zones-alike
            "wieczór"          | " "                | zones/evening/name/pl     | catalog.schema
            "#009e73"          | "green"            | zones/solar/colour        | catalog.schema
            """)
    void aFaultyZoneIsRefusedAtItsField(String good, String bad, String field, String reason) {
        JsonNode broken = Json.parse(fixture.replace(good, bad).getBytes(StandardCharsets.UTF_8));

        assertThatThrownBy(() -> TariffJson.read(broken)).isInstanceOfSatisfying(InputException.class, fault -> {
            assertThat(fault.field()).isEqualTo(field);
            assertThat(fault.reason().key()).isEqualTo(reason);
        });
    }

    /** In the command, {@code _} stands for a space and {@code @} for the test's folder. */
    private CliRun run(Path appFolder, String command) {
        return CliRun.in(
                appFolder,
                Stream.of(command.split(" "))
                        .map(word -> word.startsWith("@")
                                ? home.resolve(word.substring(1)).toString()
                                : word.replace('_', ' '))
                        .toArray(String[]::new));
    }
}
