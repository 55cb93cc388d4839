package pl.taryfik.benchmark;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import pl.taryfik.api.BillResult;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.usage.LoadProfile;

/** Runs the measurements and prints one table. Its arguments are the installed app's launcher and the parts to run. */
public final class Benchmarks {
    /** What can be run alone, with the JMH methods that it needs. */
    private enum Part implements Identified {
        BILL("publicApi", "bareLoop"),
        RANKING("ranking"),
        SWEEP("sweepForOwnUse", "sweepFollowingPrices"),
        IMPORT("importYear", "barePass"),
        SCALE("year", "tenYears", "importYear", "importTenYears"),
        KEYS,
        MEMORY,
        LAUNCH,
        COMMAND;

        private final String methods;

        Part(String... methods) {
            this.methods = String.join("|", methods);
        }
    }

    private final Map<String, RunResult> results = new HashMap<>();
    private final List<String> table = new ArrayList<>(List.of("| Work | Measured | Against |", "|---|---|---|"));
    private final Path launcher;
    private @Nullable Peer peer;

    private Benchmarks(Path launcher) {
        this.launcher = launcher;
    }

    public static void main(String[] args) throws Exception {
        List<Part> parts = args[1].equals("all")
                ? List.of(Part.values())
                : Stream.of(args[1].split(",")).map(Benchmarks::part).toList();
        Benchmarks run = new Benchmarks(Path.of(args[0]));
        try {
            for (Part part : parts) {
                run.measure(part);
                run.report(part);
            }
        } finally {
            System.out.println("\n" + String.join("\n", run.table));
        }
    }

    private static Part part(String id) {
        return Identified.find(Part.class, id.strip())
                .orElseThrow(() -> new IllegalArgumentException("There is no part " + id + "; the parts are "
                        + Stream.of(Part.values()).map(Part::id).toList()));
    }

    /** Runs the part's methods that no earlier part has. */
    private void measure(Part part) throws RunnerException {
        if (part.methods.isEmpty()) {
            return;
        }
        new Runner(new OptionsBuilder()
                        .include("\\.(" + part.methods + ")$")
                        .exclude("\\.(" + String.join("|", results.keySet()) + ")$")
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MICROSECONDS)
                        .forks(2)
                        // On two cores the optimising compiler takes this long; the sweep runs without it.
                        .warmupIterations(part == Part.SWEEP ? 3 : 15)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(8)
                        .measurementTime(TimeValue.milliseconds(400))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .build())
                .run()
                .forEach(result -> results.put(result.getPrimaryResult().getLabel(), result));
    }

    private void report(Part part) throws Exception {
        if ((part == Part.KEYS || part == Part.MEMORY || part == Part.LAUNCH) && GraphicsEnvironment.isHeadless()) {
            row("The window (%s) | not measured | there is no display", part.id());
            return;
        }
        switch (part) {
            case BILL ->
                row(
                        "A year's bill through the public API | %.1f µs | %.0f times faster than the peer's cheapest form (%.2f ms)"
                                + " and %.0f times than its documented one (%.1f ms); %.1f times the bare loop (%.1f µs); the same totals",
                        time("publicApi"),
                        peer().cheapest() / time("publicApi"),
                        peer().cheapest() / 1000,
                        peer().documented() / time("publicApi"),
                        peer().documented() / 1000,
                        time("publicApi") / time("bareLoop"),
                        time("bareLoop"));
            case RANKING ->
                row(
                        "Ranking %d household groups | %.2f ms | %.2f of one documented bill in the peer",
                        BillingBenchmark.households().size(),
                        time("ranking") / 1000,
                        time("ranking") / peer().documented());
            case SWEEP -> {
                reportSweep("for own use", "sweepForOwnUse");
                reportSweep("following prices", "sweepFollowingPrices");
            }
            case IMPORT ->
                row(
                        "Importing a year | %.1f ms | %.1f times the bare pass (%.1f ms)",
                        time("importYear") / 1000, time("importYear") / time("barePass"), time("barePass") / 1000);
            case SCALE -> {
                reportGrowth("Billing", "year", "tenYears");
                reportGrowth("Importing", "importYear", "importTenYears");
            }
            case KEYS -> reportKeys();
            case MEMORY -> reportMemory();
            case LAUNCH ->
                reportStart("Launch to first bill", "an empty window", () -> new Launches().compare(launcher));
            case COMMAND ->
                reportStart(
                        "One bill on the command line", "a JVM that prints a line", () -> Commands.compare(launcher));
        }
    }

    /** Measured once, and only where the public API, the bare loop and the peer find the same zone totals. */
    private Peer peer() throws IOException, InterruptedException {
        if (peer == null) {
            BillingBenchmark work = new BillingBenchmark();
            Map<String, BigDecimal> ours = work.query().with("keep-fractions", "yes").bill().lines().stream()
                    .filter(line -> line.charge().equals("energy"))
                    .collect(Collectors.toMap(
                            line -> line.zone().orElseThrow(), BillResult.Line::quantity, BigDecimal::add));
            long[] bare = work.bareLoop();
            Peer.requireEqual("The bare loop's peak", LoadProfile.toKwh(bare[0]), ours.get("peak"));
            Peer.requireEqual("The bare loop's off-peak", LoadProfile.toKwh(bare[1]), ours.get("off-peak"));
            peer = Peer.measure(Path.of("target/peer"), ours.get("peak"), ours.get("off-peak"));
        }
        return peer;
    }

    private void reportSweep(String strategy, String benchmark) throws IOException, InterruptedException {
        row(
                "11 roof sizes × 6 batteries × %d contracts on a year of hours, %s | %.0f ms | %.1f documented bills in the peer",
                SweepBenchmark.contracts(), strategy, time(benchmark) / 1000, time(benchmark) / peer().documented());
    }

    private void reportGrowth(String work, String small, String large) {
        row(
                "%s ten times the data | %.1f times the time | %.1f times the memory allocated",
                work, time(large) / time(small), bytes(large) / bytes(small));
    }

    private void reportKeys() throws IOException, InterruptedException {
        for (String kind : List.of("-Dprosumer=false", "-Dprosumer=true")) {
            runWindow(Keystrokes.class, kind);
        }
    }

    private void reportMemory() throws IOException, InterruptedException {
        if (Files.exists(Memory.STATUS)) {
            runWindow(Memory.class, "-Dseconds=" + Long.getLong("memory.seconds", 300));
        } else {
            row("Resident memory | not measured | it is read from Linux's /proc");
        }
    }

    /** With the installed app's own flags, so that they are what is measured. */
    private void runWindow(Class<?> main, String property) throws IOException, InterruptedException {
        Matcher flags = Pattern.compile("name=\"flags\"\\s+value=\"([^\"]+)\"")
                .matcher(Files.readString(Path.of("packaging/build.xml")));
        if (!flags.find()) {
            throw new IOException("packaging/build.xml has no property named flags");
        }
        String[] options = (flags.group(1) + " " + property).split("\\s+");
        table.add(Processes.output(Path.of("."), Processes.java(main, options)));
    }

    private void reportStart(String work, String reference, Callable<double[]> comparison) throws Exception {
        if (Files.isExecutable(launcher)) {
            double[] times = comparison.call();
            row("%s | %.0f ms | %.2f times %s (%.0f ms)", work, times[0], times[0] / times[1], reference, times[1]);
        } else {
            row("%s | not measured | no app is installed at %s", work, launcher);
        }
    }

    private void row(String format, Object... values) {
        table.add("| " + String.format(Locale.ROOT, format, values) + " |");
    }

    /** The median iteration, as the peer is timed by its median bill. */
    private double time(String benchmark) {
        return results.get(benchmark).getPrimaryResult().getStatistics().getPercentile(50);
    }

    private double bytes(String benchmark) {
        return results.get(benchmark)
                .getSecondaryResults()
                .get("gc.alloc.rate.norm")
                .getScore();
    }
}
