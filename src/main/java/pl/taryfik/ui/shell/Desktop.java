package pl.taryfik.ui.shell;

import java.util.logging.Logger;
import javafx.application.Application;

/** Starts JavaFX. It is no {@link Application} itself, so that the command line never loads the toolkit. */
public final class Desktop {
    // Held here, since the logging framework keeps loggers only weakly.
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Desktop() {}

    public static void open(String[] args) {
        // JavaFX runs from the class path on purpose, and would say so at every start.
        JAVAFX_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        Preload.started();
        Application.launch(TaryfikApp.class, args);
    }
}
