package pl.taryfik.ui.common;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.taryfik.background.Background;
import pl.taryfik.background.BackgroundTask;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.cases.topics.Topics;

/**
 * A result worked out from the open case in the background. The last one stays on show while the next is on its way,
 * or while the case cannot give one. One computation runs at a time, and the next takes the case as it is by then.
 */
public final class Analysis<T> {
    /** Dimming a result for less than this would only make it blink. */
    private static final Duration NOTICEABLE = Duration.ofMillis(300);

    private final Context context;
    private final CaseModel model;
    private final Background background;
    private final BackgroundTask task;
    private final Function<Evaluation, T> compute;
    private Consumer<T> onResult = any -> {};
    private Runnable onState = () -> {};
    private @Nullable T result;
    private @Nullable InputException ownFault;
    private boolean stale;
    /** Counts the computations that have ended, so that a timer knows whether its own is still running. */
    private int ended;

    /** {@code compute} runs on another thread, so it may read its argument and nothing of the window. */
    public Analysis(Context context, Function<Evaluation, T> compute) {
        this.context = context;
        this.model = context.model();
        this.background = context.workspace().background();
        this.task = new BackgroundTask(background);
        this.compute = compute;
    }

    /**
     * Follows the case while the page shows.
     *
     * @param state runs whenever the case, the result, the fault or the staleness may have changed
     * @param display is given each new result, after {@code state} has run
     */
    public void watch(Runnable state, Consumer<T> display) {
        onState = state;
        onResult = display;
        context.onRelease(this::stop);
        context.watchCase(this::follow);
    }

    public Optional<T> result() {
        return Optional.ofNullable(result);
    }

    /** Why there is no current result: the case's own fault, or one that only this analysis finds. */
    public @Nullable InputException fault() {
        return model.evaluation().fault() != null ? model.evaluation().fault() : ownFault;
    }

    /** Whether the user should see that the result is not the present case's. */
    public boolean isStale() {
        return stale;
    }

    private void follow(Evaluation evaluation) {
        if (evaluation.fault() != null) {
            stop();
            stale = true;
            ownFault = null;
            result = evaluation.result() == null ? null : result;
        } else if (!task.isRunning()) {
            start(evaluation);
        }
        onState.run();
    }

    private void start(Evaluation evaluation) {
        int before = ended;
        task.run(() -> compute.apply(evaluation), found -> take(evaluation, found), e -> refuse(evaluation, e));
        background.after(
                NOTICEABLE,
                () -> background.deliver(() -> {
                    if (ended == before) {
                        stale = true;
                        onState.run();
                    }
                }));
    }

    private void stop() {
        task.cancel();
        ended++;
    }

    /** A result that the case has overtaken is still newer than the one on show, as while a slider is dragged. */
    private void take(Evaluation evaluation, T found) {
        ended++;
        result = found;
        ownFault = null;
        stale &= !isCurrent(evaluation);
        onState.run();
        onResult.accept(found);
        catchUp(evaluation);
    }

    /** A fault that only this analysis finds is marked at its field too. */
    private void refuse(Evaluation evaluation, InputException fault) {
        ended++;
        if (isCurrent(evaluation)) {
            ownFault = Topics.located(fault);
            stale = true;
            model.analysisFaultsProperty().set(Map.of(ownFault.field(), ownFault));
            onState.run();
        } else {
            catchUp(evaluation);
        }
    }

    private void catchUp(Evaluation done) {
        if (!isCurrent(done)) {
            follow(model.evaluation());
        }
    }

    @SuppressWarnings("ReferenceEquality") // Every change makes a new one, and comparing their contents is slow.
    private boolean isCurrent(Evaluation evaluation) {
        return evaluation == model.evaluation();
    }
}
