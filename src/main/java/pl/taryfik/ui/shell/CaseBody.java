package pl.taryfik.ui.shell;

import javafx.css.PseudoClass;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.QuestionRows;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.common.Workspace;
import pl.taryfik.ui.contract.CaseFormView;

/** The form and the tabs. They are built anew for each case, so that no view keeps anything of the last customer. */
final class CaseBody extends HBox {
    private static final double FORM_WIDTH = 350;
    private static final PseudoClass FOCUS_VISIBLE = PseudoClass.getPseudoClass("focus-visible");

    private final Context context;
    private final ScrollPane form;
    private final PageTabs tabs;

    CaseBody(Workspace workspace, WindowParts parts) {
        context = new Context(workspace);
        form = Widgets.scrolling(new CaseFormView(context, parts.meters(), parts.prices()));
        form.getStyleClass().add("sidebar");
        form.setMinWidth(FORM_WIDTH);
        form.setPrefWidth(FORM_WIDTH);
        tabs = new PageTabs(context, parts);
        getChildren().addAll(form, Widgets.growing(tabs));
        setMinHeight(0);
        // JavaFX marks the focus as visible only after Tab and the arrows, so a jump sets the mark itself.
        tabs.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                tabs.pseudoClassStateChanged(FOCUS_VISIBLE, false);
            }
        });
    }

    void release() {
        context.release();
    }

    /** Goes to the group where only that is left to pick, and else to the top of the form. */
    void focusForm() {
        CaseSheet sheet = context.model().sheet();
        boolean asksGroup = !sheet.has(TariffInputs.GROUP)
                && (sheet.has(TariffInputs.DISTRIBUTION) || sheet.has(TariffInputs.SALE));
        // A scroll pane's content joins the scene only with its skin.
        if (form.getSkin() == null) {
            form.applyCss();
        }
        form.setVvalue(0);
        form.getContent()
                .lookup("#" + QuestionRows.nodeId((asksGroup ? TariffInputs.GROUP : TariffInputs.DISTRIBUTION).id()))
                .requestFocus();
    }

    /** Moves the focus from the form to the tabs, or back. */
    void switchSide() {
        if (form.isFocusWithin()) {
            tabs.requestFocus();
            tabs.pseudoClassStateChanged(FOCUS_VISIBLE, true);
        } else {
            focusForm();
        }
    }
}
