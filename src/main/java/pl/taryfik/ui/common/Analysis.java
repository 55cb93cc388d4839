package pl.taryfik.ui.common;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.cases.topics.Topics;

/** A result derived from the open case, which stays on show, stale, while the case cannot give a new one. */
public final class Analysis<T> {
    private final CaseModel model;
    private final Function<Evaluation, T> compute;
    private @Nullable T result;
    private @Nullable InputException fault;

    public Analysis(CaseModel model, Function<Evaluation, T> compute) {
        this.model = model;
        this.compute = compute;
    }

    /** A fault that only this analysis finds is marked at its field too. */
    public void refresh() {
        fault = model.evaluation().fault();
        if (fault != null) {
            result = model.evaluation().result() == null ? null : result;
            return;
        }
        try {
            result = compute.apply(model.evaluation());
        } catch (InputException e) {
            fault = Topics.located(e);
            model.analysisFaultsProperty().set(Map.of(fault.field(), fault));
        }
    }

    public Optional<T> result() {
        return Optional.ofNullable(result);
    }

    public @Nullable InputException fault() {
        return fault;
    }
}
