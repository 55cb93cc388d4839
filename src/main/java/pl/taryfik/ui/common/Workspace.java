package pl.taryfik.ui.common;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import pl.taryfik.background.Background;
import pl.taryfik.background.BackgroundTask;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.text.Language;

/**
 * What outlives a change of language: the case, the user's folder, and the state of the window.
 *
 * @param clock tells today's date
 * @param tariffToCopy an id that the Tariffs tab takes up and clears
 * @param importedFiles the meter files read since the start, which no download may replace
 * @param outcome what came of the last export, for the window to tell
 */
public record Workspace(
        CaseModel model,
        Background background,
        Path appFolder,
        Clock clock,
        ObjectProperty<Language> language,
        BooleanProperty dark,
        ObjectProperty<Page> page,
        StringProperty tariffToCopy,
        Set<Path> importedFiles,
        ObjectProperty<Optional<Message>> outcome) {
    public static Workspace of(CaseModel model, Background background, Path appFolder, Clock clock, Language language) {
        return new Workspace(
                model,
                background,
                appFolder,
                clock,
                new SimpleObjectProperty<>(language),
                new SimpleBooleanProperty(),
                new SimpleObjectProperty<>(Page.BILL),
                new SimpleStringProperty(""),
                ConcurrentHashMap.newKeySet(),
                new SimpleObjectProperty<>(Optional.empty()));
    }

    public BackgroundTask newTask() {
        return new BackgroundTask(background);
    }

    /** Tells it in a banner, also where the same has been told before. */
    public void report(Message message) {
        outcome.set(Optional.empty());
        outcome.set(Optional.of(message));
    }

    /** Opens the Tariffs tab on a new successor of this tariff. */
    public void copyTariff(String id) {
        tariffToCopy.set(id);
        page.set(Page.TARIFFS);
    }

    public LocalDate today() {
        return LocalDate.ofInstant(clock.instant(), Warsaw.ZONE);
    }
}
