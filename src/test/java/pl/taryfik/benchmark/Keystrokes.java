package pl.taryfik.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.testing.Cases;
import pl.taryfik.ui.common.Page;

/**
 * Times changes in the real window with ten years of quarter-hours loaded: the most work that its thread does for
 * one frame, and how long the last result takes to appear. Prints each scenario's figures in milliseconds. With
 * {@code -Dprosumer=true}, the case is a prosumer's three years.
 */
public final class Keystrokes {
    private static final int WARM_UP = 50;
    private static final int TIMED = 200;

    private Keystrokes() {}

    public static void main(String[] args) throws Exception {

        boolean prosumer = Boolean.getBoolean("prosumer");
        String kind = prosumer ? "Prosumer: " : "";
        CaseSheet sheet = (prosumer ? Workload.prosumer() : Workload.sheet(10, 15))
                .with(Cases.sheet("own-price sale-price.G12w.peak=0,6 sale-price.G12w.off-peak=0,4")
                        .values());
        BenchWindow window = new BenchWindow(sheet);
        TextField price = (TextField) window.lookup("#sale-price-G12w-peak");
        IntConsumer typing = step -> price.setText("0," + (500 + step));
        for (Page page : List.of(Page.BILL, Page.ZONES, Page.COMPARE)) {
            window.time(() -> window.workspace().page().set(page));
            measure(kind + "Keystroke, " + page.id() + " tab", window, typing);
        }
        Slider slider = (Slider) window.lookup("#shift");
        measure(kind + "Slider, compare tab", window, step -> slider.setValue(step % 100 + 1));
        System.exit(0);
    }

    private static void measure(String name, BenchWindow window, IntConsumer change) throws Exception {
        List<BenchWindow.Timing> times = new ArrayList<>();
        for (int index = 0; index < WARM_UP + TIMED; index++) {
            int step = index;
            // A fast typist's pace, which also lets the frame before be rendered.
            Thread.sleep(80);
            times.add(window.time(() -> change.accept(step)));
        }
        double[] frames = sorted(times, BenchWindow.Timing::longestFrame);
        System.out.printf(
                Locale.ROOT,
                "| %s | median %.1f ms | 95th percentile %.1f ms; all is on show after %.0f ms |%n",
                name,
                frames[TIMED / 2],
                frames[TIMED * 95 / 100],
                sorted(times, BenchWindow.Timing::settled)[TIMED * 95 / 100]);
    }

    private static double[] sorted(List<BenchWindow.Timing> times, ToDoubleFunction<BenchWindow.Timing> figure) {
        return times.stream().skip(WARM_UP).mapToDouble(figure).sorted().toArray();
    }
}
