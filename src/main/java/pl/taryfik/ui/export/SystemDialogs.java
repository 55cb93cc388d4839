package pl.taryfik.ui.export;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javafx.print.Printer;
import javafx.print.PrinterJob;
import javafx.scene.control.Alert;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import pl.taryfik.ui.common.Confirmation;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Popups;

/** The system's own file chooser and printers. */
public final class SystemDialogs implements Dialogs {
    private final Context context;
    private final Window owner;
    private @Nullable Path lastFolder;

    public SystemDialogs(Context context, Window owner) {
        this.context = context;
        this.owner = owner;
    }

    @Override
    public Optional<Path> target(String suggestedName, String extension) {
        FileChooser chooser = Popups.chooser(
                context.text("export.save"),
                lastFolder,
                Popups.filter(extension.toUpperCase(Locale.ROOT), "." + extension));
        chooser.setInitialFileName(suggestedName + "." + extension);
        File chosen = chooser.showSaveDialog(owner);
        if (chosen == null) {
            return Optional.empty();
        }
        lastFolder = chosen.toPath().getParent();
        if (chosen.getName().toLowerCase(Locale.ROOT).endsWith("." + extension)) {
            return Optional.of(chosen.toPath());
        }
        // Linux adds no extension, so its chooser has not asked about the file that will really be written.
        Path completed = Path.of(chosen + "." + extension);
        return Optional.of(completed)
                .filter(file -> !Files.exists(file)
                        || Confirmation.ask(
                                owner,
                                context.text("export.replace", file.toString()),
                                context.text("shell.answer.replace")));
    }

    @Override
    public Optional<PrinterJob> printerJob() {
        return Optional.ofNullable(Printer.getDefaultPrinter())
                .or(() -> Printer.getAllPrinters().stream().findFirst())
                .map(PrinterJob::createPrinterJob);
    }

    @Override
    public void refuse(String reason) {
        Popups.alert(owner, Alert.AlertType.WARNING, reason).show();
    }
}
