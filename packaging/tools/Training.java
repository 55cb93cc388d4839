import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.TabPane;
import javafx.stage.Window;
import pl.taryfik.Main;
import pl.taryfik.cli.Cli;

/** Makes a bill, reads its PDF, opens the window and visits its tabs, so that the JVM can list the classes that this loads. */
final class Training {
    private static final String BILL =
            "bill --sale enea-2007 --group G11 --from 2007-01-01 --to 2007-01-31 --kwh all-day=100";

    public static void main(String[] args) {
        Path home = Path.of(System.getProperty("taryfik.home"));
        String pdf = home.resolveSibling("bill.pdf").toString();
        String[] bill = Stream.concat(Stream.of(BILL.split(" ")), Stream.of("--pdf", pdf))
                .toArray(String[]::new);
        Cli.run(bill, Writer.nullWriter(), Writer.nullWriter(), home);
        // Whether or not it passes for an invoice, reading it loads the classes that an invoice needs.
        Cli.run(new String[] {"invoice", pdf}, Writer.nullWriter(), Writer.nullWriter(), home);
        // On a thread of its own, since it would wait for ever where the toolkit cannot start.
        Thread visitor = new Thread(Training::visitTabs);
        visitor.setDaemon(true);
        visitor.start();
        try {
            Main.main(new String[0]);
        } catch (RuntimeException e) {
            System.out.println("No window: " + e.getMessage());
        }
        System.exit(0);
    }

    private static void visitTabs() {
        while (true) {
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
            try {
                Platform.runLater(Training::nextTab);
            } catch (IllegalStateException e) {
                System.out.println("No toolkit yet: " + e.getMessage());
            }
        }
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
