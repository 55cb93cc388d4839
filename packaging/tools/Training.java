package pl.taryfik;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.scene.control.TabPane;
import javafx.stage.Window;
import pl.taryfik.cli.Cli;

/** Does what a start usually does, so that the JVM can record it. Its arguments are "command", "window" or both. */
final class Training {
    private static final List<String> COMMANDS = List.of(
            "bill --sale enea-2007 --distribution enea-2007 --area V --group G12 --phases 3 --from 2007-01-01"
                    + " --to 2007-02-28 --kwh day=310 --kwh night=240 --lang pl",
            "bill --sale tauron --distribution tauron-dystrybucja --group G11 --phases 1 --from 2026-05-01"
                    + " --to 2026-06-30 --kwh all-day=300 --annual-kwh 1800 --lang en --json",
            "bill --sale enea --distribution enea-operator --group G12 --phases 3 --from 2025-12-01"
                    + " --to 2026-01-31 --kwh day=320 --kwh night=190 --lang en");

    private Training() {}

    public static void main(String[] args) {
        if (List.of(args).contains("command")) {
            for (String command : COMMANDS) {
                if (Cli.run(command.split(" ")) != 0) {
                    System.exit(1);
                }
            }
        }
        if (List.of(args).contains("window")) {
            Tour.open();
        }
        System.exit(0);
    }

    /** A class of its own, so that training for commands loads nothing of JavaFX. */
    private static final class Tour {
        static void open() {
            // On a thread of its own, since it would wait for ever where the toolkit cannot start.
            Thread visitor = new Thread(Tour::visitTabs);
            visitor.setDaemon(true);
            visitor.start();
            try {
                Main.main(new String[0]);
            } catch (RuntimeException e) {
                System.out.println("No window: " + e.getMessage());
            }
        }

        private static void visitTabs() {
            while (true) {
                LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
                try {
                    Platform.runLater(Tour::nextTab);
                } catch (IllegalStateException e) {
                    System.out.println("No toolkit yet: " + e.getMessage());
                }
            }
        }

        private static void nextTab() {
            if (!Window.getWindows().isEmpty()
                    && Window.getWindows().get(0).getScene().lookup(".tab-pane") instanceof TabPane tabs) {
                if (tabs.getSelectionModel().getSelectedIndex()
                        == tabs.getTabs().size() - 1) {
                    Platform.exit();
                }
                tabs.getSelectionModel().selectNext();
            }
        }
    }
}
