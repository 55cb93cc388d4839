package pl.taryfik.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.testing.Cases;

/** The data that every measurement uses: from 2025, interval i draws 100 + (i × 7919 mod 900) Wh. */
final class Workload {
    static final String SALE = "tauron-2026-g";
    static final String DISTRIBUTION = "tauron-dystrybucja-2026";

    /** Its peak is 6–13 and 15–22 on working days, like the peer's. */
    static final String GROUP = "G12w";

    static final String CONTRACT = "sale=" + SALE + " distribution=" + DISTRIBUTION + " group=" + GROUP + " phases=3";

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

    /** Three years of a prosumer under RCE, who feeds up to 3 kWh in each quarter-hour from about 8 to 16. */
    static CaseSheet prosumer() {
        long[] drawn = values(3, 15);
        long[] fed = LongStream.range(0, drawn.length)
                .map(index -> index / 32 % 3 == 1 ? index * 104_729 % 3000 * 1000 : 0)
                .toArray();
        Map<LocalDate, int[]> prices = new HashMap<>();
        LocalDate.of(2025, 1, 1)
                .datesUntil(LocalDate.of(2028, 1, 1))
                .forEach(day -> prices.put(
                        day,
                        IntStream.range(0, (int) new DateRange(day, day).hours() * 4)
                                .map(quarter -> (day.getDayOfYear() + quarter) * 7919 % 90_000 - 5000)
                                .toArray()));
        return Cases.sheet(CONTRACT + " prosumer=rce")
                .withMeter(new MeterData(
                        "benchmark",
                        LoadProfile.of(START_MINUTE, 15, drawn),
                        LoadProfile.of(START_MINUTE, 15, fed),
                        null,
                        null,
                        false,
                        List.of(),
                        List.of(),
                        null))
                .withPrices(MarketPrices.of(prices));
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
