package pl.taryfik.ui.tariffs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.io.usertariffs.TariffDraft;
import pl.taryfik.ui.common.CaseModel;

/** Where the user is in the tab. It outlives the views, so that a change of language loses no draft. */
final class TariffsState implements CaseModel.Lasting {
    final StringProperty selected = new SimpleStringProperty("");
    final StringProperty part = new SimpleStringProperty("rates");
    final ObjectProperty<Filter> filter = new SimpleObjectProperty<>(Filter.AT_FIRST);
    final ObjectProperty<Optional<TariffDraft>> draft = new SimpleObjectProperty<>(Optional.empty());

    /** What came of the last action. */
    final ObjectProperty<Optional<Notice>> outcome = new SimpleObjectProperty<>(Optional.empty());

    /** The user's tariff as it was when the draft was opened; null for a draft of a new one. */
    @Nullable
    JsonNode edited;

    private TariffsState() {}

    static TariffsState of(CaseModel model) {
        return model.kept(TariffsState.class, TariffsState::new);
    }

    @Override
    public void forgetCase() {
        if (draft.get().isEmpty()) {
            outcome.set(Optional.empty());
            filter.set(Filter.AT_FIRST);
            selected.set("");
        }
    }

    /** Whether anything would be lost by closing the draft. */
    boolean draftTouched() {
        return draft.get().filter(TariffDraft::touched).isPresent();
    }
}
