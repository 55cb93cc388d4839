package pl.taryfik.ui.desk;

import javafx.scene.layout.StackPane;
import pl.taryfik.ui.common.Context;

/** A tab. */
public final class DeskView extends StackPane {
    public DeskView(Context context) {}
}
