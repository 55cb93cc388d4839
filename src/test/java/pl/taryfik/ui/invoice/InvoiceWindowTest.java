package pl.taryfik.ui.invoice;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pl.taryfik.cases.Field;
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
        enter("#invoice-total", "203,79");
        assertThat(text("#invoice-verdict")).isEqualTo("The invoice is 5.24 zł lower than this calculation.");

        clickOn(".cause");
        assertThat(workspace.model().sheet().get(Field.AREA)).isEqualTo("V");
        assertThat(text("#invoice-verdict")).contains("agrees to the grosz");

        enter("#invoice-total", "999");
        assertThat(text("#invoice-detail")).startsWith("None of the usual causes");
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
}
