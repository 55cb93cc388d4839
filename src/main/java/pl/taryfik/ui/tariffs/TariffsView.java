package pl.taryfik.ui.tariffs;

import javafx.scene.layout.StackPane;
import pl.taryfik.ui.common.Context;

/** A tab. */
public final class TariffsView extends StackPane {
    public TariffsView(Context context) {}
}
