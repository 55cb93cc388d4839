package pl.taryfik.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.prices.PriceStore;
import pl.taryfik.testing.PseFiles;
import pl.taryfik.testing.WindowTest;

class PriceWindowTest extends WindowTest {
    private final ScriptedPrompts prompts = new ScriptedPrompts();
    private MainWindow window;

    @Override
    protected void show(Stage stage) {
        window = new MainWindow(stage, workspace, prompts);
        window.show();
    }

    private void openPrices(String... days) throws IOException, TimeoutException {
        Path file = Files.writeString(appFolder.resolve("rce.csv"), PseFiles.csv(days));
        interact(() -> window.opener().open(List.of(file)));
        waitUntil(() -> !window.document().banners().isEmpty());
    }

    @Test
    void anOpenedPriceFileIsKeptForTheNextProsumer() throws IOException, TimeoutException {
        openPrices("2026-03-02", "2026-03-03");
        assertThat(workspace.model().sheet().values())
                .isEqualTo(Bundled.example().values());
        assertThat(PriceStore.in(appFolder).load().days()).hasSize(2);

        Path meter = Files.writeString(appFolder.resolve("meter.csv"), PseFiles.meterDay());
        interact(() -> window.opener().open(List.of(meter)));
        waitUntil(() -> workspace.model().sheet().meter() != null);
        interact(() -> workspace.model().set("prosumer", "rce"));
        assertThat(text("#price-days")).contains("the whole period");

        prompts.toSave = appFolder.resolve("a.taryfik");
        interact(() -> window.document().save());
        interact(() -> workspace.model().set("phases", "1"));
        interact(() -> workspace.model().set("phases", "3"));
        assertThat(window.document().modified().get()).isFalse();
    }

    @Test
    void aNewHouseholdCaseHasTheKeptPricesForItsSellersOffer() throws IOException, TimeoutException {
        openPrices("2026-03-02", "2026-03-03");
        prompts.toSave = appFolder.resolve("a.taryfik");
        interact(() -> window.document().save());

        interact(() -> window.document().create());

        assertThat(workspace.model().sheet().prices().days()).hasSize(2);
        assertThat(window.document().modified().get()).isFalse();
    }

    @Test
    void aMeterFileThatComesBeforeTheGroupSaysThatItIsLoaded() throws IOException, TimeoutException {
        interact(() -> window.document().create());
        Path meter = Files.writeString(appFolder.resolve("meter.csv"), PseFiles.meterDay());

        interact(() -> window.opener().open(List.of(meter)));

        waitUntil(() -> !window.document().banners().isEmpty());
        assertThat(window.document().banners().get(0).notice().message().key()).isEqualTo("importing.awaits-group");
    }

    @Test
    void keptPricesReachADynamicPriceWhoseLimitsAreAskedOnlyThen() throws IOException, TimeoutException {
        openPrices("2026-03-02", "2026-03-03");
        assertThat(workspace.model().evaluation().form().asks("price-floor")).isFalse();

        interact(() -> workspace.model().set("sale-margin", "0,1"));

        assertThat(workspace.model().evaluation().form().asks("price-floor")).isTrue();
        assertThat(workspace.model().sheet().prices().days()).hasSize(2);
        assertThat(workspace
                        .model()
                        .evaluation()
                        .current()
                        .orElseThrow()
                        .bill()
                        .contract()
                        .dynamic())
                .isTrue();
    }

    @Test
    void aDamagedStoreIsToldOfAndThePricesStillCount() throws IOException, TimeoutException {
        Path store = Files.writeString(PriceStore.in(appFolder).file(), "{");
        openPrices("2026-03-02");
        interact(() -> workspace.model().set("prosumer", "rce"));

        assertThat(window.document().banners())
                .extracting(banner -> banner.notice().message().key())
                .containsExactly("prices.read", "prices.store-damaged");
        assertThat(workspace.model().sheet().prices().days()).hasSize(1);
        assertThat(store).hasContent("{");
    }
}
