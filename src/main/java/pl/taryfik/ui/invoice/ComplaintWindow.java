package pl.taryfik.ui.invoice;

import atlantafx.base.theme.Styles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.io.files.OutputFile;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.JobWindow;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.export.SystemDialogs;

/** A complaint for the user to edit, and to copy or save. */
final class ComplaintWindow {

    private ComplaintWindow() {}

    static void show(Context context, Window owner, String letter) {
        Map<String, String> drafts = context.model().memory().editedTexts();
        JobWindow window = new JobWindow(context.texts(), owner, context.text("drop.complaint.title"), () -> {});
        TextArea area = Widgets.growing(new TextArea(drafts.getOrDefault(letter, letter)));
        area.setId("complaint-text");
        area.setAccessibleText(context.text("drop.complaint.title"));
        area.setWrapText(true);
        area.setPrefHeight(Math.min(480, owner.getHeight() - 200));
        area.textProperty().addListener((property, before, text) -> drafts.put(letter, text));
        Label outcome = Widgets.growing(Widgets.label("", Styles.TEXT_MUTED));
        outcome.setId("complaint-outcome");
        Button copy = Widgets.button(context.text("drop.complaint.copy"), Feather.COPY, () -> {
            Widgets.copy(area.getText());
            outcome.setText(context.text("drop.complaint.copied"));
        });
        copy.setId("complaint-copy");
        Button save = Widgets.button(context.text("drop.complaint.save"), Feather.SAVE, () -> {
            SystemDialogs dialogs = new SystemDialogs(context, area.getScene().getWindow());
            try {
                dialogs.target("reklamacja " + context.workspace().today(), "txt")
                        .ifPresent(file -> {
                            write(file, area.getText(), context.workspace().importedFiles());
                            outcome.setText(context.text("export.saved", String.valueOf(file.getFileName())));
                        });
            } catch (InputException e) {
                dialogs.refuse(context.texts().of(e.reason()));
            }
        });
        window.show(
                Widgets.page(
                        Widgets.paragraph(context.text("drop.complaint.help")),
                        area,
                        Widgets.row(outcome, copy, save, window.closing("importing.close"))),
                760);
    }

    /** Replaces no other file than an earlier complaint. */
    static void write(Path file, String text, Collection<Path> inputs) {
        new OutputFile(
                        file,
                        Message.of("drop.complaint.kind"),
                        old -> OutputFile.start(old).toLowerCase(Locale.ROOT).contains("reklamacja"))
                .sparing(inputs)
                .write(out ->
                        out.write(text.replace("\n", System.lineSeparator()).getBytes(StandardCharsets.UTF_8)));
    }
}
