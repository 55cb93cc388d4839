package pl.taryfik.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.Language;
import pl.taryfik.ui.common.Page;
import pl.taryfik.ui.common.Workspace;

/**
 * Switches tabs, tariffs and languages in the real window with ten years of quarter-hours loaded, for
 * {@code -Dseconds}, and prints the process's resident memory. It reads that from Linux's {@code /proc}.
 */
public final class Memory {
    static final Path STATUS = Path.of("/proc/self/status");

    private static final Duration STEP = Duration.ofMillis(250);
    private static final List<String> CONTRACTS = List.of(
            Workload.CONTRACT,
            "sale=enea distribution=enea-operator group=G12",
            "sale=tauron-2026-g distribution=tauron-dystrybucja-2026 group=G13",
            "sale=enea distribution=enea-operator group=G11",
            "sale=enea distribution=enea-operator group=G12w");

    private Memory() {}

    public static void main(String[] args) throws Exception {
        long seconds = Long.getLong("seconds", 300);
        BenchWindow window = new BenchWindow(Workload.sheet(10, 15));
        long end = System.nanoTime() + Duration.ofSeconds(seconds).toNanos();
        int steps = 0;
        while (System.nanoTime() < end) {
            int step = steps++;
            window.time(() -> change(window.workspace(), step));
            Thread.sleep(STEP.toMillis());
        }
        long resident = megabytes("VmRSS");
        long peak = megabytes("VmHWM");
        // Only after those are read, since the app never asks for a collection.
        System.gc();
        System.out.printf(
                Locale.ROOT,
                "| Resident memory after %d switches in %d s | %d MB | %d MB at most; %d MB of live objects |%n",
                steps,
                seconds,
                resident,
                peak,
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
        System.exit(0);
    }

    /** Every tab is visited under each tariff, and the language changes with every second tariff. */
    private static void change(Workspace workspace, int step) {
        int pages = Page.values().length;
        int round = step / pages;
        workspace.page().set(Page.values()[step % pages]);
        if (step % pages == 0) {
            workspace
                    .model()
                    .apply(Cases.sheet(CONTRACTS.get(round % CONTRACTS.size())).values());
            workspace.model().evaluation().current().orElseThrow();
            workspace.language().set(round / 2 % 2 == 0 ? Language.PL : Language.EN);
        }
    }

    private static long megabytes(String field) throws IOException {
        return Files.readAllLines(STATUS).stream()
                .filter(line -> line.startsWith(field))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) >> 10)
                .findFirst()
                .orElseThrow();
    }
}
