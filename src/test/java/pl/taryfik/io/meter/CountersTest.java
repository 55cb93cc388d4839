package pl.taryfik.io.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.meter.MeterTesting.english;
import static pl.taryfik.io.meter.MeterTesting.mapping;
import static pl.taryfik.io.meter.MeterTesting.read;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.usage.MeterData;

/** Bad rows of a counter are skipped and told of, while restarts and heavy use are billed. */
class CountersTest {
    private static final long START = Instant.parse("2025-06-01T22:00:00Z").getEpochSecond();

    enum Source {
        HISTORY,
        SUPLA,
        MAPPED;

        /** The states by phase and row; only Supla has more than one phase. */
        MeterData read(int minutes, String[]... phases) {
            StringBuilder text = new StringBuilder(
                    switch (this) {
                        case HISTORY -> "last_changed,state,entity_id";
                        case MAPPED -> "Czas,Stan [kWh]";
                        case SUPLA ->
                            IntStream.rangeClosed(1, phases.length)
                                    .mapToObj(phase -> ",Phase " + phase + " Forward active Energy kWh")
                                    .collect(Collectors.joining("", "Timestamp", ""));
                    });
            for (int row = 0; row < phases[0].length; row++) {
                text.append('\n').append(Instant.ofEpochSecond(START + 60L * minutes * row));
                for (String[] phase : phases) {
                    text.append(',').append(phase[row]);
                }
                text.append(this == HISTORY ? ",sensor.grid" : "");
            }
            return this == MAPPED
                    ? MeterTesting.read(mapping("values=register"), text + "\n")
                    : MeterTesting.read(text + "\n");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            700 701 65535 703 704                   | 4    | 1 reading that does not fit
            700 701 702 715 704 705                 | 5    | 1 reading that does not fit
            700 701 9702 9703 9704 705 706          | 6    | 3 readings
            700 701 350 351 704 705                 | 5    | 2 readings
            700 701 99999 0 12 705 706              | 6    | 3 readings
            700 701 0 99999 704 705                 | 5    | 2 readings
            700 99999 702 99999 704 705             | 5    | 2 readings
            20 21 0.3 23 24                         | 4    | 1 reading
            99999 701 702 703 704                   | 3    | 1 reading
            99999 99999 21 22 23 24                 | 3    | 2 readings
            0 0 702 703 704 705                     | 3    | 2 readings
            350 701 702 703 704                     | 3    | 1 reading
            0.0003 30.2 30.4 30.6 30.8              | 0.6  | 1 reading
            0.007 701 702 703 0.5 1.5               | 3.5  | reset 1 time
            700 701 702 703 99999                   | 3    | 1 reading
            700 701 702 703 704 5000 5001           | 4    | 2 readings
            700 701 702 703 0                       | 3    | 1 reading
            700 701 702 703 17                      | 3    | 1 reading
            700 701 702 703 0.4                     | 3.4  | reset 1 time
            700 701 702 0 1 2                       | 4    | reset 1 time
            700 701 702 703 400 401 402             | 5    | reset 1 time
            1 2 3 4 5 6 7 9007 9008 9009 9010 9011 9012 9013 | 12 | cannot be use
            1 2 3 4 5 6 7 107 108 109 110 111 112 113        | 112 | unusual leap of 100 kWh
            """)
    void badRowsAreSkippedAndToldOf(String states, String kwh, String warning) {
        for (Source source : new Source[] {Source.HISTORY, Source.MAPPED}) {
            MeterData data = source.read(60, states.split(" +"));
            assertThat(data.consumption().totalKwh()).isEqualByComparingTo(kwh);
            assertThat(english(data.warnings())).contains(warning);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            700 722 722.1 722.2 722.3 722.4 755.4  | 55.4
            0 11 11.2 11.4 11.6 11.8               | 11.8
            0 0 0 0.1 0.2 0.3                      | 0.3
            5000 5400 5900 6200 6800 7300          | 2300
            """)
    void heavyUseAndANewMeterRaiseNoAlarm(String states, String kwh) {
        MeterData data = Source.HISTORY.read(60, states.split(" +"));
        assertThat(data.consumption().totalKwh()).isEqualByComparingTo(kwh);
        assertThat(data.warnings()).isEmpty();
    }

    @Test
    void aCounterThatRestartsDailyIsBilledWhole() {
        // The second day passes the first one's total in a single hour.
        String states = "0 1 2 3 4 5 0.5 1 1.5 2 13 14 0 0 1 2 3 4";
        assertThat(Source.HISTORY.read(60, states.split(" ")).consumption().totalKwh())
                .isEqualByComparingTo("23");
    }

    @Test
    void aPhaseIsJudgedByItself() {
        MeterData data = Source.SUPLA.read(
                60,
                "9000 9001 9002 9003 9004 9005".split(" "),
                "40 40.1 0 0 40.4 40.5".split(" "),
                "300 302 0.5 2.5 4.5 6.5".split(" "));
        assertThat(data.consumption().totalKwh()).isEqualByComparingTo("14");
        assertThat(english(data.warnings())).contains("2 readings", "reset 1 time");
    }

    @Test
    void aWholeReadingAmongGainsIsNotBilled() {
        MeterData data = Source.SUPLA.read(60, "4321.5 0.2 0.1 0.3 0.1 4322.4 0.2 0.1 0.3 0.2".split(" "));
        assertThat(data.consumption().totalKwh()).isEqualByComparingTo("1.5");
        assertThat(english(data.warnings())).contains("1 reading", "cannot be use");
    }

    @Test
    void aLoggerThatCatchesUpIsBilled() {
        String rows = IntStream.range(0, 200)
                .mapToObj(hour -> "a," + (20 + 5 * (hour > 20 && hour < 150 ? 20 : hour)) + ","
                        + Instant.ofEpochSecond(START + 3600L * hour) + "\n")
                .collect(Collectors.joining());
        assertThat(read("entity_id,state,last_changed\n" + rows).consumption().totalKwh())
                .isEqualByComparingTo("995");
    }

    @Property(seed = "10", tries = 1000)
    void plantedGlitchesLeaveTheCleanTotal(@ForAll Source source, @ForAll long seed) {
        Random random = new Random(seed);
        int minutes = new int[] {10, 15, 60}[random.nextInt(3)];
        int rows = 30 + random.nextInt(100);
        String[][] phases = new String[source == Source.SUPLA ? 1 + random.nextInt(3) : 1][];
        long cleanWh = 0;
        for (int phase = 0; phase < phases.length; phase++) {
            long[] wattHours = cleanStates(random, rows, minutes);
            // What a bad first or last row hides is not known, and so not billed.
            int first = random.nextInt(4) == 0 ? 1 : 0;
            int last = rows - (random.nextInt(4) == 0 ? 2 : 1);
            cleanWh += wattHours[last] - wattHours[first];
            // Right after a bad first row, more bad rows than good ones could be read either way.
            for (int row = 6 + random.nextInt(10); row < rows - 8; row += 8 + random.nextInt(40)) {
                plant(random, wattHours, row, row + 1 + random.nextInt(4));
            }
            plant(random, wattHours, 0, first);
            plant(random, wattHours, last + 1, rows);
            phases[phase] = Arrays.stream(wattHours)
                    .mapToObj(state -> BigDecimal.valueOf(state, 3).toPlainString())
                    .toArray(String[]::new);
        }
        MeterData data = source.read(minutes, phases);
        assertThat(data.consumption().totalKwh())
                .as(Arrays.deepToString(phases))
                .isEqualByComparingTo(BigDecimal.valueOf(cleanWh, 3));
        assertThat(english(data.warnings())).contains("skipped as bad rows");
    }

    /** A house that idles, draws up to 2 kW, and now and then charges a car at 11 kW. */
    private static long[] cleanStates(Random random, int rows, int minutes) {
        long[] wattHours = new long[rows];
        wattHours[0] = 500_000 + random.nextInt(50_000_000);
        for (int row = 1; row < rows; row++) {
            int kind = random.nextInt(12);
            long watts = kind == 0 ? 0 : kind == 1 ? 11_000 : random.nextInt(2000);
            wattHours[row] = wattHours[row - 1] + watts * minutes / 60;
        }
        return wattHours;
    }

    private static void plant(Random random, long[] wattHours, int from, int to) {
        int kind = random.nextInt(6);
        for (int row = from; row < to; row++) {
            wattHours[row] = switch (kind) {
                case 0 -> 0;
                case 1 -> 4_294_967_295L;
                case 2 -> wattHours[row] * 10;
                case 3 -> wattHours[row] / 2;
                case 4 -> wattHours[row] + 300_000;
                default -> wattHours[row] - 200_000;
            };
        }
    }
}
