package pl.taryfik.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import org.junit.jupiter.api.Test;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.report.Compared;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.WindowTest;
import pl.taryfik.ui.common.Page;

class CompareWindowTest extends WindowTest {
    @Test
    void aYearlyFigureGivesARankedAnswerInFourActions() {
        clickOn(".choice-estimate");
        doubleClickOn("#estimate");
        write("3100");
        open(Page.COMPARE);

        assertThat(text("#verdict")).contains(" a year", "(an estimate");
        assertThat(texts(".label")).anyMatch(label -> label.contains("For 3 100 kWh a year"));
    }

    @Test
    void pricesOf2009AreSetAgainstThoseOf2015InAFewClicks() {
        open(Page.COMPARE);
        clickOn(".choice-side-by-side");
        clickOn("#remove-option-1");
        clickOn("#option-1-sale").clickOn("ENEA 2009 G");
        pick("#option-2-sale", "enea-2015-abcr");
        pick("#option-2-group", "C12b");

        // 320 × 0.2968 + 190 × 0.1344 against 320 × 0.4524 + 190 × 0.3054 + 2 × 28, with 23% VAT.
        assertThat(texts("#aligned-lines .label"))
                .contains("1. G12", "2. C12b", "120.52 zł", "258.80 zł", "+170.08 zł");
        assertThat(text("#side-verdict")).startsWith("G12, ENEA 2009 G is cheapest");
    }

    @Test
    void aShareIsAskedForAndReplacesTheEstimate() {
        open(Page.COMPARE);
        assertThat(lookup(".share").queryTextInputControl().getPromptText()).startsWith("≈");
        enter(".share", "90");
        assertThat(text("#verdict")).startsWith("Move to G12w");

        enter(".share", "120");
        assertThat(texts(".fault")).singleElement().asString().contains("too large");
    }

    @Test
    void theSliderAndAnApplianceChangeTheAnswer() {
        open(Cases.sheet(
                "sale=enea-2026-g distribution=enea-operator-2026 group=G11 phases=1 usage=estimate estimate=500"));
        open(Page.COMPARE);
        assertThat(text("#verdict")).contains("Stay in G11");
        Slider slider = lookup("#shift").query();
        interact(() -> slider.setValue(60));
        assertThat(text("#verdict")).contains("Move to G12 ");

        interact(() -> slider.setValue(0));
        interact(lookup("#add-electric-car").<CheckBox>query()::fire);
        assertThat(text("#verdict")).contains("Move to G12 ");
    }

    @Test
    void youAreHereInYourOwnGroupEvenWhereAnotherWins() {
        open(Page.COMPARE);
        enter(".share", "90");
        Node chart = lookup((Node node) -> node instanceof BreakEvenChart).query();
        // 190 of 510 kWh.
        assertThat(chart.getAccessibleHelp()).startsWith("you are here: 37.5% in G12;");
    }

    @Test
    void anExportTakesTheComparisonOnShow() {
        open(Page.COMPARE);
        clickOn(".choice-side-by-side");
        assertThat(workspace.model().memory().compared()).isEqualTo(Compared.SIDE_BY_SIDE);
        clickOn(".choice-adviser");
        assertThat(workspace.model().memory().compared()).isEqualTo(Compared.ADVICE);
    }

    @Test
    void aPagesOwnRowFollowsTheCaseAndNamesItsFault() {
        open(Page.COMPARE);
        interact(() -> workspace.model().set("appliance.heat-pump", "many"));

        TextInputControl field = lookup("#appliance-heat-pump").queryTextInputControl();
        assertThat(field.getText()).isEqualTo("many");
        assertThat(field.getAccessibleText()).startsWith("Heat pump: ");
        assertThat(field.getAccessibleHelp()).contains("many");

        enter("#appliance-heat-pump", "3000");
        assertThat(workspace.model().sheet().get("appliance.heat-pump")).isEqualTo("3000");
        assertThat(texts(".fault")).isEmpty();
    }

    @Test
    void lookingAtTheComparisonsLeavesTheCaseAsItIs() {
        open(Bundled.example());
        open(Page.COMPARE);
        clickOn(".choice-side-by-side");

        assertThat(workspace.model().sheet()).isEqualTo(Bundled.example());
    }
}
