package pl.taryfik.ui.tariffs;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.TextField;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Inputs;

/** Ties controls to a draft. Those of one set are dropped together. */
record DraftFields(Context context, EditorViewModel viewModel, List<Runnable> updates) {

    DraftFields(Context context, EditorViewModel viewModel) {
        this(context, viewModel, new ArrayList<>());
    }

    TextField bound(String key, TextField input) {
        input.setId("editor" + key.replace('/', '-'));
        input.setText(viewModel.text(key));
        Inputs.entered(input).addListener((property, before, text) -> viewModel.set(key, text));
        return input;
    }

    /** Has this run after every change of the draft. */
    void follow(Runnable update) {
        updates.add(update);
    }

    void update() {
        updates.forEach(Runnable::run);
    }
}
