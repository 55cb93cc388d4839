package pl.taryfik.ui.export;

import java.nio.file.Path;
import java.util.Optional;
import javafx.print.PrinterJob;

/** What an export asks of the user and of the system. */
public interface Dialogs {
    /** Where to write a file of this kind; empty if the user backs out. */
    Optional<Path> target(String suggestedName, String extension);

    /** Empty where the system has no printer. */
    Optional<PrinterJob> printerJob();

    void refuse(String reason);
}
