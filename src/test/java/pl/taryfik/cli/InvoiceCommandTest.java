package pl.taryfik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfik.testing.CliRun;

class InvoiceCommandTest {
    private static final String INVOICE = """
            TAURON Sprzedaż
            Grupa taryfowa G11
            Za okres od 01.05.2026 do 31.05.2026
            Energia czynna  100 kWh  0,50200  50,20
            Opłata sieciowa zmienna  100 kWh  0,24640  24,64
            Opłata jakościowa  100 kWh  0,03320  3,32
            Opłata OZE  100 kWh  0,00730  0,73
            Opłata kogeneracyjna  100 kWh  0,00300  0,30
            Opłata sieciowa stała  1 mc  7,38  7,38
            Opłata abonamentowa  1 mc  4,56  4,56
            Opłata mocowa  1 mc  10,31  10,31
            Wynik rozliczenia  101,44  23  23,33  124,77
            """;
    private static final String DEARER = INVOICE.replace("7,38  7,38", "8,38  8,38")
            .replace("101,44  23  23,33  124,77", "102,44  23  23,56  126,00");

    @TempDir
    Path folder;

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private CliRun run(String... args) {
        return CliRun.in(
                folder.resolve("home"),
                Stream.concat(Stream.of("invoice"), Stream.of(args)).toArray(String[]::new));
    }

    @Test
    void nextYearsRatesAreKeptOnlyOnRequest() throws IOException {
        String file = write("a.txt", DEARER.replace("2026", "2027"));
        assertThat(run(file, "--json").json().path("verdict").asText()).isEqualTo("unchecked");
        assertThat(folder.resolve("home/tariffs")).doesNotExist();

        assertThat(run(file, "--keep-rates").out())
                .contains("consistent with the rates kept", "Tauron Dystrybucja 2027, Tauron 2027", "no check against");
        assertThat(run(file, "--keep-rates").out()).contains("consistent with the rates kept", "No rates were kept");
        assertThat(run(file, file, "--keep-rates").exit()).isEqualTo(2);
    }

    @Test
    void aDifferenceHasItsChargeBothAmountsAndTheReason() throws IOException {
        JsonNode json = run(write("a.txt", DEARER), "--json", "--complaint").json();
        assertThat(json.path("verdict").asText()).isEqualTo("differs");
        assertThat(json.path("differences")).hasSize(1);
        assertThat(json.at("/differences/0").toString())
                .contains("network-fixed", "\"8.38\"", "\"7.38\"", "clause 7.1");
        assertThat(json.path("complaint").asText()).contains("zawyżona o 1,23 zł");
    }

    @Test
    void optionsOverruleWhatWasRead() throws IOException {
        String file = write("a.txt", INVOICE);
        assertThat(run(file).out()).startsWith("The invoice agrees with the tariff.");
        assertThat(run(file, "--phases", "3", "--json")
                        .json()
                        .at("/differences/0/expected")
                        .asText())
                .isEqualTo("10.86");
        assertThat(run(file, "--sale-price", "all-day=0.4", "--json")
                        .json()
                        .at("/differences/0/expected")
                        .asText())
                .isEqualTo("40.00");
        assertThat(run(file, "--distribution", "nobody").exit()).isEqualTo(2);
        assertThat(run(file, "--kwh", "night=5").exit()).isEqualTo(2);
    }

    @Test
    void moreRowsThanAnInvoiceHasAreRefused() throws IOException {
        CliRun run = run(write(
                "a.txt",
                INVOICE.replace("Opłata OZE", "Opłata OZE  1 kWh  0,00730  0,01\n".repeat(400) + "Opłata OZE")));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("more than 400 rows");
    }

    @Test
    void theSavedCaseBillsAsTheInvoice() throws IOException {
        String saved = folder.resolve("a.taryfik").toString();
        assertThat(run(write("a.txt", INVOICE), "--save", saved).exit()).isZero();
        assertThat(CliRun.in(folder, "bill", "--case", saved, "--json")
                        .json()
                        .path("gross")
                        .asText())
                .isEqualTo("124.77");
    }

    @Test
    void aFolderGetsARowForEachFileAndNamesStayText() throws IOException {
        write("=a.txt", INVOICE);
        write("b.txt", DEARER);
        write("c.txt", "Lista zakupów");
        assertThat(run(folder.toString(), "--json").json().findValuesAsText("verdict"))
                .containsExactly("agrees", "differs");
        Path table = folder.resolve("table.csv");
        for (int turn = 0; turn < 2; turn++) {
            assertThat(run(folder.toString(), "--csv", table.toString()).exit()).isZero();
        }
        List<String> rows = Files.readAllLines(table);
        assertThat(rows).hasSize(4);
        assertThat(rows.get(1)).startsWith("'=a.txt;agrees;G11;2026-05-01;2026-05-31;124,77;0,00");
        assertThat(rows.get(2)).startsWith("b.txt;differs;G11;2026-05-01;2026-05-31;126,00;1,23");
        assertThat(rows.get(3)).startsWith("c.txt;Error").contains("electricity");
    }
}
