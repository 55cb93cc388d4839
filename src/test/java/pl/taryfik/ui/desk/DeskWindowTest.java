package pl.taryfik.ui.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javafx.scene.control.Hyperlink;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.ExtraLine;
import pl.taryfik.calc.core.Money;
import pl.taryfik.cases.desk.DeskRun;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.WindowTest;
import pl.taryfik.text.Language;
import pl.taryfik.ui.common.Page;

/** The desk as a clerk uses it. */
class DeskWindowTest extends WindowTest {
    @Test
    void anEarlierYearsCaseIsServedByThisYearsRules() {
        open(Cases.sheet("distribution=enea-operator group=G11 from=2025-08-01 to=2025-08-31"));
        open(Page.DESK);
        assertThat(onShow(lookup("#desk-remark").query())).isFalse();

        clickOn("#desk-form-rebates");
        enter("#desk-complaint", "1");

        assertThat(text("#desk-headline")).contains("163.63");
        assertThat(text("#desk-basis")).contains("Enea Operator 2026");
    }

    @Test
    void aMarketPriceTypedAtTheDeskIsFilledInForTheNextCaller() {
        open(DeskRun.sheet("enea26"));
        open(Page.DESK);
        clickOn("#desk-form-rebates");
        pick("#desk-cause", "outage");
        enter("#desk-market-price", "512,30");

        open(DeskRun.sheet("enea26"));
        open(Page.DESK);
        clickOn("#desk-form-illegal");

        assertThat(lookup("#desk-market-price").queryTextInputControl().getText())
                .isEqualTo("512,30");
    }

    @Test
    void anOperatorWithoutRulesIsOfferedOthersAndAVillageSetsTheArea() {
        open(Bundled.example().with(Map.of("distribution", "stoen-operator", "sale", "")));
        open(Page.DESK);
        assertThat(texts(".desk-forms .toggle-button")).containsExactly("Group");
        assertThat(text("#desk-verdict")).startsWith("Open: G11, G12");

        assertThat(text("#desk-use-pge-dystrybucja")).isEqualTo("PGE Dystrybucja 2026");
        clickOn("#desk-older");
        clickOn("#desk-use-enea-2007");
        clickOn("#desk-form-area");
        enter("#desk-place", "DERCZEWO");
        assertThat(text("#desk-verdict")).isEqualTo("Derczewo: area IV szczeciński");
        type(KeyCode.ENTER);
        assertThat(workspace.model().sheet().get(TariffInputs.AREA)).isEqualTo("IV");
        assertThat(workspace.model().evaluation().current()).isPresent();

        enter("#desk-place", "bydgoszcz");
        clickOn(".desk-take");
        assertThat(workspace.model().sheet().get(TariffInputs.AREA)).isEqualTo("I");
    }

    @Test
    void anAmountGoesOnTheBillAndWhatIsTypedSurvives() {
        open(DeskRun.sheet("enea07"));
        Money before = bill().net();
        open(Page.DESK);
        clickOn("#desk-form-connection");
        enter("#desk-connection-power", "12");
        enter("#desk-length", "23o");
        assertThat(texts(".fault")).containsExactly("\"23o\" is not a number.");
        enter("#desk-length", "230");
        assertThat(text("#desk-headline")).isEqualTo("2 680.68 zł");
        assertThat(text("#desk-totals")).isEqualTo("gross 3 270.43 zł · VAT 22% as on 30.06.2007: 589.75 zł");

        clickOn("#desk-add");
        assertThat(bill().net().minus(before)).hasToString("2680.68");

        clickOn("#desk-form-services");
        clickOn("#desk-form-connection");
        interact(() -> workspace.language().set(Language.PL));
        assertThat(text("#desk-verdict")).isEqualTo("Opłata za przyłączenie, grupa V");
        assertThat(text("#desk-add")).isEqualTo("Usuń z rachunku");
        interact(() -> lookup("#desk-add").queryButton().fire());
        assertThat(bill().net()).isEqualTo(before);
    }

    @Test
    void aCorrectedAmountReplacesTheOldAndTheNextCallerSeesNeither() {
        open(DeskRun.sheet("enea07"));
        open(Page.DESK);
        clickOn("#desk-form-connection");
        enter("#desk-connection-power", "12");
        clickOn("#desk-add");
        enter("#desk-connection-power", "10");
        assertThat(text("#desk-bill-note")).contains("another amount", "1 600.68");
        clickOn("#desk-add");
        assertThat(workspace.model().sheet().extras())
                .extracting(line -> line.net().toString())
                .containsExactly("1333.90");

        open(DeskRun.sheet("enea07"));
        open(Page.DESK);
        clickOn("#desk-form-connection");
        assertThat(lookup("#desk-connection-power").queryTextInputControl().getText())
                .isEmpty();
    }

    @Test
    void theClerkMayOverruleVat() {
        open(DeskRun.sheet("spomasz"));
        open(Page.DESK);
        clickOn("#desk-form-rebates");
        enter("#desk-late-answer", "3");
        assertThat(text("#desk-totals")).isEqualTo("no VAT is added");
        clickOn("#desk-vat");
        clickOn("#desk-add");
        assertThat(workspace.model().sheet().extras()).singleElement().matches(ExtraLine::taxed);

        interact(() -> lookup("#desk-clear").queryAs(Hyperlink.class).fire());
        assertThat(lookup("#desk-late-answer").queryTextInputControl().getText())
                .isEmpty();
        assertThat(text("#desk-waiting")).startsWith("Beside each failing");
    }

    private Bill bill() {
        return workspace.model().evaluation().current().orElseThrow().bill();
    }
}
