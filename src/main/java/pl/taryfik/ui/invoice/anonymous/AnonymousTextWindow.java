package pl.taryfik.ui.invoice.anonymous;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.io.invoice.anonymous.AnonymousText;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.JobWindow;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.export.Dialogs;
import pl.taryfik.ui.export.SystemDialogs;

/** An invoice's text without personal data, for the user to look over, edit and save. */
public final class AnonymousTextWindow {
    /** The user's versions by the text that they began as, so that what was struck out does not come back. */
    private static final class Drafts {
        final Map<String, String> edited = new HashMap<>();
    }

    private AnonymousTextWindow() {}

    /** Takes the invoice's own text or XML, whether it was read or refused. */
    public static void show(Context context, Window owner, String original) {
        show(context, owner, original, window -> new SystemDialogs(context, window));
    }

    static void show(Context context, Window owner, String original, Function<Window, Dialogs> dialogs) {
        JobWindow window = new JobWindow(context.texts(), owner, context.text("anonymous.title"), () -> {});
        AnonymousText masked;
        try {
            masked = AnonymousText.of(original, context.model().library().catalog());
        } catch (InputException e) {
            window.showFailure(context.text("anonymous.failed"), context.texts().of(e.reason()));
            return;
        }
        Map<String, String> drafts = context.model().kept(Drafts.class, Drafts::new).edited;
        TextArea area = Widgets.growing(new TextArea(drafts.getOrDefault(masked.text(), masked.text())));
        area.setId("anonymous-text");
        area.setAccessibleText(context.text("anonymous.title"));
        area.setWrapText(true);
        area.setPrefHeight(Math.min(420, owner.getHeight() - 300));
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
