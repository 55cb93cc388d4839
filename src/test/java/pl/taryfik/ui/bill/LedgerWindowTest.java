package pl.taryfik.ui.bill;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.ProsumerCases;
import pl.taryfik.testing.WindowTest;

class LedgerWindowTest extends WindowTest {
    @Test
    void theBillLeadsWithWhatIsDueAndTheDepositExplainsItself() {
        open(Cases.sheet(ProsumerCases.DEPOSIT));
        assertThat(text("#total")).isEqualTo("275.08 zł");
        assertThat(text("#credit")).contains("422.52 zł", "147.44 zł");

        clickOn("#credit");
        assertThat(text("#explanation")).contains("does not pay the network");
        assertThat(text("#working")).contains("art. 4b");
    }

    @Test
    void theLedgerFollowsTheCaseAndLeavesWithThePanels() {
        assertThat(onShow(lookup(".choice-ledger").query())).isFalse();
        open(Cases.sheet(ProsumerCases.DEPOSIT + " deposit=400"));
        clickOn(".choice-ledger");
        assertThat(text("#ledger-closing")).isEqualTo("307.52 zł");
        assertThat(text("#ledger-expiry")).contains("147.44 zł", "30.06.2027");

        interact(() -> workspace.model().set("deposit", "500"));
        assertThat(text("#ledger-closing")).isEqualTo("407.52 zł");

        open(Cases.sheet(ProsumerCases.BANK));
        clickOn(".choice-ledger");
        assertThat(text("#ledger-closing")).isEqualTo("0.8 kWh");

        open(Cases.sheet("sale=enea-2009-g group=G12w from=2009-03-01 to=2009-04-30 kwh.peak=200 kwh.off-peak=300"));
        assertThat(onShow(lookup(".choice-ledger").query())).isFalse();
        assertThat(text("#total")).isEqualTo("133.21 zł");
        assertThat(onShow(lookup("#credit").query())).isFalse();
    }
}
