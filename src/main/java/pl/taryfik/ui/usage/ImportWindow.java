package pl.taryfik.ui.usage;

import atlantafx.base.theme.Styles;
import javafx.animation.PauseTransition;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.common.Workspace;

/** The small window of an import: its progress, its questions, or why it failed. A quick import never shows it. */
final class ImportWindow {
    private static final int PATIENCE_MILLIS = 300;

    /** Holds the listeners of what is on show, which go when that does. */
    private final Context context;

    private final Window owner;
    private final ImportModel model;
    private final Runnable askAgain;
    private final PauseTransition patience = new PauseTransition(javafx.util.Duration.millis(PATIENCE_MILLIS));
    private @Nullable Stage stage;

    ImportWindow(Workspace workspace, Window owner, ImportModel model, Runnable askAgain) {
        this.context = new Context(workspace);
        this.owner = owner;
        this.model = model;
        this.askAgain = askAgain;
    }

    void follow() {
        patience.setOnFinished(event -> show(progress(), 400));
        model.phase().addListener((property, before, after) -> update());
        update();
    }

    private void update() {
        patience.stop();
        context.release();
        hide();
        switch (model.phase().get()) {
            case READING -> patience.playFromStart();
            case ASKING -> ask();
            case FAILED -> show(failure(), 480);
            case CLOSED -> {}
        }
    }

    private Region progress() {
        ProgressBar bar = new ProgressBar();
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setAccessibleText(context.text("importing.reading"));
        bar.progressProperty().bind(model.progress());
        return Widgets.page(
                Widgets.label(context.text("importing.reading")),
                bar,
                Widgets.row(Widgets.spacer(), closing("importing.cancel")));
    }

    private Region failure() {
        Label reason = Widgets.paragraph(model.message().get());
        reason.setId("import-fault");
        Button close = closing("importing.close");
        close.setDefaultButton(true);
        close.setAccessibleHelp(reason.getText());
        HBox buttons = Widgets.row(Widgets.spacer(), close);
        if (model.usedRemembered()) {
            buttons.getChildren().add(0, Widgets.link(context.text("importing.change-mapping"), () -> {
                model.cancel();
                askAgain.run();
            }));
        }
        return Widgets.page(
                Widgets.paragraph(context.text("importing.failed"), "verdict"),
                reason,
                Widgets.paragraph(context.text("importing.untouched"), Styles.TEXT_MUTED),
                buttons);
    }

    private void ask() {
        MapperView mapper = new MapperView(context, model);
        Button accept = Widgets.button(context.text("importing.accept"), Feather.CHECK, model::start);
        accept.setId("import-accept");
        accept.setDefaultButton(true);
        accept.disableProperty().bind(model.acceptable().not());
        ScrollPane scroll = Widgets.growing(Widgets.scrolling(mapper));
        boolean columns = model.question().get().orElseThrow().mapsColumns();
        scroll.setPrefHeight(Math.min(columns ? 540 : 380, owner.getHeight() - 100));
        show(Widgets.page(scroll, Widgets.row(Widgets.spacer(), accept, closing("importing.cancel"))), 820);
        mapper.focusOpenQuestion();
    }

    private Button closing(String key) {
        Button button = Widgets.button(context.text(key), Feather.X, model::cancel);
        button.setId("import-close");
        button.setCancelButton(true);
        return button;
    }

    private void show(Region content, double width) {
        content.setPrefWidth(width);
        Scene scene = new Scene(content);
        scene.getStylesheets().setAll(owner.getScene().getStylesheets());
        Stage next = new Stage();
        next.initOwner(owner);
        next.initModality(Modality.WINDOW_MODAL);
        next.setTitle(context.text("importing.title"));
        next.setScene(scene);
        next.setOnCloseRequest(event -> model.cancel());
        content.applyCss();
        content.setPrefHeight(content.prefHeight(width));
        next.setX(owner.getX() + (owner.getWidth() - width) / 2);
        next.setY(owner.getY() + Math.max(0, owner.getHeight() - content.getPrefHeight()) / 3);
        stage = next;
        next.show();
    }

    private void hide() {
        if (stage != null) {
            stage.hide();
            stage = null;
        }
    }
}
