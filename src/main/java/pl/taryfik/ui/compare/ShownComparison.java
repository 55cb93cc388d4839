package pl.taryfik.ui.compare;

import javafx.scene.Node;
import pl.taryfik.io.report.Compared;
import pl.taryfik.ui.common.CaseModel;

/** Which comparison the Compare tab shows, so that an export can hold the same. */
public final class ShownComparison {
    private Compared compared = Compared.ADVICE;

    private ShownComparison() {}

    public static ShownComparison of(CaseModel model) {
        return model.kept(ShownComparison.class, ShownComparison::new);
    }

    public Compared compared() {
        return compared;
    }

    /** Takes this comparison whenever the view is put on show. */
    Node follow(Node view, Compared shown) {
        view.parentProperty().addListener((property, before, parent) -> {
            if (parent != null) {
                compared = shown;
            }
        });
        return view;
    }
}
