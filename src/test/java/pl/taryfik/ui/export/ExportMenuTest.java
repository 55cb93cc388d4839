package pl.taryfik.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.print.PrinterJob;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.taryfik.io.report.Compared;
import pl.taryfik.io.report.Handout;
import pl.taryfik.io.report.Statement;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.WindowTest;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Widgets;

class ExportMenuTest extends WindowTest {
    private final List<String> refusals = new CopyOnWriteArrayList<>();
    private Path folder;
    private List<MenuItem> items;

    @BeforeEach
    void buildTheMenu() {
        folder = appFolder;
        Dialogs dialogs = new Dialogs() {
            @Override
            public Optional<Path> target(String suggestedName, String extension) {
                return Optional.of(folder.resolve(suggestedName + "." + extension));
            }

            @Override
            public Optional<PrinterJob> printerJob() {
                return Optional.empty();
            }

            @Override
            public void refuse(String reason) {
                refusals.add(reason);
            }
        };
        Context context = new Context(workspace);
        interact(() -> items =
                ExportMenu.items(context, new Exports(context, listWindows().get(0), dialogs)));
    }

    @Test
    void eachItemHandsOverTheBillOrSaysWhyNot() throws Exception {
        Path csv = appFolder.resolve("statement_2026-03-01_2026-04-30.csv");
        fire("csv");
        waitUntil(() -> Files.exists(csv));
        assertThat(Files.readString(csv))
                .contains(text("#total").replace(" zł", "").replace('.', ','));

        waitUntil(() -> workspace.outcome().get().isPresent());
        assertThat(texts(".banner-text")).containsExactly("The statement is saved as " + csv);

        fire("copy");
        assertThat(texts(".banner-text")).containsExactly("The bill is copied to the clipboard.");
        interact(() -> assertThat(Clipboard.getSystemClipboard().getString()).contains("\t320\tkWh\t"));

        fire("print");
        folder = appFolder.resolve("gone");
        fire("pdf");
        waitUntil(() -> refusals.size() == 2);
        assertThat(refusals.get(0)).contains("no printer");
        assertThat(refusals.get(1)).contains("gone", ".pdf");
        enter("#kwh-day", "1");
        assertThat(texts(".banner-text")).isEmpty();
    }

    @Test
    void aStaleBillIsNeverExported() {
        interact(() -> Widgets.copy("before"));
        enter("#kwh-day", "x");

        assertThat(items).allMatch(MenuItem::isDisable);
        fire("copy");
        interact(() -> assertThat(Clipboard.getSystemClipboard().getString()).isEqualTo("before"));
        enter("#kwh-day", "1");
        assertThat(items).noneMatch(MenuItem::isDisable);
    }

    @Test
    void printedPagesKeepWithinThePaper() {
        Texts texts = Texts.in(Language.PL);
        Statement statement = Statement.of(
                Cases.LIBRARY,
                workspace.model().evaluation().sheet().read(),
                texts,
                new Handout(LocalDate.of(2026, 12, 20), Compared.ADVICE, "długa notatka ".repeat(900)));

        interact(() -> assertThat(PaperPages.of(statement, texts, 487, 734))
                .hasSizeGreaterThan(3)
                .allSatisfy(page -> {
                    assertThat(page.getLayoutBounds().getMaxY()).isLessThanOrEqualTo(734.5);
                    // The space at which a line wraps may hang over the edge.
                    assertThat(page.getLayoutBounds().getMaxX()).isLessThanOrEqualTo(487 + 4);
                }));
    }

    private void fire(String id) {
        interact(() -> items.stream()
                .filter(item -> item.getId().equals("export-" + id))
                .forEach(MenuItem::fire));
    }
}
