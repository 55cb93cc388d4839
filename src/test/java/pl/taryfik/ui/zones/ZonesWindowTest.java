package pl.taryfik.ui.zones;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.topics.PowerInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.WindowTest;
import pl.taryfik.ui.common.Page;

class ZonesWindowTest extends WindowTest {
    @Test
    void aClerkAsksByTypingClickingAndArrowKeysAlsoWithoutABill() {
        open(Cases.sheet("sale=enea-2007 group=G12 from=2007-01-01 to=2007-02-28 kwh.day=310 kwh.night=240"));
        open(Page.ZONES);

        enter("#zone-date", "17.7.2007");
        enter("#zone-time", "22:30");
        assertThat(text("#zone-verdict")).isEqualTo("Day: 0.2424 zł/kWh with VAT");

        enter("#zone-time", "25");
        assertThat(texts(".fault")).singleElement().asString().contains("from 0:00 to 23:59");

        clickOn("#zone-year");
        assertThat(texts(".fault")).isEmpty();
        assertThat(text("#zone-why")).containsPattern("\\.0[67]\\.2007 at 1[12]:00");

        enter("#zone-date", "31.12.2007");
        enter("#zone-time", "21");
        enter("#kwh-day", "x");
        interact(() -> lookup("#zone-year").query().requestFocus());
        type(KeyCode.RIGHT, KeyCode.DOWN);
        assertThat(text("#zone-verdict")).isEqualTo("Night");
        assertThat(text("#zone-why")).contains("01.01.2008 at 22:00", "New Year's Day");
    }

    @Test
    void aHouseholderWithReadingsIsLedToAnEstimate() {
        open(Page.ZONES);
        clickOn(".choice-months");
        assertThat(onShow(lookup("#usage-empty").query())).isTrue();

        clickOn("#use-estimate");
        enter("#estimate", "3000");
        interact(() -> workspace.model().apply(Map.of("from", "", "to", "")));

        assertThat(texts("#usage-caveat")).singleElement().asString().contains("an estimate");
        assertThat(text("#months-verdict")).startsWith("3 000 kWh");
        clickOn(".choice-rhythm");
        assertThat(text("#rhythm-verdict")).contains("on working days", "on days off");
    }

    @Test
    void anHourOfExcessPowerIsFoundAndExempted() {
        LoadProfile june = Cases.profile(
                "2007-06-01",
                "2007-06-30",
                15,
                time -> time.getDayOfMonth() == 5 && time.getHour() == 23 && time.getMinute() == 15 ? 15_000 : 5000);
        open(Cases.sheet("distribution=enea-2007 area=V group=C21 power=50 check-power=yes")
                .withMeter(MeterData.of("june", june)));
        open(Page.ZONES);
        clickOn(".choice-timeline");
        assertThat(text("#timeline-summary")).isEqualTo("01.06.2007–30.06.2007: 14 410 kWh");

        clickOn("#excess-next");
        assertThat(text("#excess"))
                .isEqualTo("Excess 1 of 1: Tuesday 05.06.2007, 23:00–00:00, 10 kW above the contracted 50 kW.");
        moveTo("#timeline");
        assertThat(text("#timeline .chart-tip")).contains("05.06.2007", "5 kWh ×");

        clickOn("#excess-exempt");
        assertThat(workspace.model().sheet().get(PowerInputs.EXEMPT)).isEqualTo("05.06.2007 23-24");
        assertThat(text("#excess")).startsWith("No hour is charged");
        clickOn("#excess-undo");
        assertThat(text("#excess")).startsWith("1 hour is charged");

        clickOn("#timeline").type(KeyCode.PAGE_DOWN);
        assertThat(text("#timeline-summary")).startsWith("06.06.2007–07.06.2007");
        type(KeyCode.HOME);
        assertThat(text("#timeline-summary")).startsWith("01.06.2007–30.06.2007");
    }
}
