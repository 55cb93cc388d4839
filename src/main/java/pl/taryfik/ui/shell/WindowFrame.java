package pl.taryfik.ui.shell;

import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import pl.taryfik.io.settings.Preferences;

/** Puts the window where it last stood, as far as today's screens allow, and notes where it goes. */
final class WindowFrame {
    static final int WIDTH = 1280;
    static final int HEIGHT = 720;

    private static final int LEAST_WIDTH = 900;
    private static final int LEAST_HEIGHT = 480;
    private static final int TITLE_BAR = 40;

    private final Stage stage;
    private Rectangle2D normal = Rectangle2D.EMPTY;

    WindowFrame(Stage stage) {
        this.stage = stage;
    }

    void restore(Preferences.@Nullable Frame last) {
        Rectangle2D screen = screenOf(last).getVisualBounds();
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        if (last != null || screen.getWidth() < WIDTH + TITLE_BAR || screen.getHeight() < HEIGHT + TITLE_BAR) {
            normal = fitted(last, screen);
            stage.setX(normal.getMinX());
            stage.setY(normal.getMinY());
            stage.setWidth(normal.getWidth());
            stage.setHeight(normal.getHeight());
            stage.setMaximized(last != null && last.maximized());
        }
        // The system reports a new size before it says that the window is maximized, so each change is let settle.
        PauseTransition settling = new PauseTransition(Duration.millis(300));
        settling.setOnFinished(event -> note());
        Stream.of(stage.xProperty(), stage.yProperty(), stage.widthProperty(), stage.heightProperty())
                .forEach(side -> side.addListener((property, before, after) -> settling.playFromStart()));
    }

    Preferences.Frame current() {
        note();
        return new Preferences.Frame(
                (int) normal.getMinX(),
                (int) normal.getMinY(),
                (int) normal.getWidth(),
                (int) normal.getHeight(),
                stage.isMaximized());
    }

    /** The remembered or the usual size, wholly on the screen. */
    static Rectangle2D fitted(Preferences.@Nullable Frame last, Rectangle2D screen) {
        double width = Math.min(last == null ? WIDTH : Math.max(last.width(), LEAST_WIDTH), screen.getWidth());
        double height = Math.min(last == null ? HEIGHT : Math.max(last.height(), LEAST_HEIGHT), screen.getHeight());
        double x = last == null ? screen.getMinX() + (screen.getWidth() - width) / 2 : last.x();
        double y = last == null ? screen.getMinY() : last.y();
        return new Rectangle2D(
                Math.max(screen.getMinX(), Math.min(x, screen.getMaxX() - width)),
                Math.max(screen.getMinY(), Math.min(y, screen.getMaxY() - height)),
                width,
                height);
    }

    private void note() {
        if (!stage.isMaximized()
                && !stage.isIconified()
                && !stage.isFullScreen()
                && stage.getWidth() > 0
                && stage.getHeight() > 0) {
            normal = new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight());
        }
    }

    private static Screen screenOf(Preferences.@Nullable Frame last) {
        return Screen.getScreens().stream()
                .filter(screen -> last != null
                        && screen.getBounds().contains(last.x() + last.width() / 2.0, last.y() + last.height() / 2.0))
                .findFirst()
                .orElse(Screen.getPrimary());
    }
}
