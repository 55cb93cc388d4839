package pl.taryfik.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import pl.taryfik.background.Background;
import pl.taryfik.background.Threads;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.text.Language;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Workspace;
import pl.taryfik.ui.shell.MainWindow;

/** The real window on real threads, with a clock on all that its own thread does. */
final class BenchWindow implements Background {
    private final Threads threads = new Threads(action -> Platform.runLater(() -> clocked(action)));
    private final AtomicInteger jobs = new AtomicInteger();
    private final Workspace workspace;
    private final Scene scene;

    private long changedAt;
    private long pulseAt;
    private long frame;
    private long longestFrame;
    private @Nullable CompletableFuture<Timing> settled;

    /**
     * In milliseconds.
     *
     * @param longestFrame the most work that the window's thread did for any one frame
     * @param settled from the change until the last result of it is laid out
     */
    record Timing(double longestFrame, double settled) {}

    BenchWindow(CaseSheet sheet) throws Exception {
        Platform.startup(() -> {});
        Path folder = Files.createTempDirectory(Path.of("target"), "window");
        workspace = Workspace.of(
                new CaseModel(TariffStore.in(folder).load(), sheet), this, folder, Clock.systemUTC(), Language.PL);
        scene = onFx(this::show);
    }

    private Scene show() {
        Stage stage = new Stage();
        new MainWindow(stage, workspace).show();
        stage.getScene().addPreLayoutPulseListener(() -> pulseAt = System.nanoTime());
        stage.getScene().addPostLayoutPulseListener(this::endFrame);
        return stage.getScene();
    }

    Workspace workspace() {
        return workspace;
    }

    Node lookup(String query) throws Exception {
        return onFx(() -> scene.lookup(query));
    }

    /** Makes a change on the window's thread, and waits until all that follows from it is on show. */
    Timing time(Runnable change) throws Exception {
        return onFx(() -> {
                    CompletableFuture<Timing> timing = new CompletableFuture<>();
                    settled = timing;
                    frame = 0;
                    longestFrame = 0;
                    changedAt = System.nanoTime();
                    clocked(change);
                    return timing;
                })
                .get();
    }

    private void clocked(Runnable action) {
        long start = System.nanoTime();
        action.run();
        frame += System.nanoTime() - start;
        Platform.requestNextPulse();
    }

    private void endFrame() {
        long now = System.nanoTime();
        longestFrame = Math.max(longestFrame, frame + now - pulseAt);
        frame = 0;
        if (settled != null && jobs.get() == 0) {
            settled.complete(new Timing(longestFrame / 1e6, (now - changedAt) / 1e6));
        }
    }

    @Override
    public void run(Runnable work) {
        jobs.incrementAndGet();
        threads.run(() -> {
            work.run();
            // Behind the job's own result in the window's queue.
            threads.deliver(jobs::decrementAndGet);
        });
    }

    @Override
    public Executor atMost(int atOnce) {
        return threads.atMost(atOnce);
    }

    @Override
    public void inOrder(Runnable work) {
        threads.inOrder(work);
    }

    @Override
    public void deliver(Runnable action) {
        threads.deliver(action);
    }

    @Override
    public void after(Duration delay, Runnable work) {
        threads.after(delay, work);
    }

    private static <T> T onFx(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        return task.get();
    }
}
