package pl.taryfik.io.meter;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.meter.MeterTesting.intervals;
import static pl.taryfik.io.meter.MeterTesting.mapping;
import static pl.taryfik.io.meter.MeterTesting.read;
import static pl.taryfik.io.meter.MeterTesting.refusal;
import static pl.taryfik.io.meter.MeterTesting.warnings;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;

/** Tables with a row for each day and a column for each hour or quarter-hour. */
class DayRowsTest {
    static String header(String leading, int count, IntFunction<String> label) {
        return IntStream.rangeClosed(1, count).mapToObj(label).collect(Collectors.joining(";", leading + ";", "\n"));
    }

    private static String clock(int minute) {
        return String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60);
    }

    @Test
    void everySpellingOfTheColumnsPutsValuesAtTheSameTimes() {
        Random random = new Random(5);
        for (int step : List.of(60, 15)) {
            int count = 1440 / step;
            List<IntFunction<String>> spellings = List.of(
                    index -> clock(index * step),
                    index -> clock(index * step % 1440) + ":00",
                    index -> clock(index * step - step),
                    index -> clock(index * step - step) + " - " + clock(index * step),
                    index -> Double.toString((double) index / count),
                    index -> "Q" + index,
                    index -> Integer.toString(index - 1),
                    Integer::toString);
            for (IntFunction<String> spelling : spellings) {
                long[] wattHours = random.longs(count, 0, 900).toArray();
                MeterData data = read("Profil [Wh]\n" + header("Data", count, spelling)
                        + header("2026-02-03", count, index -> Long.toString(wattHours[index - 1])));
                assertThat(data.consumption())
                        .as(spelling.apply(1))
                        .isEqualTo(
                                LoadProfile.ofWattHours(Warsaw.startMinute(LocalDate.of(2026, 2, 3)), step, wattHours));
                assertThat(warnings(data)).isEmpty();
            }
        }
    }

    @Test
    void directionsAndUnitsComeFromTheRowsOrAreAsked() {
        String file = header("Dzień;Kierunek", 96, index -> clock(index * 15)) + "2026-02-03;Import" + ";4".repeat(96)
                + "\n2026-02-03;Export" + ";-1".repeat(96) + "\n";
        assertThat(refusal(() -> read(file))).contains("unit is ambiguous");
        MeterData data = read(mapping("unit=kw"), file);
        assertThat(data.consumption().totalKwh()).isEqualByComparingTo("96");
        assertThat(requireNonNull(data.export()).totalKwh()).isEqualByComparingTo("24");
        assertThat(refusal(() -> read(header("Data;Opis", 24, Integer::toString) + "2026-02-03;x" + ";4".repeat(24)
                        + "\n2026-02-03;y" + ";1".repeat(24) + "\n")))
                .contains("several series");
    }

    @Test
    void clockChangesKeepTheLaterHoursInPlace() {
        String ends = "Pobór w kWh\n" + header("Data", 24, index -> clock(index * 60));
        assertThat(intervals(read(ends + header("2026-03-29", 24, index -> index == 3 ? "0" : "" + index))))
                .hasSize(23)
                .contains("2026-03-29T01:00+01:00 2000", "2026-03-29T03:00+02:00 4000", "2026-03-29T23:00+02:00 24000");
        assertThat(intervals(read(ends + header("2025-10-26", 24, Integer::toString))))
                .hasSize(24)
                .endsWith("2025-10-26T23:00+01:00 24000");
        assertThat(intervals(read("Pobór w kWh\n" + header("Data;2A", 24, Integer::toString)
                        + header("2025-10-26;50", 24, Integer::toString))))
                .hasSize(25)
                .contains("2025-10-26T02:00+02:00 50000", "2025-10-26T02:00+01:00 3000");
        assertThat(refusal(() -> read(ends + header("2026-03-29", 24, Integer::toString))))
                .contains("winter time");
    }
}
