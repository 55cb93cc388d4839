package pl.taryfik.ui.prices;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.io.prices.PriceFiles;
import pl.taryfik.io.prices.PriceStore;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Workspace;

/** Brings price files into the open case and the user's folder, and offers what is kept there to later cases. */
public final class PriceImport implements CaseModel.Lasting {
    private final Workspace workspace;
    private final PriceStore store;
    // One thread, so that two imports never write the store at once; it ends when idle.
    private final Executor reader =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), job -> {
                Thread thread = new Thread(job, "price-import");
                thread.setDaemon(true);
                return thread;
            });
    private Consumer<List<Notice>> listener = notices -> {};
    private @Nullable MarketPrices kept;

    /** What one import came to; {@code stored} is all that the folder then holds. */
    private record Outcome(MarketPrices read, MarketPrices stored, List<Notice> notices) {}

    private PriceImport(Workspace workspace) {
        this.workspace = workspace;
        this.store = PriceStore.in(workspace.appFolder());
    }

    public static PriceImport of(Workspace workspace) {
        return workspace.model().kept(PriceImport.class, () -> new PriceImport(workspace));
    }

    /** Begins to supply cases with the kept prices. {@code told} hears what each import has to say. */
    public void start(Consumer<List<Notice>> told) {
        listener = told;
        workspace.model().takePricesFrom(this::kept);
    }

    @Override
    public void forgetCase() {
        // The prices are the market's, not the customer's.
    }

    /** Loads those of the files that hold prices, and hands on the others, if any. */
    public void sort(List<Path> files, Consumer<List<Path>> others) {
        int caseNumber = workspace.model().caseNumberProperty().get();
        reader.execute(() -> {
            Map<Boolean, List<Path>> sorted =
                    files.stream().collect(Collectors.partitioningBy(PriceFiles::holdsPrices));
            List<Path> prices = requireNonNull(sorted.get(true));
            List<Path> rest = requireNonNull(sorted.get(false));
            Platform.runLater(() -> {
                if (!rest.isEmpty() && workspace.model().caseNumberProperty().get() == caseNumber) {
                    others.accept(rest);
                }
            });
            if (!prices.isEmpty()) {
                take(prices, caseNumber, false);
            }
        });
    }

    /** Returns at once; nothing changes unless every file could be read. */
    void load(List<Path> files) {
        int caseNumber = workspace.model().caseNumberProperty().get();
        reader.execute(() -> take(files, caseNumber, true));
    }

    /** Files that were {@code asked} for go into any case, and dropped ones into a case that has a use for them. */
    private void take(List<Path> files, int caseNumber, boolean asked) {
        workspace.importedFiles().addAll(files);
        Outcome outcome = read(files);
        Platform.runLater(() -> {
            CaseModel model = workspace.model();
            if (!outcome.read().isEmpty()) {
                MarketPrices before = kept == null ? MarketPrices.NONE : kept;
                kept = before.with(outcome.stored()).with(outcome.read());
                boolean wanted = asked
                        || model.takesPrices(model.sheet())
                        || !model.sheet().prices().isEmpty();
                if (wanted && model.caseNumberProperty().get() == caseNumber) {
                    model.edit(sheet -> sheet.withPrices(sheet.prices().with(outcome.read())));
                }
            }
            listener.accept(outcome.notices());
        });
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

    private MarketPrices kept() {
        if (kept == null) {
            try {
                kept = store.load();
            } catch (InputException e) {
                kept = MarketPrices.NONE;
                // Later, since opening a case clears what was told before.
                Platform.runLater(() -> listener.accept(List.of(new Notice(Notice.Level.WARNING, e.reason()))));
            }
        }
        return kept;
    }
}
