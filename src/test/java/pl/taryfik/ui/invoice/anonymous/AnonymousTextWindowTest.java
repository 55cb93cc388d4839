package pl.taryfik.ui.invoice.anonymous;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import javafx.print.PrinterJob;
import javafx.scene.control.TextArea;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import pl.taryfik.invoices.Invoices;
import pl.taryfik.testing.WindowTest;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.export.Dialogs;

class AnonymousTextWindowTest extends WindowTest {
    private record Choosing(Path file, List<String> refusals) implements Dialogs {
        @Override
        public Optional<Path> target(String suggestedName, String extension) {
            return Optional.of(file);
        }

        @Override
        public Optional<PrinterJob> printerJob() {
            return Optional.empty();
        }

        @Override
        public void refuse(String reason) {
            refusals.add(reason);
        }
    }

    private TextArea shown(Dialogs dialogs) throws TimeoutException {
        Window owner = listWindows().get(0);
        String invoice = Invoices.text(Invoices.HOUSEHOLD);
        interact(() -> AnonymousTextWindow.show(new Context(workspace), owner, invoice, window -> dialogs));
        waitUntil(() -> lookup("#anonymous-text").tryQuery().isPresent());
        return lookup("#anonymous-text").query();
    }

    @Test
    void whatIsSavedIsWhatTheUserSawAndEdited() throws IOException, TimeoutException {
        Choosing dialogs = new Choosing(appFolder.resolve("faktura.txt"), new ArrayList<>());
        TextArea area = shown(dialogs);
        assertThat(area.getText()).contains("405,30", "G12").doesNotContain("Przykład");
        assertThat(texts("#anonymous-changed")).isEmpty();

        interact(() -> area.setText(area.getText().replace("G12", "Xxx")));
        clickOn("#import-close");
        String edited = shown(dialogs).getText();
        clickOn("#anonymous-save");
        assertThat(text("#anonymous-outcome")).contains("faktura.txt");
        assertThat(Files.readAllLines(dialogs.file())).isEqualTo(edited.lines().toList());
        assertThat(edited).doesNotContain("G12");

        Files.writeString(dialogs.file(), "Notatki");
        clickOn("#anonymous-save");
        assertThat(dialogs.refusals()).singleElement().asString().contains("not overwritten");
        assertThat(dialogs.file()).hasContent("Notatki");
    }
}
