package pl.taryfik.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Message;

/** What opening and saving ask of the user. */
interface Prompts {
    /** What to do with unsaved work. */
    enum Answer {
        SAVE,
        DISCARD,
        CANCEL
    }

    /** A case, invoices or meter files; empty if the user backs out. */
    List<Path> filesToOpen(@Nullable Path folder);

    List<Path> invoicesToOpen(@Nullable Path folder);

    Optional<Path> fileToSave(@Nullable Path folder, String suggestedName);

    Answer unsaved(Message question);

    boolean mayReplace(Message question);

    /** For work that cannot be saved as it stands. */
    boolean mayDiscard(Message question);

    void refuse(Message reason);
}
