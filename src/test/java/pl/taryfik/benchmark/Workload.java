package pl.taryfik.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.testing.Cases;

/** The data that every measurement uses: from 2025, interval i draws 100 + (i × 7919 mod 900) Wh. */
final class Workload {
    /** Its peak is 6–13 and 15–22 on working days, like the peer's. */
    static final String CONTRACT = "sale=tauron-2026-g distribution=tauron-dystrybucja-2026 group=G12w phases=3";

    static final List<Integer> PEAK_HOURS = IntStream.range(6, 22)
            .filter(hour -> hour != 13 && hour != 14)
            .boxed()
            .toList();

    static final long START_MINUTE = Warsaw.startHour(LocalDate.of(2025, 1, 1)) * 60;

    private Workload() {}

    static long[] values(int years, int stepMinutes) {
        long minutes = Warsaw.startHour(LocalDate.of(2025 + years, 1, 1)) * 60 - START_MINUTE;
        return LongStream.range(0, minutes / stepMinutes)
                .map(index -> (100 + index * 7919 % 900) * 1000)
                .toArray();
    }

    static CaseSheet sheet(int years, int stepMinutes) {
        return Cases.sheet(CONTRACT)
                .withMeter(MeterData.of(
                        "benchmark", LoadProfile.of(START_MINUTE, stepMinutes, values(years, stepMinutes))));
    }

    /** Quarter-hours in the plain layout. */
    static Path file(int years) throws IOException {
        Path file = Files.createTempFile("benchmark", ".csv");
        long[] values = values(years, 15);
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("start,kwh\n");
            for (int index = 0; index < values.length; index++) {
                out.write(Warsaw.timeAt(START_MINUTE + 15L * index).toOffsetDateTime() + ","
                        + BigDecimal.valueOf(values[index] / 1000, 3) + "\n");
            }
        }
        return file;
    }
}
