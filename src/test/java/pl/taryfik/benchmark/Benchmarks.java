package pl.taryfik.benchmark;

import java.awt.GraphicsEnvironment;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.ConventionInputs;
import pl.taryfik.testing.Cases;

/** Runs every measurement and prints one table. Its argument is the installed app's launcher. */
public final class Benchmarks {
    private final Map<String, RunResult> results = new HashMap<>();
    private final List<String> table = new ArrayList<>(List.of("| Work | Measured | Against |", "|---|---|---|"));

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        Benchmarks run = new Benchmarks();
        Peer peer = Peer.measure(Path.of("target/peer"));
        requireSameZones(peer);
        new Runner(new OptionsBuilder()
                        .include(Benchmarks.class.getPackageName())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MICROSECONDS)
                        .forks(2)
                        .warmupIterations(5)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.seconds(1))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .build())
                .run()
                .forEach(result -> run.results.put(result.getPrimaryResult().getLabel(), result));
        run.reportModule(peer);
        run.reportWindow(Path.of(args[0]));
        System.out.println("\n" + String.join("\n", run.table));
    }

    private static void requireSameZones(Peer peer) {
        Map<Zone, BigDecimal> ours = Cases.LIBRARY
                .bill(Workload.sheet(1, 60).with(ConventionInputs.KEEP_FRACTIONS, CaseSheet.YES))
                .kwh();
        long[] bare = new BillingBenchmark().bareLoop();
        if (ours.get(Cases.zone("peak")).compareTo(peer.peakKwh()) != 0
                || ours.get(Cases.zone("off-peak")).compareTo(peer.offPeakKwh()) != 0
                || LoadProfile.toKwh(bare[0]).compareTo(peer.peakKwh()) != 0) {
            throw new IllegalStateException("The zone totals differ: " + ours + " against " + peer);
        }
    }

    private void reportModule(Peer peer) {
        row(
                "A year's bill | %.1f µs | %.0f times faster than the peer (%.1f ms); %.1f times the bare loop (%.1f µs); the same zone totals",
                time("year"),
                peer.microseconds() / time("year"),
                peer.microseconds() / 1000,
                time("year") / time("bareLoop"),
                time("bareLoop"));
        row(
                "Ranking %d household groups | %.2f ms | %.2f of one bill in the peer",
                BillingBenchmark.households().size(), time("ranking") / 1000, time("ranking") / peer.microseconds());
        row(
                "Importing a year | %.1f ms | %.1f times the bare pass (%.1f ms)",
                time("importYear") / 1000, time("importYear") / time("barePass"), time("barePass") / 1000);
        row(
                "Billing ten times the data | %.1f times the time | %.1f times the memory allocated",
                time("tenYears") / time("year"), bytes("tenYears") / bytes("year"));
        row(
                "Importing ten times the data | %.1f times the time | %.1f times the memory allocated",
                time("importTenYears") / time("importYear"), bytes("importTenYears") / bytes("importYear"));
    }

    private void reportWindow(Path launcher) throws Exception {
        if (GraphicsEnvironment.isHeadless()) {
            row("The window | not measured | there is no display");
            return;
        }
        for (String kind : List.of("-Dprosumer=false", "-Dprosumer=true")) {
            table.add(Processes.output(
                    Path.of("."),
                    Processes.java(Keystrokes.class, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", kind)));
        }
        if (Files.isExecutable(launcher)) {
            double[] times = new Launches().compare(launcher);
            row(
                    "Launch to first bill | %.0f ms | %.2f times an empty window (%.0f ms)",
                    times[0], times[0] / times[1], times[1]);
        } else {
            row("Launch to first bill | not measured | no app is installed at %s", launcher);
        }
    }

    private void row(String format, Object... values) {
        table.add("| " + String.format(Locale.ROOT, format, values) + " |");
    }

    private double time(String benchmark) {
        return results.get(benchmark).getPrimaryResult().getScore();
    }

    private double bytes(String benchmark) {
        return results.get(benchmark)
                .getSecondaryResults()
                .get("gc.alloc.rate.norm")
                .getScore();
    }
}
