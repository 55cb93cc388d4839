package pl.taryfik.benchmark;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.tariff.DayKind;
import pl.taryfik.testing.Cases;

/**
 * The microseconds of one annual bill in the npm package {@code @bellawatt/electric-rate-engine}, in the form that it
 * documents and in the cheapest that gives the same total.
 */
record Peer(double documented, double cheapest) {
    private static final BigDecimal PEAK_PRICE = new BigDecimal("0.9");
    private static final BigDecimal OFF_PEAK_PRICE = new BigDecimal("0.45");
    private static final BigDecimal MONTHLY_FEE = new BigDecimal("30");

    /** Stops unless the peer finds these zone totals, and both its forms the cost that follows from them. */
    static Peer measure(Path folder, BigDecimal peakKwh, BigDecimal offPeakKwh)
            throws IOException, InterruptedException {
        Files.createDirectories(folder);
        Files.copy(
                Path.of("src/test/resources/benchmark/peer.js"),
                folder.resolve("peer.js"),
                StandardCopyOption.REPLACE_EXISTING);
        String npm = File.separatorChar == '\\' ? "npm.cmd" : "npm";
        Processes.output(
                folder,
                List.of(
                        npm,
                        "install",
                        "--prefix",
                        ".",
                        "--no-audit",
                        "--ignore-scripts",
                        "@bellawatt/electric-rate-engine@3.0.1"));
        String holidays =
                Cases.LIBRARY
                        .calendar()
                        .days(new DateRange(LocalDate.of(2025, 1, 1), LocalDate.of(2025, 12, 31)))
                        .stream()
                        .filter(day -> day.kind() == DayKind.HOLIDAY)
                        .map(day -> day.date().toString())
                        .collect(Collectors.joining(","));
        String hours = Workload.PEAK_HOURS.stream().map(String::valueOf).collect(Collectors.joining(","));
        List<String> command = Stream.of("node", "peer.js", holidays, hours, PEAK_PRICE, OFF_PEAK_PRICE, MONTHLY_FEE)
                .map(Object::toString)
                .toList();
        String[] printed = Processes.output(folder, command).split(" ");
        BigDecimal cost = peakKwh.multiply(PEAK_PRICE)
                .add(offPeakKwh.multiply(OFF_PEAK_PRICE))
                .add(MONTHLY_FEE.multiply(BigDecimal.valueOf(12)));
        requireEqual("The documented form's cost", new BigDecimal(printed[1]), cost);
        requireEqual("The cheapest form's cost", new BigDecimal(printed[3]), cost);
        requireEqual("The peer's peak", new BigDecimal(printed[4]), peakKwh);
        requireEqual("The peer's off-peak", new BigDecimal(printed[5]), offPeakKwh);
        return new Peer(Double.parseDouble(printed[0]), Double.parseDouble(printed[2]));
    }

    static void requireEqual(String what, BigDecimal found, BigDecimal ours) {
        if (found.compareTo(ours) != 0) {
            throw new IllegalStateException(what + " is " + found + ", but ours is " + ours);
        }
    }
}
