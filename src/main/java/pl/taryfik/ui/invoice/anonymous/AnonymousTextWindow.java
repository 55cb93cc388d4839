package pl.taryfik.ui.invoice.anonymous;

import atlantafx.base.theme.Styles;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.background.BackgroundTask;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.io.invoice.anonymous.AnonymousText;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.JobWindow;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.export.Dialogs;
import pl.taryfik.ui.export.SystemDialogs;

/** An invoice's text without personal data, for the user to look over, edit and save. */
public final class AnonymousTextWindow {

    private AnonymousTextWindow() {}

    /** Takes the invoice's own text or XML, whether it was read or refused. */
    public static void show(Context context, Window owner, String original) {
        show(context, owner, original, window -> new SystemDialogs(context, window));
    }

    static void show(Context context, Window owner, String original, Function<Window, Dialogs> dialogs) {
        BackgroundTask task = context.workspace().newTask();
        JobWindow window = new JobWindow(context.texts(), owner, context.text("anonymous.title"), task::cancel);
        Catalog catalog = context.model().library().catalog();
        window.showProgress(context.text("anonymous.title"), new SimpleDoubleProperty(-1));
        task.run(
                () -> AnonymousText.of(original, catalog),
                masked -> display(context, window, masked, owner.getHeight(), dialogs),
                fault -> window.showFailure(
                        context.text("anonymous.failed"), context.texts().of(fault.reason())));
    }

    private static void display(
            Context context, JobWindow window, AnonymousText masked, double room, Function<Window, Dialogs> dialogs) {
        Map<String, String> drafts = context.model().memory().editedTexts();
        TextArea area = Widgets.growing(new TextArea(drafts.getOrDefault(masked.text(), masked.text())));
        area.setId("anonymous-text");
        area.setAccessibleText(context.text("anonymous.title"));
        area.setWrapText(true);
        area.setPrefHeight(Math.min(420, room - 300));
        area.textProperty().addListener((property, before, text) -> drafts.put(masked.text(), text));
        Label changed = Widgets.paragraph(context.text("anonymous.reads-otherwise"), Styles.WARNING);
        changed.setId("anonymous-changed");
        Widgets.show(changed, !masked.readsTheSame());
        Label outcome = Widgets.growing(Widgets.label("", Styles.TEXT_MUTED));
        outcome.setId("anonymous-outcome");
        Button save = Widgets.button(context.text("anonymous.save"), Feather.SAVE, () -> {
            Dialogs asking = dialogs.apply(area.getScene().getWindow());
            try {
                asking.target(context.text("anonymous.file-name"), masked.extension())
                        .ifPresent(file -> {
                            AnonymousText.write(
                                    area.getText(), file, context.workspace().importedFiles());
                            outcome.setText(context.text("export.saved", String.valueOf(file.getFileName())));
                        });
            } catch (InputException e) {
                asking.refuse(context.texts().of(e.reason()));
            }
        });
        save.setId("anonymous-save");
        window.show(
                Widgets.page(
                        Widgets.paragraph(context.text("anonymous.removed")),
                        Widgets.paragraph(context.text("anonymous.look-over"), Styles.TEXT_BOLD),
                        changed,
                        area,
                        Widgets.row(outcome, save, window.closing("importing.close"))),
                860);
    }
}
