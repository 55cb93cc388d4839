package pl.taryfik.ui.shell;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import pl.taryfik.io.casefile.CaseFiles;

/** Cases double-clicked on macOS, which sends them as events to the one running program and never as arguments. */
final class FinderCases {
    private static final Duration RETRY = Duration.millis(200);

    private List<Path> waiting = List.of();
    private @Nullable Consumer<List<Path>> opener;

    /** JavaFX 21 has no public API for these events, and its own is out of reach where it runs as a module. */
    void listen() {
        if (!Platform.class.getModule().isNamed()) {
            Handler.install(this);
        }
    }

    /** Takes the case that the program was started for, if there is just one. */
    Optional<Path> takeLaunched() {
        return waiting.size() == 1 ? Optional.of(take().get(0)) : Optional.empty();
    }

    void forwardTo(Consumer<List<Path>> target) {
        opener = target;
        deliver();
    }

    // Started from a terminal, a program is also sent its own arguments, such as the jar's name.
    private void received(String[] names) {
        List<Path> cases =
                Stream.of(names).map(Path::of).filter(CaseFiles::isCase).toList();
        if (!cases.isEmpty()) {
            waiting = cases;
            Platform.runLater(this::deliver);
        }
    }

    private void deliver() {
        if (opener == null || waiting.isEmpty()) {
            return;
        }
        if (Platform.isNestedLoopRunning()) {
            // An open dialog is asking about the present case, so that must stay until it is answered.
            PauseTransition pause = new PauseTransition(RETRY);
            pause.setOnFinished(event -> Platform.runLater(this::deliver));
            pause.play();
        } else {
            opener.accept(take());
        }
    }

    private List<Path> take() {
        List<Path> taken = waiting;
        waiting = List.of();
        return taken;
    }

    /** Passes on the two events that the toolkit's own handler acts on. */
    private static final class Handler extends Application.EventHandler {
        private final FinderCases cases;
        private final Application.EventHandler toolkit;

        private Handler(FinderCases cases, Application.EventHandler toolkit) {
            this.cases = cases;
            this.toolkit = toolkit;
        }

        // A new handler is at once sent the files that the program was started for.
        static void install(FinderCases cases) {
            Application glass = Application.GetApplication();
            glass.setEventHandler(new Handler(cases, glass.getEventHandler()));
        }

        @Override
        public void handleOpenFilesAction(Application glass, long time, String[] files) {
            cases.received(files);
        }

        @Override
        public void handleQuitAction(Application glass, long time) {
            toolkit.handleQuitAction(glass, time);
        }

        @Override
        public boolean handleThemeChanged(String theme) {
            return toolkit.handleThemeChanged(theme);
        }
    }
}
