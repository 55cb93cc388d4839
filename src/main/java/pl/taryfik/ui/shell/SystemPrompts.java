package pl.taryfik.ui.shell;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Message;
import pl.taryfik.cases.desk.Answer;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Confirmation;
import pl.taryfik.ui.common.Popups;
import pl.taryfik.ui.common.Workspace;

/** Asks through the system's file choosers and the window's dialogs. */
record SystemPrompts(Window owner, Workspace workspace) implements Prompts {
    @Override
    public List<Path> filesToOpen(@Nullable Path folder) {
        return several(Popups.chooser(
                texts().get("shell.open.title"),
                folder,
                Popups.meterFilter(texts().get("shell.filter.readable"), CaseFiles.EXTENSION, ".json", ".pdf", ".xml"),
                filter("shell.filter.cases", CaseFiles.EXTENSION),
                filter("shell.filter.all", "")));
    }

    @Override
    public List<Path> invoicesToOpen(@Nullable Path folder) {
        return several(Popups.chooser(
                texts().get("drop.title"),
                folder,
                filter("drop.filter", ".pdf", ".xml", ".txt"),
                filter("shell.filter.all", "")));
    }

    private List<Path> several(FileChooser chooser) {
        return requireNonNullElse(chooser.showOpenMultipleDialog(owner), List.<File>of()).stream()
                .map(File::toPath)
                .toList();
    }

    @Override
    public Optional<Path> fileToSave(@Nullable Path folder, String suggestedName) {
        FileChooser chooser = Popups.chooser(
                texts().get("shell.save.title"), folder, filter("shell.filter.cases", CaseFiles.EXTENSION));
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
        return Confirmation.ask(owner, texts().of(question), texts().get("shell.answer.replace"));
    }

    @Override
    public boolean mayDiscard(Message question) {
        return Confirmation.ask(owner, texts().of(question), texts().get("editor.discard"));
    }

    @Override
    public void refuse(Message reason) {
        ask(Alert.AlertType.ERROR, reason, ButtonType.OK);
    }

    private ButtonType ask(Alert.AlertType type, Message text, ButtonType... buttons) {
        return Popups.alert(owner, type, texts().of(text), buttons)
                .showAndWait()
                .orElse(ButtonType.CANCEL);
    }

    private ButtonType cancel() {
        return button("shell.answer.cancel", ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    private ButtonType button(String key, ButtonBar.ButtonData role) {
        return new ButtonType(texts().get(key), role);
    }

    private FileChooser.ExtensionFilter filter(String key, String... endings) {
        return Popups.filter(texts().get(key), endings);
    }

    private Texts texts() {
        return Texts.in(workspace.language().get());
    }
}
