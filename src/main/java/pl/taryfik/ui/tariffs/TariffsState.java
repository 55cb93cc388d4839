package pl.taryfik.ui.tariffs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.io.usertariffs.TariffDraft;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Workspace;

/** Where the user is in the tab. It outlives the views, so that a change of language loses no draft. */
public final class TariffsState {
    final StringProperty selected = new SimpleStringProperty("");
    final StringProperty part = new SimpleStringProperty("rates");
    final ObjectProperty<Filter> filter = new SimpleObjectProperty<>(Filter.AT_FIRST);
    final ObjectProperty<Optional<TariffDraft>> draft = new SimpleObjectProperty<>(Optional.empty());

    /** What came of the last action. */
    final ObjectProperty<Optional<Notice>> outcome = new SimpleObjectProperty<>(Optional.empty());

    /** The user's tariff as it was when the draft was opened; null for a draft of a new one. */
    @Nullable
    JsonNode edited;

    private boolean storing;

    public TariffsState(CaseModel model) {
        model.onCaseClosed(this::forgetCase);
    }

    private void forgetCase() {
        if (draft.get().isEmpty()) {
            outcome.set(Optional.empty());
            filter.set(Filter.AT_FIRST);
            selected.set("");
        }
    }

    /**
     * Changes the user's tariffs in the background. A second click is ignored until that ends. The result holds the open
     * case's own tariffs too, so it is dropped if another case has opened; a draft then stays, and can be saved again.
     */
    <T> void store(Workspace workspace, Supplier<T> change, Consumer<T> onDone, Consumer<InputException> onFault) {
        if (storing) {
            return;
        }
        storing = true;
        ReadOnlyIntegerProperty caseNumber = workspace.model().caseNumberProperty();
        int begunIn = caseNumber.get();
        workspace
                .newTask()
                .write(
                        change,
                        result -> {
                            storing = false;
                            if (caseNumber.get() == begunIn) {
                                onDone.accept(result);
                            }
                        },
                        fault -> {
                            storing = false;
                            onFault.accept(fault);
                        });
    }

    /** Whether anything would be lost by closing the draft. */
    public boolean draftTouched() {
        return draft.get().filter(TariffDraft::touched).isPresent();
    }
}
