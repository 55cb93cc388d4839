package pl.taryfik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.testing.CliRun;
import pl.taryfik.testing.PseFiles;

class PriceOptionsTest {
    @TempDir
    Path folder;

    private CliRun run(String commandLine) {
        return CliRun.in(
                folder,
                Stream.of(commandLine.split(" "))
                        .map(word -> word.startsWith("@")
                                ? folder.resolve(word.substring(1)).toString()
                                : word)
                        .toArray(String[]::new));
    }

    @Test
    void aDynamicPriceIsBilledSavedAndComparedApartFromTheFixedOptions() throws IOException {
        Files.writeString(
                folder.resolve("meter.csv"),
                "start,kwh\n"
                        + IntStream.range(0, 24)
                                .mapToObj(hour -> "2026-03-02T%02d:00+01:00,1\n".formatted(hour))
                                .collect(Collectors.joining()));
        Files.writeString(
                folder.resolve("rce.csv"),
                "start,pln_mwh\n"
                        + IntStream.range(0, 24)
                                .mapToObj(hour -> "2026-03-02T%02d:00+01:00,300\n".formatted(hour))
                                .collect(Collectors.joining()));
        String given =
                " --profile @meter.csv --prices @rce.csv --distribution tauron-dystrybucja --group G11 --phases 1 --json";

        JsonNode bill = run("bill --sale-margin 0.1 --save @a.taryfik" + given).json();
        assertThat(bill.at("/lines/0/net").asText()).isEqualTo("9.72");
        assertThat(run("bill --case @a.taryfik --json").json()).isEqualTo(bill);
        assertThat(run("bill --case @a.taryfik --sale tauron --json")
                        .json()
                        .at("/lines/0/tariff")
                        .asText())
                .isEqualTo("tauron-2026-g");

        JsonNode ranking = run("compare --sale tauron" + given).json();
        assertThat(ranking.get("options").findValuesAsText("sale")).containsOnly("tauron-2026-g");
        assertThat(ranking.get("warnings").toString()).doesNotContain("RCE", "not used");
        assertThat(ranking.at("/dynamic/0/sale").asText()).isEqualTo("tauron-dynamic-2026");
        // (0.3 + 0.0892) x 1.23
        assertThat(ranking.at("/dynamic/0/dearestMonth/grossRate").asText()).isEqualTo("0.4787");

        JsonNode asked =
                run("compare --sale tauron --option tauron:tauron-dystrybucja:G11 --option tauron-dynamic-2026:tauron-dystrybucja:G13"
                                + given)
                        .json();
        assertThat(asked.has("dynamic")).isFalse();
        assertThat(asked.get("options").findValuesAsText("sale")).contains("tauron-dynamic-2026");
    }

    @Test
    void pricesValueTheExportAndASavedCaseCarriesItsOwn() throws IOException {
        Files.writeString(folder.resolve("meter.csv"), PseFiles.meterDay());
        Files.writeString(folder.resolve("rce.csv"), PseFiles.csv("2026-03-01", "2026-03-02", "2026-03-03"));
        String contract = " --sale enea --distribution enea-operator --group G11 --phases 1 --prosumer rce";

        CliRun priced = run("bill --profile @meter.csv --prices @rce.csv --save @a.taryfik --json" + contract);

        // 1 MWh at 39.75 zł, times 1.23.
        assertThat(priced.json().toString()).contains("48.89");
        assertThat(run("bill --case @a.taryfik --json").json()).isEqualTo(priced.json());
        assertThat(CaseFiles.read(folder.resolve("a.taryfik")).sheet().prices().days())
                .containsExactly(LocalDate.of(2026, 3, 2));
        assertThat(run("bill --profile @rce.csv" + contract).err()).contains("holds market prices");
        assertThat(run("batch @meter.csv --prices @meter.csv" + contract).err()).contains("no market prices");
    }
}
