package pl.taryfik.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.stage.Stage;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.Language;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Page;
import pl.taryfik.ui.common.Workspace;
import pl.taryfik.ui.shell.MainWindow;

/**
 * Times changes in the real window with ten years of quarter-hours loaded: from the change until the new figures are
 * laid out and their charts drawn. Prints each scenario's median and 95th percentile in milliseconds. With
 * {@code -Dprosumer=true}, the case is a prosumer's three years.
 */
public final class Keystrokes {
    private static final int WARM_UP = 50;
    private static final int TIMED = 200;

    private Keystrokes() {}

    public static void main(String[] args) throws Exception {
        Platform.startup(() -> {});
        Path folder = Files.createTempDirectory(Path.of("target"), "keystrokes");
        boolean prosumer = Boolean.getBoolean("prosumer");
        String kind = prosumer ? "Prosumer: " : "";
        CaseSheet sheet = (prosumer ? Workload.prosumer() : Workload.sheet(10, 15))
                .with(Cases.sheet("own-price sale-price.G12w.peak=0,6 sale-price.G12w.off-peak=0,4")
                        .values());
        Workspace workspace = Workspace.of(
                new CaseModel(TariffStore.in(folder).load(), sheet), folder, Clock.systemUTC(), Language.PL);
        Stage stage = onFx(() -> {
            Stage shown = new Stage();
            new MainWindow(shown, workspace).show();
            return shown;
        });
        TextField price = onFx(() -> (TextField) stage.getScene().lookup("#sale-price-G12w-peak"));
        IntConsumer typing = step -> price.setText("0," + (500 + step));
        for (Page page : List.of(Page.BILL, Page.ZONES, Page.COMPARE)) {
            onFx(() -> {
                workspace.page().set(page);
                return page;
            });
            measure(kind + "Keystroke, " + page.id() + " tab", stage, typing);
        }
        Slider slider = onFx(() -> (Slider) stage.getScene().lookup("#shift"));
        measure(kind + "Slider, compare tab", stage, step -> slider.setValue(step % 100 + 1));
        System.exit(0);
    }

    private static void measure(String name, Stage stage, IntConsumer change) throws Exception {
        double[] times = new double[WARM_UP + TIMED];
        for (int index = 0; index < times.length; index++) {
            int step = index;
            // A fast typist's pace, which also lets the frame before be rendered.
            Thread.sleep(80);
            times[index] = onFx(() -> time(stage.getScene(), () -> change.accept(step)))
                            .get()
                    / 1e6;
        }
        double[] timed = Arrays.stream(times).skip(WARM_UP).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "| %s | median %.1f ms | 95th percentile %.1f ms |%n",
                name,
                timed[TIMED / 2],
                timed[TIMED * 95 / 100]);
    }

    /** The change itself and the styling and layout of the next pulse, without the idle wait between them. */
    private static CompletableFuture<Long> time(Scene scene, Runnable change) {
        long start = System.nanoTime();
        change.run();
        long changing = System.nanoTime() - start;
        CompletableFuture<Long> total = new CompletableFuture<>();
        AtomicLong pulse = new AtomicLong();
        Runnable before = () -> pulse.set(System.nanoTime());
        Runnable after = () -> total.complete(changing + System.nanoTime() - pulse.get());
        scene.addPreLayoutPulseListener(before);
        scene.addPostLayoutPulseListener(after);
        total.thenRunAsync(
                () -> {
                    scene.removePreLayoutPulseListener(before);
                    scene.removePostLayoutPulseListener(after);
                },
                Platform::runLater);
        Platform.requestNextPulse();
        return total;
    }

    private static <T> T onFx(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        return task.get();
    }
}
