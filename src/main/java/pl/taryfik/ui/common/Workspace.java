package pl.taryfik.ui.common;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.text.Language;

/**
 * What outlives a change of language: the case, the user's folder, and the state of the window.
 *
 * @param clock tells today's date
 * @param tariffToCopy an id that the Tariffs tab takes up and clears
 */
public record Workspace(
        CaseModel model,
        Path appFolder,
        Clock clock,
        ObjectProperty<Language> language,
        BooleanProperty dark,
        ObjectProperty<Page> page,
        StringProperty tariffToCopy) {
    public static Workspace of(CaseModel model, Path appFolder, Clock clock, Language language) {
        return new Workspace(
                model,
                appFolder,
                clock,
                new SimpleObjectProperty<>(language),
                new SimpleBooleanProperty(),
                new SimpleObjectProperty<>(Page.BILL),
                new SimpleStringProperty(""));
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
