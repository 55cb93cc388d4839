package pl.taryfik.ui.common;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import pl.taryfik.text.Texts;

/**
 * What a view and its view model are built with. Listeners added through it are released together, and those of a
 * hidden page wait until it shows.
 */
public final class Context {
    private final Workspace workspace;
    private final Texts texts;
    private final List<Runnable> releases;
    private final ObservableValue<Boolean> shown;

    public Context(Workspace workspace) {
        this(workspace, Texts.in(workspace.language().get()), new ArrayList<>(), new SimpleBooleanProperty(true));
    }

    private Context(Workspace workspace, Texts texts, List<Runnable> releases, ObservableValue<Boolean> shown) {
        this.workspace = workspace;
        this.texts = texts;
        this.releases = releases;
        this.shown = shown;
    }

    /** For a part of the window that is not always on show. */
    public Context shownWhile(ObservableValue<Boolean> condition) {
        return new Context(
                workspace,
                texts,
                releases,
                Bindings.createBooleanBinding(() -> shown.getValue() && condition.getValue(), shown, condition));
    }

    public Workspace workspace() {
        return workspace;
    }

    public CaseModel model() {
        return workspace.model();
    }

    public Texts texts() {
        return texts;
    }

    public String text(String key, Object... arguments) {
        return texts.get(key, arguments);
    }

    /** Runs the action now, and again after any source changes. */
    public void watch(Runnable action, ObservableValue<?>... sources) {
        AtomicBoolean due = new AtomicBoolean(true);
        Runnable catchUp = () -> {
            if (shown.getValue() && due.getAndSet(false)) {
                action.run();
            }
        };
        listen(shown, catchUp);
        for (ObservableValue<?> source : sources) {
            listen(source, () -> {
                due.set(true);
                catchUp.run();
            });
        }
        catchUp.run();
    }

    /** Runs the action now, and again whenever the case has been evaluated anew. */
    public void watchCase(Consumer<Evaluation> action) {
        watch(() -> action.accept(model().evaluation()), model().evaluationProperty());
    }

    /** Tells whenever the page appears or goes, so that it can stop its own work. A released page has gone. */
    public void watchShown(Consumer<Boolean> action) {
        listen(shown, () -> action.accept(shown.getValue()));
        releases.add(() -> action.accept(false));
    }

    public void onRelease(Runnable action) {
        releases.add(action);
    }

    public void release() {
        releases.forEach(Runnable::run);
        releases.clear();
    }

    private void listen(ObservableValue<?> source, Runnable action) {
        ChangeListener<Object> listener = (observable, before, after) -> action.run();
        source.addListener(listener);
        releases.add(() -> source.removeListener(listener));
    }
}
