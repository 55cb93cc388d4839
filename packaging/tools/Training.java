import java.io.Writer;
import java.nio.file.Path;
import javafx.application.Platform;
import javafx.scene.control.TabPane;
import javafx.stage.Window;
import pl.taryfik.Main;
import pl.taryfik.cli.Cli;

/** Makes a bill, opens the window and visits its tabs, so that the JVM can list the classes that this loads. */
final class Training {
    private static final String BILL =
            "bill --sale enea-2007 --group G11 --from 2007-01-01 --to 2007-01-31 --kwh all-day=100";

    public static void main(String[] args) throws InterruptedException {
        Cli.run(BILL.split(" "), Writer.nullWriter(), Writer.nullWriter(), Path.of(System.getProperty("taryfik.home")));
        Thread window = new Thread(() -> Main.main(new String[0]));
        window.start();
        // The thread dies at once where there is no display.
        for (int step = 0; step < 120 && window.isAlive(); step++) {
            window.join(step == 0 ? 3000 : 700);
            try {
                Platform.runLater(Training::nextTab);
            } catch (IllegalStateException e) {
                System.out.println("No toolkit yet: " + e.getMessage());
            }
        }
        System.exit(0);
    }

    private static void nextTab() {
        if (!Window.getWindows().isEmpty()
                && Window.getWindows().get(0).getScene().lookup(".tab-pane") instanceof TabPane tabs) {
            if (tabs.getSelectionModel().getSelectedIndex() == tabs.getTabs().size() - 1) {
                Runtime.getRuntime().halt(0);
            }
            tabs.getSelectionModel().selectNext();
        }
    }
}
