package pl.taryfik.ui.shell;

import java.time.Clock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.desk.Desk;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.PageInputs;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.ui.common.CaseModel;

/** The case's earlier states. A run of typing in one field is one step. */
final class UndoModel {
    private static final int MOST_STEPS = 200;
    private static final long PAUSE_MILLIS = 3000;

    /** Stands for any of the invoice's fields; leaving one for another ends the step. */
    private static final String INVOICE_FIGURE = "invoice";

    private final CaseModel model;
    private final Clock clock;
    private final Deque<CaseSheet> past = new ArrayDeque<>();
    private final Deque<CaseSheet> future = new ArrayDeque<>();
    private final BooleanProperty canUndo = new SimpleBooleanProperty();
    private final BooleanProperty canRedo = new SimpleBooleanProperty();
    private CaseSheet current;
    private String typingIn = "";
    private long typedAt;
    private boolean travelling;

    UndoModel(CaseModel model, Clock clock) {
        this.model = model;
        this.clock = clock;
        this.current = model.sheet();
        model.sheetProperty().addListener((property, before, after) -> changed(model.sheet()));
    }

    ReadOnlyBooleanProperty canUndo() {
        return canUndo;
    }

    ReadOnlyBooleanProperty canRedo() {
        return canRedo;
    }

    void undo() {
        travel(past, future);
    }

    void redo() {
        travel(future, past);
    }

    /** Ends a run of typing. */
    void endStep() {
        typingIn = "";
    }

    void clear() {
        past.clear();
        future.clear();
        endStep();
        publish();
    }

    private void changed(CaseSheet sheet) {
        CaseSheet before = current;
        current = sheet;
        if (travelling || sheet.equals(before)) {
            return;
        }
        String key = typedKey(before, sheet);
        if (key.isEmpty() || !key.equals(typingIn) || clock.millis() - typedAt > PAUSE_MILLIS) {
            past.push(before);
        } else if (sheet.equals(past.peek())) {
            past.pop();
            key = "";
        }
        if (past.size() > MOST_STEPS) {
            past.removeLast();
        }
        typingIn = key;
        typedAt = clock.millis();
        future.clear();
        publish();
    }

    /** The one text field that differs; empty for any other change. */
    private String typedKey(CaseSheet before, CaseSheet after) {
        if (before.withInvoice(after.invoice()).equals(after)) {
            return wholeRows(before) == wholeRows(after) ? INVOICE_FIGURE : "";
        }
        return Stream.concat(before.values().keySet().stream(), after.values().keySet().stream())
                .filter(key -> !before.get(key).equals(after.get(key)))
                .findFirst()
                .filter(key -> before.with(Map.of(key, after.get(key))).equals(after))
                .filter(key -> input(key, after).filter(UndoModel::isTyped).isPresent())
                .orElse("");
    }

    private static long wholeRows(CaseSheet sheet) {
        return sheet.invoice() == null
                ? 0
                : sheet.invoice().printed().rows().stream()
                        .filter(PrintedRow::isItemised)
                        .count();
    }

    private Optional<Input<?>> input(String key, CaseSheet sheet) {
        return key.startsWith(PageInputs.DESK.key(""))
                ? Desk.of(model.library(), sheet).input(key)
                : Topics.find(key);
    }

    private static boolean isTyped(Input<?> field) {
        return field.kind() != Input.Kind.CHOICE && field.kind() != Input.Kind.FLAG;
    }

    private void travel(Deque<CaseSheet> from, Deque<CaseSheet> to) {
        if (from.isEmpty()) {
            return;
        }
        CaseSheet target = from.pop();
        to.push(model.sheet());
        travelling = true;
        try {
            model.edit(sheet -> target);
        } finally {
            travelling = false;
            endStep();
            publish();
        }
    }

    private void publish() {
        canUndo.set(!past.isEmpty());
        canRedo.set(!future.isEmpty());
    }
}
