package pl.taryfik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfik.testing.CliRun;

/** Daily and monthly totals that a file gives by zone. */
class ZoneSumsTest {
    private static final String FIRMS =
            "--json --sale energa --distribution energa-operator --phases 3 --annual-kwh 6000";
    private static final String APRIL = " --from 2026-04-01 --to 2026-04-30";

    @TempDir
    Path folder;

    private JsonNode run(String line) {
        return CliRun.in(
                        folder,
                        Stream.of(line.split(" ", -1))
                                .map(word -> word.startsWith("@")
                                        ? folder.resolve(word.substring(1)).toString()
                                        : word)
                                .toArray(String[]::new))
                .json();
    }

    /** A {@code %s} in the row stands for its date. */
    private void april(String header, String row) throws IOException {
        Files.writeString(
                folder.resolve("use.csv"),
                IntStream.rangeClosed(1, 30)
                        .mapToObj(day ->
                                row.replace("%s", LocalDate.of(2026, 4, day).toString()))
                        .collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private void assertBillsAsTyped(String options) {
        JsonNode typed = run("bill " + FIRMS + " --group G12 --kwh day=90 --kwh night=510" + APRIL);
        JsonNode read = run("bill " + FIRMS + " --group G12 --profile @use.csv --save @a.taryfik" + options);
        assertThat(read.get("gross")).isEqualTo(typed.get("gross"));
        assertThat(read.get("warnings").toString()).doesNotContain("An estimate", "were not read");
        assertThat(run("bill --json --case @a.taryfik")).isEqualTo(read);
    }

    @Test
    void theyAreTheZonesOwnInEveryShapeAndAfterSaving() throws IOException {
        april("Data;Razem;T2 [kWh];T1 [kWh];T3 [kWh]", "%s;20;17;3;0");
        assertBillsAsTyped("");
        april("Data;Noc kWh;Dzień kWh", "%s;17;3");
        assertBillsAsTyped(" --value-column 2 --value-column 3");
        april("Data;Strefa;Pobór kWh", "%s;nocna;17\n%s;dzienna;3");
        assertBillsAsTyped(" --values interval");
        april("Dzień;Energia czynna pobrana (1.8.1);Energia czynna pobrana (1.8.2)", "%s;3;17");
        assertBillsAsTyped("");
        Files.writeString(
                folder.resolve("use.csv"), "Miesiąc;Strefa I [kWh];Strefa II [kWh];Suma\n2026-04;90;510;600\n");
        assertBillsAsTyped("");
    }

    @Test
    void anotherGroupsZonesAreALabelledEstimate() throws IOException {
        april("Data;Razem;T1 [kWh];T2 [kWh]", "%s;20;3;17");
        // G12w has no peak hours at weekends, so these cannot be its zones.
        assertThat(run("bill " + FIRMS + " --group G12w --profile @use.csv")
                        .get("warnings")
                        .toString())
                .contains("An estimate");
        Map<String, Boolean> estimated = new HashMap<>();
        run("compare " + FIRMS + " --group G12 --profile @use.csv")
                .get("options")
                .forEach(option -> estimated.put(
                        option.get("group").asText(), option.get("estimated").asBoolean()));
        assertThat(estimated)
                .containsEntry("G12", false)
                .containsEntry("G11", false)
                .containsEntry("G12r", true);
    }

    @Test
    void aProsumersExportKeepsItsZonesToo() throws IOException {
        april("Data;Pobór T1 kWh;Pobór T2 kWh;Oddanie T1 kWh;Oddanie T2 kWh", "%s;3;17;1;5");
        String bill = "bill " + FIRMS + " --group G12 --prosumer net-metering --pv-kw 5";
        assertThat(run(bill + " --profile @use.csv --value-column 2 --value-column 3")
                        .get("gross"))
                .isEqualTo(
                        run(bill + APRIL + " --kwh day=90 --kwh night=510 --export-kwh day=30 --export-kwh night=150")
                                .get("gross"));
    }
}
