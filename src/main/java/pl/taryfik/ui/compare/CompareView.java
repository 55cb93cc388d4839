package pl.taryfik.ui.compare;

import javafx.scene.layout.StackPane;
import pl.taryfik.ui.common.Context;

/** A tab. */
public final class CompareView extends StackPane {
    public CompareView(Context context) {}
}
