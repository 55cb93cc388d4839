package pl.taryfik.ui.common;

import atlantafx.base.theme.Styles;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.text.Texts;

/** The small modal window of a job: its progress, a question or its failure, one at a time. */
public final class JobWindow {
    private static final int PATIENCE_MILLIS = 300;

    private final Texts texts;
    private final Window owner;
    private final String title;
    private final Runnable cancel;
    private final PauseTransition patience = new PauseTransition(javafx.util.Duration.millis(PATIENCE_MILLIS));
    private @Nullable Stage stage;

    /** {@code cancel} runs when the user closes the window. */
    public JobWindow(Texts texts, Window owner, String title, Runnable cancel) {
        this.texts = texts;
        this.owner = owner;
        this.title = title;
        this.cancel = cancel;
    }

    /** Only after a moment, so that a quick job never shows it. */
    public void showProgress(String doing, ObservableValue<Number> progress) {
        hide();
        patience.setOnFinished(event -> {
            ProgressBar bar = new ProgressBar();
            bar.setMaxWidth(Double.MAX_VALUE);
            bar.setAccessibleText(doing);
            bar.progressProperty().bind(progress);
            show(
                    Widgets.page(Widgets.label(doing), bar, Widgets.row(Widgets.spacer(), closing("importing.cancel"))),
                    400);
        });
        patience.playFromStart();
    }

    /** {@code offers} stand beside the button that closes it. */
    public void showFailure(String headline, String cause, Node... offers) {
        Label reason = Widgets.paragraph(cause);
        reason.setId("import-fault");
        Button close = closing("importing.close");
        close.setDefaultButton(true);
        close.setAccessibleHelp(cause);
        HBox buttons = Widgets.row(offers);
        buttons.getChildren().addAll(Widgets.spacer(), close);
        show(
                Widgets.page(
                        Widgets.paragraph(headline, "verdict"),
                        reason,
                        Widgets.paragraph(texts.get("importing.untouched"), Styles.TEXT_MUTED),
                        buttons),
                offers.length > 1 ? 640 : 480);
    }

    public Button closing(String key) {
        Button button = Widgets.button(texts.get(key), Feather.X, this::close);
        button.setId("import-close");
        button.setCancelButton(true);
        return button;
    }

    public void show(Region content, double width) {
        hide();
        content.setPrefWidth(width);
        Scene scene = new Scene(content);
        scene.getStylesheets().setAll(owner.getScene().getStylesheets());
        Stage next = new Stage();
        next.initOwner(owner);
        next.initModality(Modality.WINDOW_MODAL);
        next.setTitle(title);
        next.setScene(scene);
        next.setOnCloseRequest(event -> close());
        content.applyCss();
        content.setPrefHeight(content.prefHeight(width));
        next.setX(owner.getX() + (owner.getWidth() - width) / 2);
        next.setY(owner.getY() + Math.max(0, owner.getHeight() - content.getPrefHeight()) / 3);
        stage = next;
        next.show();
    }

    public void hide() {
        patience.stop();
        if (stage != null) {
            stage.hide();
            stage = null;
        }
    }

    private void close() {
        hide();
        cancel.run();
    }
}
