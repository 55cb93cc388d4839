package pl.taryfik.ui.bill;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.WindowTest;
import pl.taryfik.text.Language;
import pl.taryfik.ui.common.Choice;
import pl.taryfik.ui.common.Picker;

class BillWindowTest extends WindowTest {
    @Test
    void aClerkTypesABillAndReadsOutALine() {
        pick("#distribution", "enea-2007");
        assertThat(workspace.model().sheet().get(TariffInputs.SALE)).isEqualTo("enea-2007");
        assertThat(texts(".fault")).isEmpty();
        assertThat(texts(".stale-banner .label")).singleElement().asString().contains("area");
        pick("#area", "V");
        enter("#from", "1.1.2007");
        enter("#to", "2007-02-28");
        doubleClickOn("#kwh-day").write("310");
        enter("#kwh-night", "240");

        assertThat(text("#total")).isEqualTo("203.79 zł");
        clickOn("Variable network charge, day");
        assertThat(text("#explanation")).contains("310 kWh × 0.1756 zł/kWh", "54.44 zł");
        assertThat(text("#working")).contains("0.1400 plus 0.0356", "clause 10.5.2");
    }

    @Test
    void aBadNumberIsMarkedAndKeptWhileTheLastBillStays() {
        String before = text("#total");
        clickOn("#kwh-day").type(KeyCode.END).write("x");

        assertThat(texts(".fault")).containsExactly("\"320x\" is not a number.");
        assertThat(lookup("#kwh-day").queryTextInputControl().getText()).isEqualTo("320x");
        assertThat(text("#total")).isEqualTo(before);
        assertThat(onShow(lookup(".stale-banner").query())).isTrue();
    }

    @Test
    void onlyTheFieldsThatTheRatesNeedAreShown() {
        assertThat(lookup("#power").tryQuery()).isEmpty();
        pick("#distribution", "spomasz-2018");

        assertThat(lookup("#power").tryQuery()).isPresent();
        assertThat(lookup("#phases").tryQuery()).isEmpty();
        assertThat(lookup("#group").<Picker>query().getItems())
                .extracting(Choice::value)
                .containsExactly("C11", "C21", "C22a");
    }

    @Test
    void changingTheLanguageKeepsWhatWasTyped() {
        enter("#kwh-day", "1 234,5");
        interact(() -> workspace.language().set(Language.PL));

        assertThat(lookup("#kwh-day").queryTextInputControl().getText()).isEqualTo("1 234,5");
        assertThat(text("#explanation")).contains("1 235 kWh", "opłata wynosi");
    }

    @Test
    void theTableEndsWithNetVatAndGross() {
        open(
                Cases.sheet(
                        "sale=enea-2007 distribution=enea-2007 area=V group=G12 phases=3 from=2007-01-01 to=2007-02-28 kwh.day=310 kwh.night=240"));
        TableView<BillViewModel.Row> table = lookup("#lines").query();
        assertThat(table.getItems().stream().map(row -> row.amount().replace('\u00a0', ' ')))
                .endsWith("167.04 zł", "36.75 zł", "203.79 zł");
    }

    @Test
    void twoNoticesShowBeforeTheFoldAndAnUnusualFigureLeads() {
        open(Cases.sheet("sale=enea-2009-g group=G11 from=2010-01-01 to=2010-01-31 kwh.all-day=200000"));
        assertThat(texts(".notice")).hasSize(2);
        assertThat(texts(".notice")).anyMatch(notice -> notice.contains("unusual"));
        clickOn("Show 1 more note");
        assertThat(texts(".notice")).hasSize(3);
    }
}
