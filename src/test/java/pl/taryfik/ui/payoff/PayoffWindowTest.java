package pl.taryfik.ui.payoff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.payoff.PayoffStudy;
import pl.taryfik.cases.topics.PlanInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.WindowTest;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Page;

class PayoffWindowTest extends WindowTest {
    private static final String ENEA = "sale=enea distribution=enea-operator phases=3 group=G11 ";
    private static final String ESTIMATE = ENEA + "usage=estimate estimate=4000 ";

    /** Each day exports 2 kWh at noon and draws 3 kWh from 18 to 21. */
    private static MeterData prosumersYear() {
        LoadProfile drawn = Cases.profile("2026-01-01", "2026-12-31", 60, time -> time.getHour() / 3 == 6 ? 1000 : 0);
        LoadProfile fed = Cases.profile("2026-01-01", "2026-12-31", 60, time -> time.getHour() == 12 ? 2000 : 0);
        return new MeterData("", drawn, fed, null, null, false, List.of(), List.of(), null);
    }

    private void openPage(CaseSheet sheet) {
        open(sheet);
        open(Page.COMPARE);
        clickOn(".choice-payoff");
    }

    private SizeChart chart() {
        return lookup("#payoff-sizes").query();
    }

    private List<PayoffStudy.Size> awaitSizes() throws TimeoutException {
        SizeChart chart = chart();
        waitUntil(() -> !chart.sizes().isEmpty());
        WaitForAsyncUtils.waitForFxEvents();
        return chart.sizes();
    }

    private void awaitVerdict(String start) throws TimeoutException {
        Label verdict = lookup("#payoff-verdict").query();
        waitUntil(() -> verdict.getText().replace('\u00a0', ' ').startsWith(start));
    }

    private String typed(Input<?> input) {
        return workspace.model().sheet().get(input);
    }

    @Test
    void anEmptyPageAsksAndAClickOnTheChartTakesASize() throws TimeoutException {
        openPage(Cases.sheet(ESTIMATE));
        PayoffStudy.Size sixKwpAlone = awaitSizes().get(6);
        assertThat(text("#payoff-verdict")).endsWith("?");
        assertThat(texts(".fault")).isEmpty();

        Point2D point = chart().localToScreen(chart().place(sixKwpAlone));
        clickOn(point);
        awaitVerdict("Panels of 6 kWp save about");
        assertThat(lookup("#payoff-roof-kwp").queryTextInputControl().getText()).isEqualTo("6");
        assertThat(text("#payoff-verdict").replace(" ", ""))
                .contains(10 * Math.round(sixKwpAlone.saving().amount().doubleValue() / 10) + "zł", "likely");
        assertThat(chart().localToScreen(chart().place(sixKwpAlone))).isEqualTo(point);
    }

    @Test
    void theArrowsAndEnterTakeASize() throws TimeoutException {
        openPage(Cases.sheet(ESTIMATE + "roof-kwp=3"));
        awaitSizes();
        interact(chart()::requestFocus);
        type(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.UP);
        assertThat(chart().getAccessibleHelp()).startsWith("Panels of 4\u00a0kWp with a 2.5\u00a0kWh battery");
        type(KeyCode.ENTER);
        assertThat(typed(PlanInputs.ROOF_KWP)).isEqualTo("4");
        assertThat(workspace.model().sheet().number(PlanInputs.BATTERY_KWH)).isEqualByComparingTo("2.5");
    }

    @Test
    void aSizeOrACostLeavesTheChartAloneButADirectionDoesNot() throws TimeoutException {
        openPage(Cases.sheet(ESTIMATE));
        List<PayoffStudy.Size> south = awaitSizes();
        enter("#payoff-roof-kwp", "5");
        awaitVerdict("Panels of 5 kWp save");
        enter("#payoff-plan-cost", "20000");
        double saving = south.get(5).saving().amount().doubleValue();
        assertThat(text("#payoff-sequel"))
                .isEqualTo(
                        String.format(Locale.ROOT, "The cost of 20 000 zł comes back in %.1f years.", 20000 / saving));
        // It pays, but an estimate is never green.
        assertThat(lookup("#payoff-verdict").query().getParent().getStyleClass())
                .contains("accented");
        enter("#payoff-plan-cost", String.valueOf(Math.round(saving * 30)));
        assertThat(text("#payoff-sequel")).contains("only in 30 years");
        assertThat(lookup("#payoff-verdict").query().getParent().getStyleClass())
                .doesNotContain("favourable");
        SizeChart chart = chart();
        assertThat(chart.sizes()).isSameAs(south);

        pick("#payoff-roof-direction", "west");
        waitUntil(() -> !chart.sizes().equals(south));
        assertThat(chart.sizes().get(5).saving()).isLessThan(south.get(5).saving());
    }

    @Test
    void aBadSizeIsMarkedInPlaceAndTheLastAnswerStaysDimmed() throws TimeoutException {
        openPage(Cases.sheet(ESTIMATE + "roof-kwp=5"));
        awaitVerdict("Panels of 5 kWp");
        interact(() -> workspace.model().set(PlanInputs.ROOF_KWP.id(), "five"));
        Node answer = lookup("#payoff-verdict").query().getParent().getParent();
        waitUntil(() -> answer.getOpacity() < 1);
        assertThat(texts(".fault")).singleElement().asString().contains("five");
        assertThat(text("#payoff-verdict")).startsWith("Panels of 5 kWp");
        assertThat(workspace.model().evaluation().fault()).isNull();

        enter("#payoff-roof-kwp", "4");
        awaitVerdict("Panels of 4 kWp");
        assertThat(answer.getOpacity()).isEqualTo(1);
    }

    @Test
    void wattHoursAreDoubtedAndMendedInAClick() {
        openPage(Cases.sheet(ESTIMATE + "battery-kwh=5000"));
        clickOn(".mend");
        assertThat(typed(PlanInputs.BATTERY_KWH)).isEqualTo("5");
    }

    @Test
    void aBatteryWithNothingToStoreSaysWhy() throws TimeoutException {
        openPage(Cases.sheet(ESTIMATE + "battery-kwh=5"));
        awaitVerdict("A 5 kWh battery saves nothing");
        assertThat(text("#payoff-sequel")).startsWith("Without panels");
    }

    @Test
    void aProsumersBatteryMovesExportIntoTheEvening() throws TimeoutException {
        // Of the 2 kWh at noon, 1.8 come back.
        openPage(Cases.sheet(ENEA + "prosumer=rcem battery-kwh=5").withMeter(prosumersYear()));
        awaitVerdict("A 5 kWh battery");
        assertThat(text("#payoff-figure-import")).isEqualTo("1 095 → 438 kWh");
        assertThat(text("#payoff-figure-export")).isEqualTo("730 → 0 kWh");
        assertThat(text("#payoff-schemes")).contains("RCE");

        Node summer = lookup("#payoff-summer").query();
        interact(summer::requestFocus);
        type(KeyCode.RIGHT);
        assertThat(summer.getAccessibleHelp().replace('\u00a0', ' '))
                .contains("12–13", "From the sun: 2.00 kWh", "To the battery: 2.00 kWh");
    }

    @Test
    void aFileWithExportAsksForItsSchemeUntilOneIsPicked() throws TimeoutException {
        openPage(Cases.sheet(ENEA).withMeter(prosumersYear()));
        CaseModel model = workspace.model();
        waitUntil(() -> model.fault("prosumer").isPresent());
        interact(() -> model.set(PlanInputs.BATTERY_KWH.id(), "5"));
        assertThat(texts(".stale-banner .label")).singleElement().asString().contains("export");

        pick("#prosumer", "rcem");
        awaitVerdict("A 5 kWh battery");
        assertThat(texts(".stale-banner .label")).isEmpty();
        assertThat(texts(".fault")).isEmpty();
    }

    @Test
    void thePlanReachesTheBillOnlyOnceTicked() {
        openPage(Cases.sheet(ESTIMATE + "roof-kwp=5"));
        assertThat(workspace.model().evaluation().current().orElseThrow().bill().ledger())
                .isNull();
        clickOn("#payoff-plan-on-bill");
        assertThat(workspace.model().evaluation().current().orElseThrow().bill().ledger())
                .isNotNull();
    }

    @Test
    void aPageLeftInMidWorkFinishesOnItsReturn() throws TimeoutException {
        openPage(Cases.sheet(ESTIMATE + "roof-kwp=5"));
        awaitVerdict("Panels of 5 kWp");
        ToggleButton adviser = lookup(".choice-adviser").query();
        interact(() -> {
            workspace.model().set(PlanInputs.ROOF_KWP.id(), "7");
            adviser.fire();
        });
        clickOn(".choice-payoff");
        awaitVerdict("Panels of 7 kWp");
        assertThat(awaitSizes()).hasSize(66);
    }
}
