package pl.taryfik.ui.common;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.text.Texts;

/** Says what keeps a result from being current, and dims the result while that lasts. */
public final class StaleBanner extends HBox {
    public static final double DIMMED = 0.4;

    private final Context context;
    private final Node result;
    private final Label text = Widgets.paragraph("");

    public StaleBanner(Context context, Node result) {
        this.context = context;
        this.result = result;
        text.setGraphic(new FontIcon(Feather.EDIT_3));
        getStyleClass().add("stale-banner");
        getChildren().add(text);
        setMinHeight(USE_PREF_SIZE);
    }

    /** A slow analysis only dims its last result, so that the page does not jump. With none, it says that it is at work. */
    public void display(Analysis<?> analysis, boolean hasResult) {
        display(analysis.fault(), hasResult);
        if (analysis.isStale() && analysis.fault() == null) {
            result.setOpacity(DIMMED);
            Widgets.show(this, !hasResult);
            pseudoClassStateChanged(Styles.STATE_ACCENT, true);
            text.setText(context.text("window.working"));
        }
    }

    /** {@code hasResult} tells whether an earlier result is there to stay on show. */
    public void display(@Nullable InputException fault, boolean hasResult) {
        Widgets.show(this, fault != null);
        Widgets.show(result, hasResult);
        result.setOpacity(fault == null ? 1 : DIMMED);
        if (fault != null) {
            Texts texts = context.texts();
            pseudoClassStateChanged(Styles.STATE_ACCENT, fault.isMissing());
            String place =
                    Topics.find(fault.field()).map(input -> name(input) + " — ").orElse("");
            text.setText((hasResult ? texts.get("window.stale") + " " : "")
                    + place
                    + (fault.isMissing() && fault.concerns(Subject.ZONE_VALUE)
                            ? texts.get("input.missing")
                            : texts.of(fault.reason())));
        }
    }

    /** The input's name, with its zone where it has one. */
    private String name(Input<?> input) {
        String item = input.key().substring(input.key().lastIndexOf('.') + 1);
        Optional<Zone> zone =
                input.keyed() ? context.model().library().catalog().zone(item) : Optional.empty();
        return context.texts().of(zone.<Input<?>>map(input::of).orElse(input).label());
    }
}
