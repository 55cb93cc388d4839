package pl.taryfik.ui.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import pl.taryfik.api.AdviceResult;
import pl.taryfik.api.BillQuery;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.io.casefile.SavedCase;
import pl.taryfik.io.report.Compared;
import pl.taryfik.io.report.Handout;
import pl.taryfik.io.report.Statements;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.CliRun;
import pl.taryfik.testing.OwnTariffs;
import pl.taryfik.testing.WindowTest;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Page;

/** Sends the same cases through the window, the statements, the commands and the library. */
class OneAnswerTest extends WindowTest {
    private static final Texts TEXTS = Texts.in(Language.EN);
    private static final List<String> CASES = List.of(
            "sale=tauron distribution=tauron-dystrybucja group=G11 phases=1 from=2025-01-01 to=2025-12-31 kwh.all-day=3100",
            "sale=energa distribution=energa-operator group=G12 phases=3 from=2026-01-01 to=2026-02-28 kwh.day=500 kwh.night=60",
            "sale=enea distribution=enea-operator group=G11 phases=3 from=2025-03-01 to=2026-06-30 kwh.all-day=3000"
                    + " prosumer=rcem export-kwh.all-day=2500");

    @Test
    void theSameBasisGivesTheSameAnswerEverywhere() throws IOException {
        for (String pairs : CASES) {
            for (String rates : List.of("period", "latest")) {
                CaseSheet sheet = Cases.sheet(pairs + " rates=" + rates);
                Path saved = appFolder.resolve("case.taryfik");
                CaseFiles.write(saved, SavedCase.of(Cases.sheet(pairs), OwnTariffs.loaded()));
                BillQuery query = BillQuery.create();
                for (Map.Entry<String, String> value : sheet.values().entrySet()) {
                    query = query.with(value.getKey(), value.getValue());
                }
                AdviceResult advice = query.advise().orElseThrow();
                String verdict = plain(advice.verdict());
                List<String> ranked = query.compare().options().stream()
                        .map(entry -> entry.group() + " " + entry.bill().gross())
                        .toList();

                JsonNode compare = run("compare", "--case", saved.toString(), "--rates", rates, "--json");
                assertThat(ranking(compare.path("options"))).isEqualTo(ranked);
                assertThat(compare.at("/basis/rates").asText()).isEqualTo(rates);
                assertThat(compare.at("/advice/group").asText()).isEqualTo(advice.group());
                assertThat(compare.at("/advice/saving").asText())
                        .isEqualTo(advice.saving().toPlainString());
                assertThat(plain(compare.at("/advice/text").asText())).isEqualTo(verdict);
                JsonNode batch = run("batch", saved.toString(), "--rates", rates, "--json");
                assertThat(ranking(batch.path("rows"))).isEqualTo(ranked);
                assertThat(plain(batch.toString()))
                        .contains(plain(query.compare().basis()));
                assertThat(pdf(sheet)).contains(verdict, plain(advice.basis()));
                assertThat(workbook(sheet)).contains(verdict.substring(0, verdict.indexOf('(')), "Ranked: ");
                open(sheet);
                open(Page.COMPARE);
                assertThat(plain(text("#verdict"))).isEqualTo(verdict);
                assertThat(texts(".label")).anyMatch(label -> plain(label).contains(plain(advice.basis())));
            }
        }
    }

    @Test
    void anInvoiceIsAdvisedAsItsCaseIsAtTheLatestRates() throws IOException {
        Path invoice = Files.writeString(appFolder.resolve("invoice.txt"), """
                TAURON Sprzedaż sp. z o.o.
                TAURON Dystrybucja S.A.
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
                """);
        String saved = appFolder.resolve("invoice.taryfik").toString();

        JsonNode advice =
                run("invoice", invoice.toString(), "--save", saved, "--json").path("advice");

        assertThat(advice.path("group").asText()).startsWith("G1");
        assertThat(advice)
                .isEqualTo(run("compare", "--case", saved, "--rates", "latest", "--json")
                        .path("advice"));
    }

    @Test
    void aCaseWithoutAGroupGetsNoAdvice() {
        JsonNode json = CliRun.of("compare --sale enea --from 2026-01-01 --to 2026-01-31 --kwh all-day=200 --json")
                .json();

        assertThat(json.path("options")).hasSizeGreaterThan(1);
        assertThat(json.path("advice").isNull()).isTrue();
    }

    @Test
    void theRatesArePickedInTheWindowAndAnEstimateIsNotGreen() {
        open(Cases.sheet(CASES.get(0) + " dated-rates"));
        open(Page.COMPARE);
        assertThat(texts(".label")).anyMatch(label -> label.contains("at the rates of the days of use"));
        assertThat(lookup("#verdict").query().getParent().getStyleClass()).doesNotContain("favourable");

        interact(lookup("#adviser-rates .choice-latest").<javafx.scene.control.ToggleButton>query()::fire);

        assertThat(texts(".label")).anyMatch(label -> label.contains("at the latest rates"));
    }

    private JsonNode run(String... args) {
        return CliRun.in(appFolder, args).json();
    }

    private static List<String> ranking(JsonNode rows) {
        List<String> ranked = new ArrayList<>();
        rows.forEach(row ->
                ranked.add(row.path("group").asText() + " " + row.path("gross").asText()));
        return ranked;
    }

    private String pdf(CaseSheet sheet) throws IOException {
        Path file = appFolder.resolve("statement.pdf");
        Statements.writePdf(
                file, Cases.LIBRARY, sheet.read(), TEXTS, Handout.of(LocalDate.of(2026, 12, 1), Compared.ADVICE));
        StringBuilder text = new StringBuilder();
        try (PdfReader reader = new PdfReader(Files.readAllBytes(file))) {
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                text.append(new PdfTextExtractor(reader).getTextFromPage(page)).append(' ');
            }
        }
        return plain(text.toString());
    }

    private String workbook(CaseSheet sheet) throws IOException {
        Path file = appFolder.resolve("statement.xlsx");
        Statements.writeXlsx(file, Cases.LIBRARY, sheet.read(), TEXTS, Compared.ADVICE);
        StringBuilder xml = new StringBuilder();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (var entry : zip.stream().toList()) {
                xml.append(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
        }
        return plain(xml.toString().replace("&#xa0;", " ").replace("&#x142;", "ł"));
    }

    private static String plain(String text) {
        return text.replaceAll("[\\s\\u00a0]+", " ");
    }
}
