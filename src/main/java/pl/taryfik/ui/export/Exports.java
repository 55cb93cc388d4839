package pl.taryfik.ui.export;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.print.PageLayout;
import javafx.print.PageRange;
import javafx.print.PrinterJob;
import javafx.scene.Node;
import javafx.stage.Window;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Message;
import pl.taryfik.io.report.Compared;
import pl.taryfik.io.report.Handout;
import pl.taryfik.io.report.Statement;
import pl.taryfik.io.report.Statements;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Evaluation;
import pl.taryfik.ui.common.Widgets;

/** Carries out each export of the current bill, and tells where it went or why it failed. */
record Exports(Context context, Window owner, Dialogs dialogs) {
    void pdf(boolean withComparison) {
        Handout handout = handout(withComparison ? compared() : Compared.NOTHING);
        save(
                "pdf",
                (file, now) ->
                        Statements.writePdf(file, now.library(), now.sheet().read(), context.texts(), handout));
    }

    void xlsx() {
        Compared compared = compared();
        save(
                "xlsx",
                (file, now) ->
                        Statements.writeXlsx(file, now.library(), now.sheet().read(), context.texts(), compared));
    }

    void csv() {
        save(
                "csv",
                (file, now) ->
                        Statements.writeCsv(file, now.library(), now.sheet().read(), context.texts()));
    }

    void copy() {
        current().ifPresent(now -> {
            Widgets.copy(Statements.tabbed(now.library(), now.sheet().read(), context.texts()));
            context.workspace().report(Message.of("export.copied"));
        });
    }

    void print() {
        current()
                .ifPresent(now -> dialogs.printerJob()
                        .ifPresentOrElse(
                                job -> print(
                                        job,
                                        Statement.of(
                                                now.library(),
                                                now.sheet().read(),
                                                context.texts(),
                                                handout(Compared.NOTHING))),
                                () -> dialogs.refuse(context.text("export.no-printer"))));
    }

    private Compared compared() {
        return context.model().memory().compared();
    }

    private Handout handout(Compared compared) {
        return Handout.of(LocalDate.now(context.workspace().clock()), compared);
    }

    private void print(PrinterJob job, Statement statement) {
        job.getJobSettings().setJobName(statement.title());
        if (!job.showPrintDialog(owner)) {
            job.cancelJob();
            return;
        }
        PageLayout layout = job.getJobSettings().getPageLayout();
        List<Node> pages =
                PaperPages.of(statement, context.texts(), layout.getPrintableWidth(), layout.getPrintableHeight());
        PageRange[] ranges = job.getJobSettings().getPageRanges();
        // JavaFX leaves it to the caller to pass only the pages that were asked for.
        boolean printed = IntStream.rangeClosed(1, pages.size())
                .filter(page -> ranges == null
                        || Stream.of(ranges)
                                .anyMatch(range -> range.getStartPage() <= page && page <= range.getEndPage()))
                .allMatch(page -> job.printPage(pages.get(page - 1)));
        if (!job.endJob() || !printed) {
            dialogs.refuse(context.text("export.print-failed"));
        } else {
            context.workspace()
                    .report(Message.of("export.printed", job.getPrinter().getName()));
        }
    }

    private void save(String extension, BiConsumer<Path, Evaluation> write) {
        current().ifPresent(now -> {
            DateRange period = now.current().orElseThrow().bill().period();
            dialogs.target(
                            context.text(
                                    "export.file-name",
                                    period.from().toString(),
                                    period.to().toString()),
                            extension)
                    .ifPresent(file -> context.workspace()
                            .newTask()
                            .write(
                                    () -> {
                                        write.accept(file, now);
                                        return Message.of(
                                                "export.saved",
                                                file.toAbsolutePath().toString());
                                    },
                                    context.workspace()::report,
                                    fault -> dialogs.refuse(context.texts().of(fault.reason()))));
        });
    }

    private Optional<Evaluation> current() {
        return Optional.of(context.model().evaluation())
                .filter(now -> now.current().isPresent());
    }
}
