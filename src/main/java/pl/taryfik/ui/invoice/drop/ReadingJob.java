package pl.taryfik.ui.invoice.drop;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.control.Button;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.background.BackgroundTask;
import pl.taryfik.calc.core.FaultKind;
import pl.taryfik.calc.core.Message;
import pl.taryfik.cases.Library;
import pl.taryfik.io.invoice.InvoiceFiles;
import pl.taryfik.io.invoice.reading.Reading;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.JobWindow;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.common.Workspace;
import pl.taryfik.ui.invoice.anonymous.AnonymousTextWindow;

/** Reads sources one by one off the window's thread, stopping to ask for a password or a delivery point. */
final class ReadingJob {
    private static final int MOST_CAUSES = 6;

    /** A file or a pasted text; {@code text} is given the password. */
    record Source(String name, BiFunction<String, DoubleConsumer, String> text) {}

    private final Library library;
    private final Texts texts;
    private final JobWindow window;
    private final Questions questions;
    private final Consumer<Batch> onDone;
    private final Runnable typeIn;
    private final Consumer<String> showText;
    private final BackgroundTask task;
    private final DoubleProperty progress = new SimpleDoubleProperty(-1);
    private final List<ReadInvoice> invoices = new ArrayList<>();
    private final List<Batch.Refusal> refusals = new ArrayList<>();
    private List<Source> sources = List.of();

    // One customer's invoices share these two, so the last answers are tried first. They end with the job.
    private String password = "";
    private String point = "";

    /** That of the source being read; empty where it has none. */
    private String text = "";

    ReadingJob(Workspace workspace, Window owner, Consumer<Batch> onDone, Runnable typeIn) {
        this.task = workspace.newTask();
        this.typeIn = typeIn;
        this.showText = original -> AnonymousTextWindow.show(new Context(workspace), owner, original);
        this.library = workspace.model().library();
        this.texts = Texts.in(workspace.language().get());
        this.window = new JobWindow(texts, owner, texts.get("drop.title"), this::cancel);
        this.questions = new Questions(texts, window);
        this.onDone = onDone;
    }

    /** {@code finder} runs off the window's thread too; where it finds no source, {@code otherwise} runs. */
    void start(Supplier<List<Source>> finder, Runnable otherwise) {
        showProgress();
        task.run(
                finder,
                found -> {
                    sources = found;
                    if (found.isEmpty()) {
                        cancel();
                        otherwise.run();
                    } else {
                        read(false);
                    }
                },
                fault -> fail(texts.of(fault.reason())));
    }

    void cancel() {
        task.cancel();
        window.hide();
        password = "";
    }

    private void showProgress() {
        window.showProgress(texts.get("drop.reading"), progress);
    }

    private int done() {
        return invoices.size() + refusals.size();
    }

    private void read(boolean justAsked) {
        int done = done();
        int all = sources.size();
        Source source = sources.get(done);
        String tried = password;
        text = "";
        task.run(
                told -> source.text().apply(tried, told),
                part -> progress.set((done + part) / all),
                found -> {
                    text = found;
                    task.run(
                            () -> InvoiceFiles.readText(found, library.catalog()),
                            readings -> pick(source, readings),
                            fault -> refuse(source, fault.reason()));
                },
                fault -> {
                    if (fault.kind() == FaultKind.LOCKED) {
                        askPassword(source, justAsked);
                    } else {
                        refuse(source, fault.reason());
                    }
                });
    }

    private void askPassword(Source source, boolean wrong) {
        Runnable skip = () -> {
            showProgress();
            refuse(source, Message.of("drop.password.skipped"));
        };
        questions.password(source.name(), wrong, sources.size() > 1 ? skip : null, typed -> {
            password = typed;
            showProgress();
            read(true);
        });
    }

    private void pick(Source source, List<Reading> readings) {
        List<Reading> fitting = readings.stream()
                .filter(reading -> readings.size() == 1
                        || (!point.isEmpty() && reading.point().equals(point)))
                .toList();
        if (fitting.size() == 1) {
            fill(source, fitting.get(0));
        } else {
            questions.point(source.name(), readings, picked -> {
                point = picked.point();
                showProgress();
                fill(source, picked);
            });
        }
    }

    private void fill(Source source, Reading reading) {
        task.run(
                () -> ReadInvoice.of(library, source.name(), text, reading),
                invoice -> {
                    invoices.add(invoice);
                    next();
                },
                fault -> refuse(source, fault.reason()));
    }

    private void refuse(Source source, Message reason) {
        refusals.add(new Batch.Refusal(source.name(), reason));
        next();
    }

    private void next() {
        progress.set((double) done() / sources.size());
        if (done() < sources.size()) {
            read(false);
        } else if (invoices.isEmpty()) {
            fail(causes());
        } else {
            cancel();
            onDone.accept(new Batch(invoices, refusals));
        }
    }

    private String causes() {
        String first = refusals.stream()
                .limit(MOST_CAUSES)
                .map(refusal -> refusal.worded(texts))
                .collect(Collectors.joining("\n"));
        return refusals.size() > MOST_CAUSES
                ? first + "\n" + texts.get("drop.more-refused", refusals.size() - MOST_CAUSES)
                : first;
    }

    private void fail(String cause) {
        password = "";
        Button type = Widgets.button(texts.get("drop.type-in"), Feather.EDIT_3, () -> {
            cancel();
            typeIn.run();
        });
        type.setId("type-invoice");
        Button help = Widgets.button(texts.get("anonymous.offer"), Feather.FILE_TEXT, () -> {
            cancel();
            showText.accept(text);
        });
        help.setId("anonymise");
        Widgets.show(help, sources.size() == 1 && !text.isEmpty());
        window.showFailure(texts.get("drop.failed"), cause, type, help);
    }
}
