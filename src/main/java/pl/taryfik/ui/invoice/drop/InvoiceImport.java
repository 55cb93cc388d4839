package pl.taryfik.ui.invoice.drop;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.invoice.InvoiceSeries;
import pl.taryfik.io.invoice.InvoiceFiles;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Page;
import pl.taryfik.ui.common.Workspace;

/** Makes a new case of the invoices that reach the window, and remembers them for as long as that case is open. */
public final class InvoiceImport {
    /** What only the window can do. */
    public interface Host {
        Window window();

        /** Empty if the user backs out. */
        List<Path> chooseInvoices();

        /** Opens files of any kind, as a drop does. */
        void open(List<Path> files);

        /** Runs the action once the open case is saved or given up, and never if the user keeps it. */
        void whenCaseMayGo(Runnable action);

        /** Puts a new case in place of the open one, without asking. */
        void adopt(CaseSheet sheet);
    }

    /** A part of the Invoice tab. */
    public enum Part implements Identified {
        CHECK,
        CHANGE,
        LIST
    }

    private record Arrival(Batch batch, Part part) {
        static final Arrival NONE = new Arrival(Batch.NONE, Part.CHECK);
    }

    private final Workspace workspace;
    private @Nullable Host host;
    private @Nullable ReadingJob job;
    private Arrival current = Arrival.NONE;
    private Arrival coming = Arrival.NONE;
    private boolean tariffsChanged;

    public InvoiceImport(Workspace workspace) {
        this.workspace = workspace;
        workspace.model().tariffsProperty().addListener((property, before, after) -> tariffsChanged = true);
        workspace.model().onCaseClosed(this::forgetCase);
    }

    public void start(Host window) {
        host = window;
    }

    /** A slow file must not land in the next customer's case. */
    private void forgetCase() {
        stop();
        current = coming;
        tariffsChanged = false;
    }

    /** What the open case was made from, with the verdicts under the tariffs now at hand. */
    public Batch batch() {
        if (tariffsChanged) {
            tariffsChanged = false;
            current = new Arrival(current.batch().checkedBy(workspace.model().library()), current.part());
        }
        return current.batch();
    }

    /** Where the Invoice tab opens. */
    public Part firstPart() {
        return current.part();
    }

    public void choose() {
        read(requireNonNull(host).chooseInvoices(), true, () -> {});
    }

    /** Returns at once. Where none of the files is an invoice or a folder, {@code otherwise} runs. */
    public void open(List<Path> files, Runnable otherwise) {
        read(files, false, otherwise);
    }

    /** Takes an invoice's text, or files copied in a file manager. */
    public void paste() {
        Clipboard clipboard = Clipboard.getSystemClipboard();
        if (clipboard.hasFiles() && !clipboard.getFiles().isEmpty()) {
            requireNonNull(host)
                    .open(clipboard.getFiles().stream().map(File::toPath).toList());
            return;
        }
        String text = requireNonNullElse(clipboard.getString(), "");
        String name = Texts.in(workspace.language().get()).get("drop.pasted");

        begin(
                () -> {
                    if (text.isBlank()) {
                        throw InputException.missing("drop.nothing-to-paste");
                    }
                    return List.of(new ReadingJob.Source(name, (password, progress) -> text));
                },
                () -> {});
    }

    /** Opens one of the batch's invoices. */
    public void show(ReadInvoice invoice) {
        adopt(invoice.sheet(), new Arrival(batch(), Part.CHECK), Page.INVOICE);
    }

    /** Opens the adviser on the batch's last twelve months; throws where they cannot be joined. */
    public void showYear() {
        showYear(batch(), batch().series(workspace.model().library()));
    }

    private void showYear(Batch batch, InvoiceSeries series) {
        adopt(
                CaseSheet.of(series.year()),
                new Arrival(batch, Part.LIST),
                Page.COMPARE,
                () -> workspace.report(Message.of("drop.year-made", batch.summary())));
    }

    private void read(List<Path> files, boolean meantAsInvoices, Runnable otherwise) {

        begin(
                () -> meantAsInvoices
                                || files.stream()
                                        .anyMatch(file -> Files.isDirectory(file) || InvoiceFiles.isInvoice(file))
                        ? sources(files)
                        : List.of(),
                otherwise);
    }

    private List<ReadingJob.Source> sources(List<Path> chosen) {
        List<Path> files = chosen.stream()
                .flatMap(path -> Files.isDirectory(path) ? InvoiceFiles.inFolder(path).stream() : Stream.of(path))
                .distinct()
                .toList();
        if (files.isEmpty() && !chosen.isEmpty()) {
            throw InputException.missing("drop.empty-folder");
        }
        workspace.importedFiles().addAll(files);
        return files.stream()
                .map(file -> new ReadingJob.Source(
                        String.valueOf(file.getFileName()),
                        (password, progress) -> InvoiceFiles.text(file, password, progress)))
                .toList();
    }

    private void begin(Supplier<List<ReadingJob.Source>> finder, Runnable otherwise) {
        stop();
        job = new ReadingJob(workspace, requireNonNull(host).window(), this::arrived, this::typeIn);
        job.start(finder, otherwise);
    }

    /** Opens the table for typing an invoice in. A case that holds another invoice is another bill's, so it gives way. */
    private void typeIn() {
        if (workspace.model().sheet().invoice() != null) {
            adopt(CaseSheet.EMPTY, Arrival.NONE, Page.INVOICE);
        } else {
            workspace.page().set(Page.INVOICE);
        }
    }

    private void stop() {
        if (job != null) {
            job.cancel();
            job = null;
        }
    }

    private void arrived(Batch batch) {
        if (batch.invoices().size() == 1 || !openTogether(batch)) {
            CaseSheet latest = batch.invoices().get(batch.invoices().size() - 1).sheet();
            adopt(latest, new Arrival(batch, batch.size() == 1 ? Part.CHECK : Part.LIST), Page.INVOICE);
        }
    }

    /** Two invoices explain a change, and more may make a year. */
    private boolean openTogether(Batch batch) {
        try {
            InvoiceSeries series = batch.series(workspace.model().library());
            if (series.invoices().size() == 2) {
                Message summary = batch.count(Verdict.DIFFERS) == 0
                        ? batch.summary()
                        : Message.of("drop.change-by-tariff", batch.summary());
                adopt(
                        CaseSheet.of(series.change()),
                        new Arrival(batch, Part.CHANGE),
                        Page.INVOICE,
                        () -> workspace.report(summary));
                return true;
            } else if (series.spansYear()) {
                showYear(batch, series);
                return true;
            }
            return false;
        } catch (InputException e) {
            // The list says why they cannot be joined.
            return false;
        }
    }

    private void adopt(CaseSheet sheet, Arrival arrival, Page page) {
        adopt(sheet, arrival, page, () -> {});
    }

    private void adopt(CaseSheet sheet, Arrival arrival, Page page, Runnable then) {
        Host window = requireNonNull(host);
        window.whenCaseMayGo(() -> {
            coming = arrival;
            try {
                window.adopt(sheet);
            } finally {
                coming = Arrival.NONE;
            }
            workspace.page().set(page);
            then.run();
        });
    }
}
