package pl.taryfik.ui.shell;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Locale;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import pl.taryfik.text.Language;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.common.Workspace;
import pl.taryfik.ui.contract.CaseFormView;

/** The one window: the case on the left and its consequences on the right, rebuilt when the language changes. */
public final class MainWindow {
    private static final double FORM_WIDTH = 350;

    private final Stage stage;
    private final Workspace workspace;
    private final Scene scene = new Scene(new Pane(), 1280, 720);
    private Context context;

    public MainWindow(Stage stage, Workspace workspace) {
        this.stage = stage;
        this.workspace = workspace;
        this.context = new Context(workspace);
    }

    public void show() {
        applyTheme();
        workspace.dark().addListener((property, before, after) -> applyTheme());
        workspace.language().addListener((property, before, after) -> {
            context.release();
            context = new Context(workspace);
            build();
        });
        scene.getStylesheets()
                .add(requireNonNull(Widgets.class.getResource("taryfik.css")).toExternalForm());
        build();
        stage.setTitle("Taryfik");
        stage.setMinWidth(900);
        stage.setMinHeight(480);
        stage.setScene(scene);
        stage.show();
    }

    private void applyTheme() {
        Application.setUserAgentStylesheet(
                (workspace.dark().get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    }

    private void build() {
        // Calendars and JavaFX's own menus take their words from the default locale.
        Locale.setDefault(workspace.language().get() == Language.PL ? Language.PL.locale() : Locale.UK);
        ScrollPane form = Widgets.scrolling(new CaseFormView(context));
        form.getStyleClass().add("sidebar");
        form.setMinWidth(FORM_WIDTH);
        form.setPrefWidth(FORM_WIDTH);
        scene.setRoot(new BorderPane(
                new HBox(form, Widgets.growing(new PageTabs(context))), new Menus(context), null, null, null));
    }
}
