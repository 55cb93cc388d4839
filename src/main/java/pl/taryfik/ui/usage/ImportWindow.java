package pl.taryfik.ui.usage;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ScrollPane;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.JobWindow;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.common.Workspace;

/** The small window of an import: its progress, its questions, or why it failed. A quick import never shows it. */
final class ImportWindow {

    /** Holds the listeners of what is on show, which go when that does. */
    private final Context context;

    private final Window owner;
    private final ImportModel model;
    private final Runnable askAgain;
    private final JobWindow window;

    ImportWindow(Workspace workspace, Window owner, ImportModel model, Runnable askAgain) {
        this.context = new Context(workspace);
        this.owner = owner;
        this.model = model;
        this.askAgain = askAgain;
        this.window = new JobWindow(context.texts(), owner, context.text("importing.title"), model::cancel);
    }

    void follow() {

        model.phase().addListener((property, before, after) -> update());
        update();
    }

    private void update() {
        context.release();
        switch (model.phase().get()) {
            case READING -> window.showProgress(context.text("importing.reading"), model.progress());
            case ASKING -> ask();
            case FAILED -> fail();
            case CLOSED -> window.hide();
        }
    }

    private void fail() {
        Hyperlink remap = Widgets.link(context.text("importing.change-mapping"), () -> {
            model.cancel();
            askAgain.run();
        });
        window.showFailure(
                context.text("importing.failed"),
                model.message().get(),
                model.usedRemembered() ? new Node[] {remap} : new Node[0]);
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
        window.show(
                Widgets.page(scroll, Widgets.row(Widgets.spacer(), accept, window.closing("importing.cancel"))), 820);
        mapper.focusOpenQuestion();
    }
}
