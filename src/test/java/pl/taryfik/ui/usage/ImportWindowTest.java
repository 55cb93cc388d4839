package pl.taryfik.ui.usage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import org.junit.jupiter.api.Test;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.cases.topics.UsageMode;
import pl.taryfik.io.meter.MappingStore;
import pl.taryfik.testing.WindowTest;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Widgets;

/** Importing through the real window. */
class ImportWindowTest extends WindowTest {
    private static final String UNKNOWN = "czas;moc\n2025-06-02 00:15;2\n2025-06-02 00:30;1\n2025-06-02 00:45;3\n";

    private void openText(String text) throws IOException {
        Path file = Files.writeString(appFolder.resolve("data.csv"), text);
        interact(() ->
                windowParts.meters().open(new Context(workspace), listWindows().get(0), List.of(file)));
    }

    private void await(String query, String text) throws TimeoutException {
        waitUntil(() -> lookup(query)
                .tryQueryAs(Labeled.class)
                .filter(label -> label.getText().contains(text))
                .isPresent());
    }

    private void press(String query) {
        interact(() -> lookup(query).queryAs(ButtonBase.class).fire());
    }

    @Test
    void pastedCellsAreSummedUpAndTheirGapsFilledOnRequest() throws TimeoutException {
        open(workspace.model().sheet().with(UsageInputs.USAGE, UsageMode.PROFILE.id()));
        interact(() -> Widgets.copy("Data\tWartość kWh\tRodzaj\n02.06.2025 01:00\t0,5\tpobór\n"));
        press("#profile-paste");
        await("#profile-total", "0.500 kWh");
        assertThat(text("#profile-extent")).isEqualTo("02.06.2025, 1 interval of 60 min");
        assertThat(text("#profile-details")).isEqualTo("Layout: Tauron data. Billed: import.");
        assertThat(texts("#profile-warnings .notice"))
                .containsExactly("23 intervals are missing: 02.06.2025 01:00–00:00.");

        press("#profile-fill");
        await("#profile-total", "12.000 kWh");
        press("#profile-fill");
        assertThat(text("#profile-total")).isEqualTo("0.500 kWh");
    }

    @Test
    void exportAloneJoinsTheImportThatIsLoaded() throws IOException, TimeoutException {
        String export = "Data;Wartość kWh;Rodzaj\n2025-06-02 1:00;0,2;oddanie\n2025-06-02 2:00;0,7;oddanie\n";
        openText(export);
        await("#import-fault", "only energy fed into the grid");
        press("#import-close");
        openText(export.replace("oddanie", "pobór").replace("0,7", "0,1"));
        await("#profile-total", "0.300 kWh");

        openText(export);

        await("#profile-details", "Exported: 0.900 kWh");
        assertThat(text("#profile-total")).isEqualTo("0.300 kWh");
    }

    @Test
    void aFailedOrCancelledImportLeavesTheCaseAlone() throws IOException, TimeoutException {
        CaseSheet before = workspace.model().sheet();
        openText("start,kwh\n2025-06-02 00:00,x");
        await("#import-fault", "data.csv: row 2");
        press("#import-close");
        openText(UNKNOWN);
        await("#mapper-outcome", "kW or kWh");
        press("#import-close");

        assertThat(workspace.model().sheet()).isSameAs(before);
        assertThat(listWindows()).hasSize(1);
    }

    @Test
    void theMapperPreviewsRemembersAndCanBeReopened() throws IOException, TimeoutException {
        openText(UNKNOWN);
        await("#mapper-outcome", "kW or kWh");
        assertThat(lookup("#import-accept").queryButton().isDisabled()).isTrue();
        pick("#mapper-unit", "kw");
        pick("#mapper-stamp", "end");
        await("#mapper-outcome", "1.500 kWh");
        assertThat(lookup("#mapper-preview").queryTableView().getItems().get(0))
                .isEqualTo(List.of("02.06.2025 00:00–00:15", "0.500"));
        press("#import-accept");
        await("#profile-total", "1.500 kWh");

        openText(UNKNOWN + "2025-06-02 01:00;2");
        await("#profile-total", "2.000 kWh");

        press("#profile-remap");
        await("#mapper-outcome", "2.000 kWh");
        pick("#mapper-unit", "kwh");
        await("#mapper-outcome", "8.000 kWh");
        press("#import-accept");
        await("#profile-total", "8.000 kWh");
    }

    @Test
    void severalColumnsCanBeTicked() throws IOException, TimeoutException {
        openText("Od;Pobór T1 kWh;Pobór T2 kWh\n2025-06-02 00:00;1;2");
        await("#mapper-outcome", "the column of values");
        tick(1);
        await("#mapper-outcome", "1.000 kWh");
        tick(2);
        await("#mapper-outcome", "3.000 kWh");
        assertThat(text("#mapper-value-column")).isEqualTo("Pobór T1 kWh + Pobór T2 kWh");
        press("#import-close");
    }

    private void tick(int column) {
        interact(() -> {
            CheckMenuItem item = (CheckMenuItem) lookup("#mapper-value-column")
                    .queryAs(MenuButton.class)
                    .getItems()
                    .get(column);
            item.setSelected(true);
            item.fire();
        });
    }

    @Test
    void knownFilesCanBeAddedUpAndGivenAClock() throws IOException, TimeoutException {
        List<Path> files = List.of(
                Files.writeString(appFolder.resolve("a.csv"), "start;kwh\n2025-06-02 23:00;1"),
                Files.writeString(appFolder.resolve("b.csv"), "start;kwh\n2025-06-02 23:00;2"));
        interact(() ->
                windowParts.meters().open(new Context(workspace), listWindows().get(0), files));
        await("#profile-total", "2.000 kWh");
        press("#profile-remap");
        await("#mapper-outcome", "2.000 kWh");
        pick("#mapper-add-files", "add");
        pick("#mapper-time-zone", "winter");
        await("#mapper-outcome", "3.000 kWh · 03.06.2025");
        press("#import-accept");
        await("#profile-total", "3.000 kWh");
    }

    @Test
    void aKnownLayoutAsksOnlyWhatItLeavesOpen() throws IOException, TimeoutException {
        openText("start,kwh\n01/02/2025 00:00,1");
        await("#mapper-outcome", "day or month first");
        pick("#mapper-date-order", "day-first");
        await("#mapper-outcome", "01.02.2025");
        press("#import-accept");
        await("#profile-extent", "01.02.2025");
        assertThat(MappingStore.in(appFolder).file()).doesNotExist();
    }
}
