package pl.taryfik.ui.zones;

import javafx.scene.layout.StackPane;
import pl.taryfik.ui.common.Context;

/** A tab. */
public final class ZonesView extends StackPane {
    public ZonesView(Context context) {}
}
