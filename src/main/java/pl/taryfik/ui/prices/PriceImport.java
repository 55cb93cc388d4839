package pl.taryfik.ui.prices;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import pl.taryfik.background.BackgroundTask;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.io.prices.PriceFiles;
import pl.taryfik.io.prices.PriceStore;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Workspace;

/** Brings price files into the open case and the user's folder, and offers what is kept there to later cases. */
public final class PriceImport {
    private final Workspace workspace;
    private final PriceStore store;
    private final BackgroundTask task;
    private Consumer<List<Notice>> listener = notices -> {};

    /** What one import came to; {@code stored} is all that the folder then holds. */
    private record Outcome(MarketPrices read, MarketPrices stored, List<Notice> notices) {}

    public PriceImport(Workspace workspace) {
        this.workspace = workspace;
        this.task = workspace.newTask();
        this.store = PriceStore.in(workspace.appFolder());
    }

    /** {@code told} hears what each import has to say. */
    public void tell(Consumer<List<Notice>> told) {
        listener = told;
    }

    /** Reads the prices in the user's folder for the model. {@code then} is given the warnings, if they are unreadable. */
    public void loadKept(Consumer<List<Notice>> then) {
        // In the queue of writes, so that they cannot arrive after newer ones.
        task.write(
                store::load,
                kept -> {
                    workspace.model().keepPrices(kept);
                    then.accept(List.of());
                },
                fault -> then.accept(warning(fault)));
    }

    /** Loads those of the files that hold prices, and hands on the others, if any. */
    public void sort(List<Path> files, Consumer<List<Path>> others) {
        int caseNumber = workspace.model().caseNumberProperty().get();
        workspace
                .newTask()
                .run(
                        () -> files.stream().collect(Collectors.partitioningBy(PriceFiles::holdsPrices)),
                        sorted -> {
                            List<Path> prices = requireNonNull(sorted.get(true));
                            List<Path> rest = requireNonNull(sorted.get(false));
                            if (!prices.isEmpty()) {
                                take(prices, caseNumber, false);
                            }
                            if (!rest.isEmpty()
                                    && workspace.model().caseNumberProperty().get() == caseNumber) {
                                others.accept(rest);
                            }
                        },
                        fault -> listener.accept(warning(fault)));
    }

    /** Returns at once; nothing changes unless every file could be read. */
    void load(List<Path> files) {
        take(files, workspace.model().caseNumberProperty().get(), true);
    }

    /** Files that were {@code asked} for go into any case, and dropped ones into a case that has a use for them. */
    private void take(List<Path> files, int caseNumber, boolean asked) {
        workspace.importedFiles().addAll(files);
        task.write(
                () -> read(files),
                outcome -> {
                    CaseModel model = workspace.model();
                    if (!outcome.read().isEmpty()) {
                        model.keepPrices(outcome.stored().with(outcome.read()));
                        boolean wanted = asked
                                || model.takesPrices(model.sheet())
                                || !model.sheet().prices().isEmpty();
                        if (wanted && model.caseNumberProperty().get() == caseNumber) {
                            model.edit(sheet -> sheet.withPrices(sheet.prices().with(outcome.read())));
                        }
                    }
                    listener.accept(outcome.notices());
                },
                fault -> listener.accept(warning(fault)));
    }

    private Outcome read(List<Path> files) {
        List<Notice> notices = new ArrayList<>();
        MarketPrices read = MarketPrices.NONE;
        MarketPrices stored = MarketPrices.NONE;
        try {
            PriceFiles.Result result = PriceFiles.read(files);
            read = result.prices();
            notices.add(Notice.info("prices.read", PriceFiles.inWords(read.runs())));
            result.warnings().forEach(warning -> notices.add(new Notice(Notice.Level.WARNING, warning)));
            stored = store.add(read);
            notices.set(0, Notice.info("prices.read-and-kept", PriceFiles.inWords(read.runs())));
        } catch (InputException e) {
            notices.add(new Notice(Notice.Level.WARNING, e.reason()));
        }
        return new Outcome(read, stored, notices);
    }

    private static List<Notice> warning(InputException fault) {
        return List.of(new Notice(Notice.Level.WARNING, fault.reason()));
    }
}
