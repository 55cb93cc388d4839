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
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.tariff.DayKind;
import pl.taryfik.testing.Cases;

/** One annual bill in the npm package {@code @bellawatt/electric-rate-engine}, and the zone totals that it finds. */
record Peer(double microseconds, BigDecimal peakKwh, BigDecimal offPeakKwh) {
    static Peer measure(Path folder) throws IOException, InterruptedException {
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
        String[] printed = Processes.output(folder, List.of("node", "peer.js", holidays, hours))
                .split(" ");
        return new Peer(Double.parseDouble(printed[0]), new BigDecimal(printed[1]), new BigDecimal(printed[2]));
    }
}
