package pl.taryfik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.desk.DeskRun;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.io.report.Compared;
import pl.taryfik.io.report.Handout;
import pl.taryfik.io.report.Statement;
import pl.taryfik.io.report.Statements;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.CliRun;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class DeskCommandTest {
    private static final String CONNECTION = "desk connection --distribution enea-2007 ";

    @TempDir
    Path folder;

    @Test
    void aConnectionNeedsOnlyItsTariff() {
        JsonNode json =
                CliRun.of(CONNECTION + "connection-power=12 length=230 --json").json();

        // 12 × 133.39 + 30 × 36, with 22% VAT.
        assertThat(json.get("net").asText()).isEqualTo("2680.68");
        assertThat(json.get("gross").asText()).isEqualTo("3270.43");
        assertThat(json.get("clause").asText()).isEqualTo("8.3, 8.4");
    }

    @Test
    void listsFormsAndQuestions() {
        assertThat(CliRun.of("desk").out()).contains("illegal", "forecast");
        assertThat(CliRun.of("desk --sale enea-2009-g").out())
                .contains("rebates")
                .doesNotContain("illegal");
        CliRun asked = CliRun.of(CONNECTION);
        assertThat(asked.exit()).isZero();
        assertThat(asked.out())
                .contains("wiring=cable|overhead", "(by default cable)", "connection-power=N", "(needed)");
        CliRun unfinished = CliRun.of(CONNECTION + "length=230 add-vat=no");
        assertThat(unfinished.exit()).isEqualTo(Cli.BAD_INPUT);
        assertThat(unfinished.out()).contains("connection-power=N");
        assertThat(unfinished.err()).contains("fill in: Connection power");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            connection conection-power=12                    | conection-power: With these answers
            connection connection-power=12 outlay=5          | outlay: With these answers
            connection connection-power=12 wiring=wire       | is none of: cable, overhead
            connection connection-power=12 length=           | length: Enter
            connection connection-power=12 add-vat=maybe     | add-vat:
            connection connection-power=12 tariff=enwos-2005 | tariff:
            connection connection-power=12 --group X9        | --group
            connection length=1 LENGTH=2                     | twice
            connection 12                                    | QUESTION=VALUE
            conection                                        | is none of: groups
            rebates cause=outage                             | Tariff group
            correction error-percent=10                      | --group
            """)
    void refuses(String words, String reason) {
        CliRun run = CliRun.of("desk --distribution enea-2007 " + words);

        assertThat(run.exit()).isEqualTo(Cli.BAD_INPUT);
        assertThat(run.err()).contains(reason);
    }

    @Test
    void answersAreSavedAndPrintedWithOrWithoutABill() throws IOException {
        String file = folder.resolve("a.taryfik").toString();
        Path pdf = folder.resolve("a.pdf");
        assertThat(CliRun.in(
                                folder,
                                "desk",
                                "connection",
                                "connection-power=12",
                                "--distribution",
                                "enea-2007",
                                "--save",
                                file)
                        .err())
                .isEmpty();
        JsonNode json = CliRun.in(
                        folder, "desk", "connection", "length=230", "--case", file, "--pdf", pdf.toString(), "--json")
                .json();
        assertThat(json.get("net").asText()).isEqualTo("2680.68");
        try (PdfReader reader = new PdfReader(Files.readAllBytes(pdf))) {
            assertThat(new PdfTextExtractor(reader).getTextFromPage(1))
                    .contains("Connection power", "230 m", "680.68", "clause 8.4");
        }

        CaseSheet billed = CaseFiles.read(Path.of(file))
                .sheet()
                .with(DeskRun.sheet("enea07").values());
        Texts texts = Texts.in(Language.EN);
        assertThat(Statements.tabbed(Cases.LIBRARY, billed.read(), texts))
                .contains("Connection power\t12 kW", "1600.68", "clause 8.3");
        assertThat(Statement.of(
                                Cases.LIBRARY,
                                billed.read(),
                                texts,
                                Handout.of(LocalDate.of(2007, 7, 1), Compared.NOTHING))
                        .blocks())
                .contains(new Statement.Words(Statement.Style.HEADING, "Service desk: Connection"));
    }
}
