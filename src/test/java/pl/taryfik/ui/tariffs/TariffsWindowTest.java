package pl.taryfik.ui.tariffs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.WindowTest;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Page;

class TariffsWindowTest extends WindowTest {
    private static final String DAY = "#editor-charges-0-rates-1-zones-day";
    private static final String NIGHT = "#editor-charges-0-rates-1-zones-night";

    @Test
    void aTariffMadeInTheFormBillsDecemberAndJanuarySplitAtTheNewYear() {
        open(Page.TARIFFS);
        clickOn("#tariff-next");
        assertThat(lookup("#editor-name").query().getScene().getFocusOwner().getId())
                .isEqualTo("editor-name");
        assertThat(lookup("#editor-charges-0-rates-0-zones-all-day").tryQuery()).isEmpty();
        enter(DAY, "0,3");
        enter(NIGHT, "0,1");
        enter("#editor-charges-3-rates-3-value", "16");
        clickOn("#editor-save");
        clickOn("#tariff-other-half");
        enter(DAY, "0.6");
        enter(NIGHT, "0.35");
        clickOn("#editor-save");
        assertThat(lookup("#tariff-other-half").tryQuery()).isEmpty();

        open(Page.BILL);
        interact(() -> workspace
                .model()
                .apply(Map.of("from", "1.12.2026", "to", "31.01.2027", "kwh.day", "620", "kwh.night", "310")));

        // Each month has 31 days, so half the use. Energy includes 0.005 zł of excise; the subscription has ended.
        assertThat(Cases.lines(
                        workspace.model().evaluation().current().orElseThrow().bill()))
                .containsExactlyInAnyOrder(
                        "energy day 310 x 0.5829 = 180.70",
                        "energy day 310 x 0.605 = 187.55",
                        "energy night 155 x 0.3419 = 52.99",
                        "energy night 155 x 0.355 = 55.03",
                        "network-variable day 310 x 0.2779 = 86.15",
                        "network-variable day 310 x 0.3 = 93.00",
                        "network-variable night 155 x 0.0913 = 14.15",
                        "network-variable night 155 x 0.1 = 15.50",
                        "quality 930 x 0.0332 = 30.88",
                        "renewables 930 x 0.0073 = 6.79",
                        "cogeneration 930 x 0.003 = 2.79",
                        "network-fixed 1 x 14.56 = 14.56",
                        "network-fixed 1 x 16 = 16.00",
                        "capacity 2 x 24.05 = 48.10");
        assertThat(text("#total")).isEqualTo("989.15 zł");
        assertThat(TariffStore.in(appFolder)
                        .load()
                        .library()
                        .bill(workspace.model().evaluation().sheet())
                        .gross())
                .hasToString("989.15");
    }

    @Test
    void ratesAreConfirmedByRowOrGroupAndTheRestStayMarked() {
        interact(() -> workspace.model().apply(Map.of("distribution", "enea-operator", "sale", "enea")));
        interact(() -> workspace.copyTariff("enea"));
        assertThat(text("#editor-carried")).contains("2 here");
        clickOn("#editor-charges-1-rates-0-trust");
        assertThat(text("#editor-charges-1-rates-0-trust")).isEqualTo("confirmed");
        enter(DAY, "0.6");
        assertThat(text("#editor-charges-0-rates-1-trust")).isEqualTo("retyped");
        assertThat(text("#editor-carried")).contains("0 here");
        pick("#tariff-group", "G11");
        clickOn("#editor-confirm-shown").clickOn("#editor-save");

        assertThat(texts(".trust-carried")).isEmpty();
        pick("#tariff-group", "G12w");
        assertThat(texts(".trust-carried")).hasSize(1);
        assertThat(text("#tariff-other-half")).contains("Enea Operator 2026");
        clickOn("#edition-enea-2026-g");
        assertThat(text("#tariff-title")).isEqualTo("Enea 2026");
    }

    @Test
    void aGroupAndATradeFeeAreAddedInTheForm() {
        interact(() -> workspace.copyTariff("enea-2026-g"));
        clickOn("#editor-add-group");
        enter("#editor-new-symbol", "g11");
        clickOn("#editor-new-add");
        assertThat(text("#editor-shape-fault")).contains("already has");
        enter("#editor-new-symbol", "G12x");
        clickOn("#editor-new-add").clickOn("#editor-add-charge").clickOn("#editor-new-add");
        assertThat(text("#editor-obstacle")).isEqualTo("Fill in the empty fields.");
        write("9.90");
        clickOn("#editor-save");

        assertThat(texts(".rate")).contains("9.90 zł/mo.", "0.3369 zł/kWh");
        clickOn("#tariff-edit")
                .clickOn("#editor-remove-group")
                .clickOn("#confirm")
                .clickOn("#editor-save");
        assertThat(workspace
                        .model()
                        .library()
                        .catalog()
                        .find("enea")
                        .orElseThrow()
                        .findGroup("G12x"))
                .isEmpty();
    }

    @Test
    void aFaultStopsSavingAndOutlivesAFilterAndAChangeOfLanguage() {
        interact(() -> workspace.copyTariff("enea-2026-g"));
        assertThat(text("#editor-obstacle")).isEmpty();
        assertThat(workspace.tariffToCopy().get()).isEmpty();

        enter(DAY, "6x");
        pick("#tariff-group", "G11");
        assertThat(text("#editor-obstacle")).contains("\"6x\" is not a number.");
        interact(() -> workspace.language().set(Language.PL));
        assertThat(lookup(DAY).queryTextInputControl().getText()).isEqualTo("6x");
        assertThat(lookup("#editor-save").queryButton().isDisabled()).isTrue();

        enter(DAY, "1");
        assertThat(lookup("#editor-save").queryButton().isDisabled()).isFalse();
    }

    @Test
    void enterAtTheQuestionKeepsTheDraft() {
        interact(() -> workspace.copyTariff("enea-2026-g"));
        enter(DAY, "0.7");
        clickOn("#editor-cancel");
        assertThat(lookup("#confirm").queryButton().isFocused()).isFalse();

        targetWindow(lookup("#confirm").queryButton()).push(KeyCode.ENTER);
        assertThat(lookup("#confirm").tryQuery()).isEmpty();
        assertThat(lookup(DAY).queryTextInputControl().getText()).isEqualTo("0.7");
    }

    @Test
    void theBrowserShowsFiguresAsPrintedWithTheirClauseAndTrust() {
        open(Page.TARIFFS);
        assertThat(texts(".trust-second-hand")).hasSize(1);
        assertThat(texts(".rate")).contains("7.30 zł/MWh", "0.0332 zł/kWh");

        pick("#tariff", "enea-2007");
        pick("#tariff-group", "G12");
        pick("#tariff-area", "V");
        assertThat(text(".validity")).contains("01.01.2007–31.12.2007", "assumed");
        assertThat(texts(".rate")).contains("0.1400 zł/kWh", "0.1987 zł/kWh");
        assertThat(texts(".label")).anyMatch(label -> label.startsWith("clause 10.5.2"));
    }

    @Test
    void businessRatesAreOnePickAwayAndAFirmsYearsOneClick() {
        open(Page.TARIFFS);
        assertThat(texts(".panel-title")).doesNotContain("Capacity charge per kWh");
        pick("#tariff-group", Filter.BUSINESS);
        assertThat(texts(".panel-title")).contains("Capacity charge per kWh");

        pick("#tariff", "tauron");
        clickOn("#edition-tauron-2025-g").clickOn(".choice-rules");
        assertThat(texts(".label"))
                .anyMatch(label -> label.contains("at most 0.500 zł/kWh") && label.contains("cheaper zones too"));
    }

    @Test
    void everyPartOfEveryTariffCanBePutIntoWords() {
        interact(() -> {
            for (Tariff tariff : Cases.LIBRARY.catalog().tariffs()) {
                TariffDetails details = new TariffDetails(new Context(workspace), tariff, new Filter("", ""));
                assertThat(Stream.of("rates", "groups", "zones").map(details::cards))
                        .allMatch(cards -> cards.get(0) instanceof VBox);
                assertThat(new TariffTexts(tariff, Texts.in(Language.PL)).rules())
                        .noneMatch(rule -> rule.text().isBlank());
            }
        });
    }

    @Test
    void aTariffIsExportedDeletedAndImportedAgain() throws Exception {
        open(Page.TARIFFS);
        clickOn("#tariff-copy").clickOn("#editor-save");
        TariffsViewModel page = new TariffsViewModel(workspace, Texts.in(Language.EN), windowParts.tariffs());
        Path file = appFolder.resolve("exported.json");
        interact(() -> page.export(page.selected(), file));

        clickOn("#tariff-delete").clickOn("#confirm");
        assertThat(text(".outcome")).isEqualTo("Enea Operator 2026 (copy) is deleted.");
        assertThat(TariffStore.in(appFolder).storedIds()).isEmpty();

        Path broken = Files.writeString(
                appFolder.resolve("broken.json"), Files.readString(file).replace("\"6-21\"", "\"7-21\""));
        interact(() -> page.importFile(broken, present -> true));
        assertThat(text(".outcome")).contains("broken.json", "zoneTables/G12w/seasons/0", "6–7");

        interact(() -> page.importFile(file, present -> false));
        Files.writeString(file, Files.readString(file).replace("(copy)", "(other)"));
        interact(() -> page.importFile(file, present -> false));
        assertThat(text("#tariff-title")).isEqualTo("Enea Operator 2026 (copy)");
        assertThat(TariffStore.in(appFolder).storedIds()).containsExactly("own-enea-operator-2026");
    }
}
