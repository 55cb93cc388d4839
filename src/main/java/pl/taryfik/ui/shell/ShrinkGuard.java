package pl.taryfik.ui.shell;

import javafx.animation.PauseTransition;
import javafx.collections.ListChangeListener;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/**
 * Under some X11 window managers, Openbox among them, JavaFX 21 shrinks each new resizable window to its least size
 * and may drop it in the corner. So a window's least size is its whole size while it opens, and it is moved back.
 */
final class ShrinkGuard {
    private static final Duration PLACING = Duration.seconds(0.5);
    private static final Duration OPENING = Duration.seconds(1.5);

    private ShrinkGuard() {}

    static void install() {
        if (!System.getProperty("os.name").startsWith("Linux")) {
            return;
        }
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            while (change.next()) {
                for (Window window : change.getAddedSubList()) {
                    if (window instanceof Stage stage && stage.isResizable()) {
                        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> hold(stage));
                    }
                }
            }
        });
    }

    private static void hold(Stage stage) {
        double width = stage.getMinWidth();
        double height = stage.getMinHeight();
        stage.setMinWidth(stage.getWidth());
        stage.setMinHeight(stage.getHeight());
        double x = stage.getX();
        double y = stage.getY();
        after(PLACING, () -> {
            if (!stage.isMaximized() && stage.getX() == 0 && stage.getY() == 0) {
                stage.setX(x);
                stage.setY(y);
            }
        });
        after(OPENING, () -> {
            stage.setMinWidth(width);
            stage.setMinHeight(height);
        });
    }

    private static void after(Duration delay, Runnable action) {
        PauseTransition pause = new PauseTransition(delay);
        pause.setOnFinished(event -> action.run());
        pause.play();
    }
}
