package pl.taryfik.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.CliRun;
import pl.taryfik.testing.ProsumerCases;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class LedgerPartsTest {
    private static final Texts ENGLISH = Texts.in(Language.EN);

    @TempDir
    Path folder;

    @Test
    void theWorkbookHasTheLedgerAsNumbers() throws IOException {
        Path file = folder.resolve("bill.xlsx");
        Statements.writeXlsx(
                file, Cases.LIBRARY, Cases.sheet(ProsumerCases.DEPOSIT).read(), ENGLISH, Compared.NOTHING);

        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            assertThat(row(book, "Bill", "To pay").getCell(6).asNumber()).isEqualByComparingTo("275.08");
            Row july = row(book, "Deposit", "July 2026");
            assertThat(Stream.of(1, 2, 3, 4, 5)
                            .map(column -> july.getCell(column).asNumber().toPlainString()))
                    .containsExactly("456", "262.88", "147.44", "239.92", "147.44");
            assertThat(july.getCellText(9)).contains("RCEm");
        }
    }

    @Test
    void theCopiedBillHasTheCoveredKwh() {
        assertThat(Statements.tabbed(
                        Cases.LIBRARY, Cases.sheet(ProsumerCases.BANK).read(), ENGLISH))
                .contains("Covered by the bank of kWh\t2026-03-01\t2026-04-30\t480\tkWh");
    }

    @Test
    void theCommandsTextAndPdfHoldTheLedger() throws IOException {
        Path file = folder.resolve("bill.pdf");
        List<String> arguments = new ArrayList<>(List.of("bill", "--explain", "--pdf", file.toString()));
        for (String pair : ProsumerCases.EXPIRING.split(" ", -1)) {
            String[] parts = pair.split("[.=]", 2);
            arguments.addAll(List.of("--" + parts[0], parts[1]));
        }
        String printed = CliRun.in(folder, arguments.toArray(String[]::new)).out();
        StringBuilder pages = new StringBuilder();
        try (PdfReader reader = new PdfReader(Files.readAllBytes(file))) {
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                pages.append(new PdfTextExtractor(reader).getTextFromPage(page)).append(' ');
            }
        }

        for (String text : List.of(printed, pages.toString())) {
            assertThat(text.replaceAll("[\\s\\u00a0]+", " "))
                    .contains("To pay", "The deposit month by month", "277.12", "*466.08", "31.12.2027")
                    .contains("does not pay the network");
        }
        assertThat(pages.toString()).doesNotContain("type");
    }

    private static Row row(ReadableWorkbook book, String sheet, String name) throws IOException {
        return book.findSheet(sheet).orElseThrow().read().stream()
                .filter(row -> row.getCellCount() > 0 && row.getCellText(0).equals(name))
                .findFirst()
                .orElseThrow();
    }
}
