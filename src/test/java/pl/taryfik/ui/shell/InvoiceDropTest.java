package pl.taryfik.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.invoices.Invoices;
import pl.taryfik.invoices.Printed;
import pl.taryfik.invoices.Row;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Page;

/** From a dropped, chosen or pasted invoice to its verdict. The household's invoice is 329.52 zł net, 405.30 zł gross. */
class InvoiceDropTest extends DropWindowTest {
    private static final String POINT = "590999900047110815";

    @Test
    void aDroppedPdfGivesTheVerdictAndTheBestGroupWithNothingTyped() throws TimeoutException {
        drop(household());
        await("#audit-verdict");

        assertThat(text("#audit-verdict")).containsIgnoringCase("agrees");
        assertThat(text("#read-gross .calculated")).isEqualTo("405.30 zł");
        assertThat(text("#audit-coverage")).startsWith("Checked: the rates, the arithmetic");
        assertThat(texts("#read-1 .words")).singleElement().asString().contains("214");
        assertThat(texts("#write-complaint")).isEmpty();
        assertThat(prompts.said).isEmpty();
        await("#audit-advice");
        String advice = text("#audit-advice");
        clickOn("#audit-compare");
        await("#verdict");
        assertThat(advice).contains("G1").startsWith(text("#verdict"));
    }

    @Test
    void anOverchargeIsExplainedAndGivesAComplaintThatKeepsItsEdits() throws TimeoutException {
        drop(Invoices.pdf(overcharged(Invoices.HOUSEHOLD), files.resolve("faktura.pdf")));
        await("#audit-verdict");

        // 0.10 zł too much on each of 214 kWh by day and 131 kWh by night.
        assertThat(texts(".difference"))
                .satisfiesExactly(
                        day -> assertThat(day).contains("+21.40 zł"),
                        night -> assertThat(night).contains("+13.10 zł"));
        assertThat(text(".why")).contains("0.1332", "0.0332");
        assertThat(text(".basis")).containsIgnoringCase("tauron");
        assertThat(texts("#read-gross .figure")).endsWith("405.30 zł", "+42.44 zł");
        clickOn("#write-complaint");
        interact(() -> lookup("#complaint-text").queryTextInputControl().appendText("Dopisek"));
        clickOn("#import-close").clickOn("#write-complaint").clickOn("#complaint-copy");
        interact(() -> assertThat(Clipboard.getSystemClipboard().getString())
                .contains("28,50", "7,10")
                .endsWith("Dopisek"));
    }

    @Test
    void aRefusalNamesItsCauseAndLeavesTheCase() throws IOException, TimeoutException {
        enter("#kwh-day", "5");
        CaseSheet before = workspace.model().sheet();
        drop(Files.writeString(files.resolve("urwana.pdf"), "%PDF-1.7\n1 0 obj"));
        await("#import-fault");

        assertThat(text("#import-fault")).contains("urwana.pdf", "damaged");
        clickOn("#type-invoice");
        await("#amount-gross");
        assertThat(workspace.model().sheet()).isEqualTo(before);
        assertThat(prompts.said).isEmpty();
    }

    @Test
    void aPasswordIsAskedForUntilItIsRightAndOpensTheOtherFilesToo() throws IOException, TimeoutException {
        drop(locked(household()), locked(Invoices.pdf(months(7, 8), files.resolve("lato.pdf"))));
        await("#invoice-password");
        answerPassword("zgaduje");
        waitUntil(() ->
                !lookup("That password does not open the file.").queryAll().isEmpty());
        answerPassword("tajne-12");
        await("#change-verdict");

        assertThat(workspace.model().sheet().earlier()).isNotNull();
    }

    @Test
    void oneOfSeveralDeliveryPointsIsPicked() throws TimeoutException {
        String other = POINT.substring(0, POINT.length() - 4) + "9999";
        paste(Invoices.text(Invoices.HOUSEHOLD) + "\n"
                + Invoices.text(Invoices.HOUSEHOLD.with(Map.of("kwh.day", "500")))
                        .replace(POINT, other));
        await("#invoice-points");
        assertThat(lookup("#invoice-points").queryListView().getItems())
                .hasSize(2)
                .last()
                .asString()
                .contains(other);
        push(KeyCode.DOWN).push(KeyCode.ENTER);
        await("#audit-verdict");

        assertThat(workspace.model().sheet().get("kwh.day")).isEqualTo("500");
    }

    @Test
    void aRowIsCorrectedRemovedAndAddedAndEachStepCanBeUndone() throws TimeoutException {
        paste(Invoices.text(Invoices.HOUSEHOLD));
        await("#audit-verdict");
        enter("#amount-1", "x");
        assertThat(texts("#read-1 .fault")).hasSize(1);
        assertThat(lookup("#audit-verdict").query().isDisabled()).isTrue();
        enter("#amount-1", "1");
        assertThat(text("#audit-obstacle")).contains("329.52");
        enter("#amount-1", "117,27");
        assertThat(text("#audit-verdict")).containsIgnoringCase("agrees");

        press("#read-1 .button");
        press("#remove-row");
        assertThat(texts("#audit-obstacle")).hasSize(1);
        assertThat(text("#read-1 .words")).contains("131");
        press("#add-row");
        Map.of("charge", "energy", "zone", "day", "unit", "kwh").forEach((part, id) -> pick("#row-" + part, id));
        Map.of("#row-quantity", "214", "#row-rate", "0,548", "#amount-13", "117,27")
                .forEach(this::enter);
        assertThat(text("#audit-verdict")).containsIgnoringCase("agrees");
        assertThat(texts("#read-13 .words")).isEmpty();

        press("#put-away");
        assertThat(text("#audit-verdict")).contains("paper invoice");
        assertThat(workspace.model().sheet().get("kwh.day")).isEqualTo("214");
        interact(window.document().history()::undo);
        assertThat(text("#audit-verdict")).containsIgnoringCase("agrees");
    }

    @Test
    void theRowsAndTheObstacleShowWhereTheCaseCannotBeBilled() throws TimeoutException {
        drop(household());
        await("#audit-verdict");
        enter("#kwh-day", "");

        assertThat(text("#audit-obstacle")).contains("day");
        assertThat(text("#read-1 .working")).startsWith("214 kWh");
        assertThat(texts("#audit-advice")).isEmpty();
    }

    @Test
    void anUncoveredInvoiceOffersItsRatesAndTheListFollows() throws IOException, TimeoutException {
        drop(
                Files.writeString(
                        files.resolve("2027.txt"),
                        Invoices.text(Invoices.HOUSEHOLD).replace("2026", "2027")),
                Files.writeString(files.resolve("pusta.pdf"), ""));
        await("#batch-summary");
        assertThat(text("#batch-summary")).contains("1 not checked");
        clickOn("2027.txt");
        press("#successor-keep");

        assertThat(texts("#successor-keep")).isEmpty();
        String verdict = text("#audit-verdict");
        clickOn("All invoices (2)");
        assertThat(text(".batch-verdict")).startsWith(verdict).doesNotContain("01.05.2027");
    }

    @Test
    void twoInvoicesExplainTheChange() throws TimeoutException {
        drop(Invoices.pdf(months(7, 8).with(Map.of("kwh.day", "400")), files.resolve("a.pdf")), household());
        await("#change-verdict");

        assertThat(text("#change-verdict")).contains("rose", "amount used");
        assertThat(workspace.model().sheet().get("kwh.day")).isEqualTo("400");
        interact(() -> lookup("#edit-other").queryButton().fire());
        clickOn(Texts.in(Language.EN).get("invoice.check"));
        assertThat(text("#read-1 .words")).contains("214");
    }

    @Test
    void aFolderIsListedAndAClickOpensAnInvoice() throws IOException, TimeoutException {
        household();
        Invoices.pdf(overcharged(months(3, 4)), files.resolve("wiosna.pdf"));
        Invoices.pdf(months(7, 8), files.resolve("lato.pdf"));
        Files.writeString(files.resolve("pusta.pdf"), "");
        drop(files);
        await("#batch-summary");

        assertThat(text("#batch-summary")).contains("1 differs", "2 agree", "1 not read");
        assertThat(text(".batch-refusal")).contains("pusta.pdf", "empty");
        clickOn("wiosna.pdf");
        assertThat(texts(".difference")).hasSize(2);
        clickOn("All invoices (4)").clickOn("#make-year");
        assertThat(workspace.page().get()).isEqualTo(Page.COMPARE);
        assertThat(workspace.model().sheet().get("kwh.day")).isEqualTo("642");
        assertThat(prompts.said).isEmpty();
    }

    @Test
    void aYearOfInvoicesOpensTheAdviser() throws TimeoutException {
        prompts.toOpen = IntStream.of(1, 3, 5, 7, 9, 11)
                .mapToObj(month -> Invoices.pdf(months(month, month + 1), files.resolve(month + ".pdf")))
                .toList();
        clickOn("#invoice-hint");
        await("#verdict");

        assertThat(workspace.model().sheet().get("kwh.day")).isEqualTo("1284");
        assertThat(text(".banner-text")).contains("6 agree");
    }

    @Test
    void unsavedWorkIsAskedAboutAndASavedFileIsLeftAlone() throws IOException, TimeoutException {
        enter("#kwh-day", "5");
        drop(household());
        waitUntil(() -> prompts.said.size() == 1);
        assertThat(workspace.model().sheet().get("kwh.day")).isEqualTo("5");

        Path first = files.resolve("pierwsza.taryfik");
        prompts.toSave = first;
        prompts.answer = Prompts.Answer.SAVE;
        drop(household());
        await("#audit-verdict");
        prompts.toSave = files.resolve("druga.taryfik");
        interact(window.document()::save);

        assertThat(CaseFiles.read(first).sheet().get("kwh.day")).isEqualTo("5");
        assertThat(CaseFiles.read(prompts.toSave).sheet().get("kwh.day")).isEqualTo("214");
    }

    @Test
    void nothingStoredHoldsANameAnAddressOrThePoint() throws IOException, TimeoutException {
        String[] personal = {POINT, "Nabywca Przykładowy", "Przykładowa"};
        assertThat(Invoices.text(Invoices.HOUSEHOLD)).contains(personal);
        drop(Invoices.pdf(Invoices.HOUSEHOLD, files.resolve(POINT + ".pdf")));
        await("#audit-verdict");
        enter("#kwh-day", "215");
        window.document().autosaver().flush();
        assertThat(stored()).contains("quantity").doesNotContain(personal);

        prompts.toSave = appFolder.resolve("sprawa.taryfik");
        interact(window.document()::save);
        assertThat(stored() + stage.getTitle() + prompts.suggested)
                .contains("quantity")
                .doesNotContain(personal);
        interact(() -> window.document().open(prompts.toSave));
        assertThat(texts("#read-1 .words")).isEmpty();
        assertThat(text("#read-1 .working")).startsWith("214 kWh");
    }

    @Test
    void theTextOfAReadOrARefusedInvoiceIsOfferedWithoutPersonalData() throws TimeoutException {
        for (String text : List.of(
                "Faktura za gaz ziemny, paliwo gazowe, taryfa W-3.6, PPE " + POINT,
                Invoices.text(Invoices.HOUSEHOLD))) {
            paste(text);
            await("#anonymise");
            press("#anonymise");
            await("#anonymous-text");
            assertThat(lookup("#anonymous-text").queryTextInputControl().getText())
                    .containsIgnoringCase("faktura")
                    .doesNotContain(POINT);
            clickOn("#import-close");
        }
    }

    private String stored() throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> paths = Files.walk(appFolder)) {
            // Windows lets nobody read a locked file, and the lock's is empty.
            for (Path file : paths.filter(
                            path -> Files.isRegularFile(path) && path.toFile().length() > 0)
                    .toList()) {
                all.append(Files.readString(file));
            }
        }
        return all.toString();
    }

    private Path household() {
        return Invoices.pdf(Invoices.HOUSEHOLD, files.resolve("faktura.pdf"));
    }

    private static CaseSheet months(int first, int last) {
        return Invoices.HOUSEHOLD.with(Map.of(
                "from", YearMonth.of(2026, first).atDay(1).toString(),
                "to", YearMonth.of(2026, last).atEndOfMonth().toString()));
    }

    private static Printed overcharged(CaseSheet sheet) {
        Printed printed = Printed.of(sheet);
        for (Row row : printed.rows()) {
            if (row.charge() == Charge.QUALITY) {
                printed = printed.altered(row, old -> old.withRate(new BigDecimal("0.1332")));
            }
        }
        return printed;
    }

    private static Path locked(Path file) throws IOException {
        try (PDDocument document = Loader.loadPDF(Files.readAllBytes(file))) {
            document.protect(new StandardProtectionPolicy("owner", "tajne-12", new AccessPermission()));
            document.save(file.toFile());
        }
        return file;
    }

    private void answerPassword(String password) {
        enter("#invoice-password", password);
        press("#import-accept");
    }
}
