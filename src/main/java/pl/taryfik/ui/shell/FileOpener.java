package pl.taryfik.ui.shell;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.stage.Window;
import pl.taryfik.calc.core.Message;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.ui.invoice.drop.InvoiceImport;

/** Sends chosen or dropped files where they belong: to the document, the invoice import or else the meter import. */
record FileOpener(
        Window window,
        DocumentModel document,
        Prompts prompts,
        InvoiceImport invoices,
        Consumer<List<Path>> meterImport)
        implements InvoiceImport.Host {
    void choose() {
        open(document.chooseFiles());
    }

    @Override
    public List<Path> chooseInvoices() {
        return document.chooseInvoices();
    }

    @Override
    public void whenCaseMayGo(Runnable action) {
        document.whenCaseMayGo(action);
    }

    @Override
    public void adopt(CaseSheet sheet) {
        document.adopt(sheet);
    }

    @Override
    public void open(List<Path> files) {
        if (!holdsCase(files)) {
            if (!files.isEmpty()) {
                invoices.open(files, () -> meterImport.accept(files));
            }
        } else if (files.size() == 1) {
            document.open(files.get(0));
        } else {
            prompts.refuse(Message.of("shell.one-case"));
        }
    }

    /** A case is taken wherever it lands; other files only where no page has a use of its own for them. */
    void acceptDrops(Scene scene) {
        scene.addEventFilter(DragEvent.ANY, event -> {
            if (event.getDragboard() != null && holdsCase(files(event))) {
                take(event);
            }
        });
        scene.addEventHandler(DragEvent.ANY, this::take);
    }

    private void take(DragEvent event) {
        if (event.getEventType() == DragEvent.DRAG_OVER && event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
            event.consume();
        } else if (event.getEventType() == DragEvent.DRAG_DROPPED
                && event.getDragboard().hasFiles()) {
            List<Path> files = files(event);
            event.setDropCompleted(true);
            event.consume();
            // A dialog opened during the drop would hold up the program that the files came from.
            Platform.runLater(() -> open(files));
        }
    }

    private static List<Path> files(DragEvent event) {
        return requireNonNullElse(event.getDragboard().getFiles(), List.<File>of()).stream()
                .map(File::toPath)
                .toList();
    }

    private static boolean holdsCase(List<Path> files) {
        return files.stream().anyMatch(file -> CaseFiles.isCase(file) || CaseFiles.isBackup(file));
    }
}
