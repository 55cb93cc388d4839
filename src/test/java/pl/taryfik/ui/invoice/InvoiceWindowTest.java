package pl.taryfik.ui.invoice;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.billing.ExtraLine;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Money;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.WindowTest;
import pl.taryfik.ui.common.Page;

class InvoiceWindowTest extends WindowTest {
    private static final String CASE =
            "sale=enea-2007 distribution=enea-2007 area=I group=G12 phases=3 from=2007-01-01 to=2007-02-28 kwh.day=310 kwh.night=240";

    @Test
    void oneClickAppliesTheCauseOfADifference() {
        open(Cases.sheet(CASE));
        open(Page.INVOICE);
        enter("#amount-gross", "203,79");
        assertThat(text("#audit-verdict")).isEqualTo("The invoice is 5.24 zł lower than this calculation.");

        clickOn(".cause");
        assertThat(workspace.model().sheet().get(TariffInputs.AREA)).isEqualTo("V");
        assertThat(text("#audit-verdict")).contains("agrees to the grosz");

        enter("#amount-gross", "999");
        assertThat(text("#audit-obstacle")).startsWith("None of the usual causes");
    }

    @Test
    void aPaperInvoiceTypedLineByLineLeadsToAComplaint() {
        open(
                Cases.sheet(
                        "sale=enea-2009-g group=G11 from=2009-05-01 to=2009-05-31 kwh.all-day=300 own-price sale-price.G11.all-day=0,25"));
        open(Page.INVOICE);
        enter("#amount-energy-all-day-1", "85");
        assertThat(text("#read-energy-all-day-1 .gap")).isEqualTo("+10.00 zł");
        assertThat(texts("#write-complaint")).isEmpty();

        enter("#amount-gross", "103,70");
        assertThat(text("#audit-verdict")).contains("12.20 zł too high");
        assertThat(texts("#write-complaint")).hasSize(1);

        push(KeyCode.TAB).push(KeyCode.F2);
        enter("#row-quantity", "340");
        assertThat(text(".why")).as("before the rate is given").startsWith("Due: 300");
        enter("#row-rate", "0,25");
        push(KeyCode.ENTER);
        assertThat(text(".why")).contains("counts 340");
    }

    @Test
    void aBillSetAsideExplainsTheNextOne() {
        open(Cases.sheet(CASE));
        open(Page.INVOICE);
        clickOn(".choice-change").clickOn("#set-aside");
        enter("#kwh-day", "620");
        enter("#kwh-night", "480");

        assertThat(text("#change-verdict")).contains("rose by 189.90 zł", "amount used (+155.65 zł)");
    }

    @Test
    void theLaterBillMayComeFirstAndEitherMayBeEdited() {
        ExtraLine visit = new ExtraLine(
                Localized.of("Visit"), Localized.of(""), Money.of(BigDecimal.TEN), false, "", "", "", null, "");
        open(Cases.sheet("sale=enea-2009-g group=G11 vat=0 from=2009-05-01 to=2009-05-31 kwh.all-day=300")
                .withExtras(List.of(visit)));
        open(Page.INVOICE);
        clickOn(".choice-change").clickOn("#set-aside");
        assertThat(workspace.model().sheet().extras()).isEmpty();
        assertThat(text("#change-verdict")).startsWith("Set aside");

        interact(() -> workspace
                .model()
                .apply(Map.of("from", "2009-03-01", "to", "2009-03-31", "kwh.all-day", "100", "customer", "no. 17")));
        // 200 × 0.2392, and the visit.
        assertThat(text("#change-verdict")).contains("rose by 57.84 zł");

        clickOn("Edit the later bill");
        assertThat(workspace.model().sheet().extras()).containsExactly(visit);
        assertThat(workspace.model().sheet().get("customer")).isEqualTo("no. 17");
        enter("#kwh-all-day", "200");
        assertThat(text("#change-verdict")).contains("rose by 33.92 zł");
        assertThat(text("#edit-other")).isEqualTo("Edit the earlier bill");
    }
}
