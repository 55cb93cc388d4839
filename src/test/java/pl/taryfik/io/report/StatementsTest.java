package pl.taryfik.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfik.calc.billing.ExtraLine;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Money;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.cases.topics.NoteInputs;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class StatementsTest {
    private static final Texts POLISH = Texts.in(Language.PL);
    private static final Texts ENGLISH = Texts.in(Language.EN);
    private static final CaseSheet CASE = Cases.sheet("sale=enea-2007 distribution=enea-2007 area=V group=G12 phases=3"
                    + " from=2007-01-01 to=2007-02-28 kwh.day=310 kwh.night=240")
            .with(NoteInputs.CUSTOMER, "=Żółć; \"Gęś\" sp. j.")
            .with(NoteInputs.NOTES, "@pierwsza\n-druga\tkolumna");

    @TempDir
    Path folder;

    @Test
    void thePdfHoldsTheBillItsExplanationsAndTheCustomer() throws IOException {
        assertThat(String.join(" ", pages(CASE, POLISH, Compared.NOTHING)))
                .contains("=Żółć; \"Gęś\" sp. j.", "Data wystawienia", "05.03.2007", "Razem 203,79 zł brutto")
                .contains("310 kWh × 0,1756 zł/kWh", "pkt 10.5.2", "Nie jest fakturą")
                .doesNotContain("Porównanie grup", "pierwsza");
    }

    @Test
    void theComparisonAddsTheVerdictAndTheContractsSideBySide() throws IOException {
        CaseSheet sheet = CASE.with(ComparisonInputs.OPTION, "enea-2007::G12 enea-2009-g::G12");
        List<String> pages = pages(sheet, ENGLISH, Compared.ADVICE);

        assertThat(pages.get(pages.size() - 2))
                .contains("Tariff groups compared", "G12 (current)", "G11", "Stay in G12");
        // 310 × 0.2968 = 92.01 and 240 × 0.1344 = 32.26.
        assertThat(pages.get(pages.size() - 1)).contains("Contracts side by side", "ENEA 2009 G", "124.27");
    }

    @Test
    void theCustomerIsNotToldWhatToType() throws IOException {
        CaseSheet sheet = Cases.sheet(
                "sale=enea-2026-g distribution=enea-operator-2026 group=G11 phases=1 from=2026-10-01 to=2026-10-31 kwh.all-day=200000");

        assertThat(Statements.tabbed(Cases.LIBRARY, sheet.read(), ENGLISH)).contains("enter it as a trade fee");
        assertThat(String.join(" ", pages(sheet, ENGLISH, Compared.ADVICE)))
                .contains("the figure is unusual", "second-hand", "estimated from a typical household")
                .doesNotContain("enter it");
    }

    @Test
    void everyWordingForTheCustomerStandsInForANotice() throws IOException {
        String prefix = "report.notice.";
        assertThat(Files.readAllLines(Path.of("src/main/resources/pl/taryfik/text/report_en.properties")))
                .filteredOn(line -> line.startsWith(prefix))
                .isNotEmpty()
                .allMatch(line -> ENGLISH.find(line.substring(prefix.length(), line.indexOf(' ')))
                        .isPresent());
    }

    @Test
    void thePricePerKwhLeavesOutAOneOffCharge() throws IOException {
        ExtraLine visit = new ExtraLine(
                Localized.of("Visit"), Localized.of(""), Money.of(new BigDecimal("500")), true, "", "", "", null, "");
        // 203.79 zł for 550 kWh.
        assertThat(pages(CASE.withExtras(List.of(visit)), ENGLISH, Compared.NOTHING)
                        .get(0))
                .contains("Total 813.79 zł", "0.37 zł a kWh", "without one-off items");
    }

    @Test
    void aLongBillNumbersAndMarksEveryPage() throws IOException {
        List<ExtraLine> extras = IntStream.rangeClosed(1, 70)
                .mapToObj(number -> new ExtraLine(
                        Localized.of("Service no. " + number),
                        Localized.of(""),
                        Money.of(BigDecimal.ONE),
                        true,
                        "",
                        "",
                        "",
                        null,
                        ""))
                .toList();
        List<String> pages = pages(CASE.withExtras(extras), ENGLISH, Compared.NOTHING);

        assertThat(pages.get(1)).contains("Quantity", "Service no. 50");
        for (int page = 1; page <= pages.size(); page++) {
            assertThat(pages.get(page - 1)).contains("not an invoice", "Page " + page + " of " + pages.size());
        }
    }

    @Test
    void everyCharacterOfABillsWordingCanBeSet() throws IOException {
        PdfType type = new PdfType();
        for (String file : List.of("bill", "advice", "compare", "name", "report")) {
            for (Language language : Language.values()) {
                String wording = Files.readString(
                        Path.of("src/main/resources/pl/taryfik/text", file + "_" + language.id() + ".properties"));
                assertThat(type.set(wording, Statement.Style.BODY).getContent()).doesNotContain(PdfType.MISSING);
            }
        }
        assertThat(type.set("tg φ₀ √ − ² × 電", Statement.Style.BODY).getContent())
                .isEqualTo("tg φ0 √ − ² × □");
    }

    @Test
    void aCaseThatCannotBeBilledLeavesTheEarlierFileAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("old.pdf"), "earlier");

        assertThatThrownBy(() -> Statements.writePdf(
                        file, Cases.LIBRARY, CASE.with(UsageInputs.TO, "x").read(), POLISH, handout(Compared.NOTHING)))
                .isInstanceOf(InputException.class);
        assertThat(file).hasContent("earlier");
    }

    @Test
    void theWorkbookHasRealNumbersAndNoFormulas() throws IOException {
        Path file = folder.resolve("bill.xlsx");
        Statements.writeXlsx(file, Cases.LIBRARY, CASE.read(), ENGLISH, Compared.ADVICE);
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            List<Row> rows = book.getFirstSheet().read();
            Row energy = row(rows, "Energy, day");
            assertThat(energy.getCell(1).asDate().toLocalDate()).isEqualTo("2007-01-01");
            assertThat(Stream.of(3, 5, 6)
                            .map(column -> energy.getCell(column).asNumber().toPlainString()))
                    .containsExactly("310", "0.1987", "61.60");
            assertThat(row(rows, ENGLISH.get("bill.total.gross")).getCell(6).asNumber())
                    .isEqualByComparingTo("203.79");
            assertThat(row(rows, "Customer").getCell(1).asString()).isEqualTo(CASE.get(NoteInputs.CUSTOMER));
            assertThat(rows.stream()
                            .flatMap(Row::stream)
                            .filter(Objects::nonNull)
                            .map(Cell::getType))
                    .doesNotContain(CellType.FORMULA);
            assertThat(book.getSheets().map(sheet -> sheet.getName()))
                    .containsExactly("Bill", "Tariff groups compared");
        }
    }

    @Test
    void theCsvIsAsPolishExcelExpects() throws IOException {
        Path file = folder.resolve("bill.csv");
        Statements.writeCsv(file, Cases.LIBRARY, CASE.read(), POLISH);

        assertThat(Files.readString(file))
                .startsWith("\ufeffWyliczenie")
                .contains("\r\nKlient;\"'=Żółć; \"\"Gęś\"\" sp. j.\"\r\n")
                .contains("Energia czynna, dzień;2007-01-01;2007-02-28;310;kWh;0,1987;61,60;22;")
                .contains("Razem brutto;;;;;;203,79\r\n");
    }

    @Test
    void pastedNotesStayInOneCellOfText() {
        assertThat(Statements.tabbed(Cases.LIBRARY, CASE.read(), ENGLISH).lines())
                .contains("Notes\t'@pierwsza -druga kolumna", ENGLISH.get("bill.total.gross") + "\t\t\t\t\t\t203.79");
    }

    private static Row row(List<Row> rows, String label) {
        return rows.stream()
                .filter(row -> row.getCellCount() > 0 && row.getCellText(0).equals(label))
                .findFirst()
                .orElseThrow();
    }

    private static Handout handout(Compared compared) {
        return Handout.of(LocalDate.of(2007, 3, 5), compared);
    }

    private List<String> pages(CaseSheet sheet, Texts texts, Compared compared) throws IOException {
        Path file = folder.resolve("statement.pdf");
        Statements.writePdf(file, Cases.LIBRARY, sheet.read(), texts, handout(compared));
        List<String> pages = new ArrayList<>();
        try (PdfReader reader = new PdfReader(Files.readAllBytes(file))) {
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                pages.add(new PdfTextExtractor(reader).getTextFromPage(page).replaceAll("[\\s\\u00a0]+", " "));
            }
        }
        return pages;
    }
}
