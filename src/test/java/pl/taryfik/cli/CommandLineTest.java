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
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.testing.CliRun;

class CommandLineTest {
    private static final String HOUSEHOLD =
            "bill --sale enea-2007 --distribution enea-2007 --area V --group G12 --phases 3 --kwh day=310 --kwh night=240 --from 2007-01-01 --to 2007-02-28";

    @Test
    void aBillsJsonHasItsDecimalsAsStrings() {
        JsonNode bill = CliRun.of(HOUSEHOLD + " --json").json();
        assertThat(Stream.of("net", "vat", "gross").map(field -> bill.get(field).textValue()))
                .containsExactly("167.04", "36.75", "203.79");
        assertThat(bill.get("warnings")).isEmpty();
        assertThat(Stream.of("charge", "zone", "quantity", "unit", "rate", "net", "tariff", "clause")
                        .map(field -> bill.at("/lines/2/" + field).textValue()))
                .containsExactly("network-variable", "day", "310", "kwh", "0.1756", "54.44", "enea-2007", "10.5.2");
    }

    @Test
    void aBillReadsInPolish() {
        assertThat(CliRun.of(HOUSEHOLD + " --explain --lang pl").out())
                .contains("Razem brutto", "203,79 zł", "stawka z pkt 10.5.2");
    }

    @Test
    void anOwnContractStandsInForTheSaleTariff() {
        assertThat(CliRun.of(
                                "bill --distribution energa-operator-2026 --group G11 --sale-price all-day=0.6114 --sale-fee 16.18 --phases 3 --billing-months 2 "
                                        + "--remote-reading --annual-kwh 12000 --kwh all-day=2158.637 --from 2026-02-04 --to 2026-04-05 --json")
                        .json()
                        .get("gross")
                        .textValue())
                .isEqualTo("2794.24");
        assertThat(CliRun.of(
                                "bill --group G12 --sale-price day=1 --sale-price night=0,5 --kwh day=10 --kwh night=10 --from 2026-02-01 --to 2026-02-02 --json")
                        .json()
                        .get("net")
                        .textValue())
                .isEqualTo("15.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            day=310           | day=-5                         | negative
            day=310           | day=999999999999999            | too large
            day=310           | day=3l0                        | not a number
            day=310           | day                            | ZONE=NUMBER
            day=310           | night=1                        | twice
            day=310           | peak=1                         | no zone \"peak\"
            --kwh day=310     | --explain                      | value for the zone \"day\"
            2007-02-28        | 2006-02-28                     | before the start date
            2007-02-28        | 2007-02-30                     | no such date
            2007-02-28        | 2077-02-28                     | too large
            --area V          | --explain                      | area is missing
            --area V          | --area VI                      | There are: I, II
            --phases 3        | --explain                      | phases
            --phases 3        | --phases 2                     | none of: 1, 3
            G12               | C12b                           | power is missing
            G12               | G13                            | no group G13
            --sale enea-2007  | --sale spomasz-2018            | no sale tariff
            --sale enea-2007  | --sale enea-2015-abcr          | group G12
            --phases 3        | --phases 3 --estimate 100      | one way only
            --phases 3        | --phases 3 --colour            | --colour
            --phases 3        | --phases 3 --clock summer      | local, winter
            --phases 3        | --phases 3 --sale-price peak=1 | peak
            """)
    void badInputExitsWithOneLineThatNamesTheCause(String good, String bad, String cause) {
        CliRun run = CliRun.of(HOUSEHOLD.replace(good, bad));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines()).singleElement().asString().contains(cause);
    }

    @Test
    void optionsAreRankedCheapestFirstOnTheReadingsOfTheFirstThatFitsThem() {
        JsonNode ranking = CliRun.of(
                        "compare --option enea-2015-abcr::C11 --option enea-2009-g::G12 --kwh day=300 --kwh night=200 --from 2009-03-01 --to 2009-04-30 --json")
                .json();
        assertThat(ranking.get("options").findValuesAsText("group")).containsExactly("G12", "C11");
        assertThat(ranking.get("options").findValuesAsText("net")).containsExactly("115.92", "255.95");
    }

    @Test
    void withNoOptionTheOpenGroupsAreRanked() {
        JsonNode ranking = CliRun.of(
                        "compare --sale tauron-2026-g --distribution tauron-dystrybucja-2026 --phases 1 --estimate 3000 --json")
                .json();
        assertThat(ranking.get("options").findValuesAsText("group"))
                .containsExactlyInAnyOrder("G11", "G12", "G12w", "G13");
        assertThat(ranking.get("warnings").toString()).contains("estimate");
    }

    @Test
    void anOwnPriceIsRankedAgainstNamedSellersAndReplacesNone() {
        String compare =
                "compare --option enea-2026-g::G11 --sale-price all-day=0.9 --kwh all-day=100 --from 2026-03-01 --to 2026-03-31 --json";
        assertThat(CliRun.of(compare + " --option ::G11").json().get("options").findValuesAsText("net"))
                .containsExactly("50.30", "90.00");
        assertThat(CliRun.of(compare).err()).contains("--sale-price", "names a seller");
    }

    @Test
    void aBusinessOfUnknownPowerIsTakenToBeSmall() {
        JsonNode ranking = CliRun.of(
                        "compare --sale enea-2015-abcr --kwh all-day=100 --from 2015-03-01 --to 2015-03-31 --json")
                .json();
        assertThat(ranking.get("options").findValuesAsText("group")).containsExactlyInAnyOrder("C11", "C12a", "C12b");
    }

    @Test
    void aShareMayBeGivenByZoneAlone() {
        JsonNode ranking = CliRun.of(
                        "compare --sale enea-2009-g --group G11 --option enea-2009-g::G12w --kwh all-day=500 --share off-peak=60 --from 2009-03-01 --to 2009-04-30 --json")
                .json();
        assertThat(ranking.at("/options/0/net").textValue()).isEqualTo("109.19");
    }

    @Test
    void aTariffThatIsBrokenIsNotMerelyUnknown(@TempDir Path folder) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("tariffs")).resolve("mine.json"), "{");
        assertThat(CliRun.in(folder, "bill", "--sale", "mine", "--group", "G11").err())
                .contains("no sale tariff", "mine.json was left out");
    }

    @Test
    void tariffsAreListed() {
        assertThat(CliRun.of("tariffs --json").json().get("tariffs")).hasSize(39);
        assertThat(CliRun.of("tariffs").out()).contains("enea-2007", "G12w", "V zielonogórski", "31.12.2007");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "bill --help", "compare --help --lang pl"})
    void helpIsPrinted(String arguments) {
        assertThat(CliRun.of(arguments).out()).contains("--json");
    }

    @Test
    void polishHelpNamesItsValuesAndUnits() {
        assertThat(CliRun.of("bill --help --lang pl").out())
                .contains("--kvarh=STREFA=N", "Energia bierna indukcyjna [kvarh]", "--case=PLIK", "Stawka VAT [%]");
    }
}
