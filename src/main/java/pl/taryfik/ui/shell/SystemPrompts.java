package pl.taryfik.ui.shell;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Message;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Workspace;

/** Asks through the system's file choosers and the window's dialogs. */
record SystemPrompts(Window owner, Workspace workspace) implements Prompts {
    @Override
    public List<Path> filesToOpen(@Nullable Path folder) {
        FileChooser chooser = chooser("shell.open.title", folder);
        chooser.getExtensionFilters()
                .addAll(List.of(
                        filter("shell.filter.readable", CaseFiles.EXTENSION, ".csv", ".xlsx", ".txt", ".tsv"),
                        filter("shell.filter.cases", CaseFiles.EXTENSION),
                        filter("shell.filter.all", "")));
        return requireNonNullElse(chooser.showOpenMultipleDialog(owner), List.<File>of()).stream()
                .map(File::toPath)
                .toList();
    }

    @Override
    public Optional<Path> fileToSave(@Nullable Path folder, String suggestedName) {
        FileChooser chooser = chooser("shell.save.title", folder);
        chooser.getExtensionFilters().add(filter("shell.filter.cases", CaseFiles.EXTENSION));
        chooser.setInitialFileName(suggestedName);
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
    }

    @Override
    public Answer unsaved(Message question) {
        ButtonType save = button("shell.answer.save", ButtonBar.ButtonData.YES);
        ButtonType discard = button("shell.answer.discard", ButtonBar.ButtonData.NO);
        ButtonType picked = ask(Alert.AlertType.CONFIRMATION, question, save, discard, cancel());
        return picked.equals(save) ? Answer.SAVE : picked.equals(discard) ? Answer.DISCARD : Answer.CANCEL;
    }

    @Override
    public boolean mayReplace(Message question) {
        ButtonType replace = button("shell.answer.replace", ButtonBar.ButtonData.OTHER);
        return ask(Alert.AlertType.WARNING, question, replace, cancel()).equals(replace);
    }

    @Override
    public void refuse(Message reason) {
        ask(Alert.AlertType.ERROR, reason, ButtonType.OK);
    }

    private ButtonType ask(Alert.AlertType type, Message text, ButtonType... buttons) {
        Alert alert = new Alert(type, texts().of(text), buttons);
        alert.initOwner(owner);
        alert.setTitle(MainWindow.NAME);
        alert.setHeaderText(null);
        DialogPane pane = alert.getDialogPane();
        pane.setMinHeight(Region.USE_PREF_SIZE);
        // Enter presses the button that has the focus, not always the default one.
        pane.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof Button focused) {
                event.consume();
                focused.fire();
            }
        });
        return alert.showAndWait().orElse(ButtonType.CANCEL);
    }

    private ButtonType cancel() {
        return button("shell.answer.cancel", ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    private ButtonType button(String key, ButtonBar.ButtonData role) {
        return new ButtonType(texts().get(key), role);
    }

    private FileChooser chooser(String titleKey, @Nullable Path folder) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(texts().get(titleKey));
        if (folder != null && Files.isDirectory(folder)) {
            chooser.setInitialDirectory(folder.toFile());
        }
        return chooser;
    }

    // GTK matches patterns by case.
    private FileChooser.ExtensionFilter filter(String key, String... endings) {
        return new FileChooser.ExtensionFilter(
                texts().get(key),
                Stream.of(endings)
                        .flatMap(ending -> Stream.of("*" + ending, "*" + ending.toUpperCase(Locale.ROOT)))
                        .distinct()
                        .toList());
    }

    private Texts texts() {
        return Texts.in(workspace.language().get());
    }
}
