package pl.taryfik.ui.tariffs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.control.ButtonBase;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.invoice.Filling;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.testing.NextYear;
import pl.taryfik.testing.WindowTest;
import pl.taryfik.ui.common.Page;

class SuccessorOfferTest extends WindowTest {
    private void drop(Invoice invoice) {
        open(CaseSheet.of(Filling.of(workspace.model().library(), invoice)));
        open(Page.INVOICE);
    }

    private void press(String query) {
        interact(lookup(query).queryAs(ButtonBase.class)::fire);
    }

    @Test
    void oneButtonKeepsTheRatesAndALinkShowsThem() {
        drop(NextYear.spring(NextYear.G12));
        assertThat(text("#successor-text")).contains("Tauron Dystrybucja", "group G12", "3 phases");

        press("#successor-keep");

        assertThat(text("#successor-text")).contains("Tauron Dystrybucja 2027, Tauron 2027");
        assertThat(workspace.model().evaluation().current().orElseThrow().bill().gross())
                .hasToString("429.70");
        press("#successor-see");
        assertThat(text("#tariff-title")).isEqualTo("Tauron Dystrybucja 2027");
        assertThat(texts(".trust")).contains("read from an invoice", "carried over");
    }

    @Test
    void aMarketPriceIsLeftOutAndACoveredInvoiceGetsNoOffer() {
        drop(NextYear.spring(NextYear.G12 + "trade-fee - 2 19.00"));
        press("#successor-keep");
        assertThat(TariffStore.in(appFolder).storedIds()).containsExactly("own-tauron-dystrybucja-2027");

        drop(NextYear.invoice("G12", "2026-03-01", "2026-04-30", NextYear.G12));
        assertThat(texts("#successor-text")).isEmpty();
    }

    @Test
    void aFolderThatCannotBeWrittenIsNamedAndTheOfferStays() throws IOException {
        Files.writeString(appFolder.resolve("tariffs"), "");
        drop(NextYear.spring(NextYear.G12));

        press("#successor-keep");

        assertThat(texts("#successor-offer .notice-warning"))
                .singleElement()
                .asString()
                .contains("tariffs");
        assertThat(texts("#successor-keep")).hasSize(1);
    }
}
