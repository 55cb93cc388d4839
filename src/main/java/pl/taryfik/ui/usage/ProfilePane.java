package pl.taryfik.ui.usage;

import javafx.scene.layout.VBox;
import pl.taryfik.ui.common.Context;

/** The part of the case's form that takes meter files and shows what was understood of them. */
public final class ProfilePane extends VBox {
    public ProfilePane(Context context) {}
}
