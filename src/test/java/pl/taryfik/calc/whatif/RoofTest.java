package pl.taryfik.calc.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.CliRun;

class RoofTest {
    private static final DateRange YEAR = DateRange.yearFrom(LocalDate.of(2026, 1, 1));

    private static long[] hours(Roof.Direction direction, int tilt, DateRange days) {
        return new Roof(BigDecimal.ONE, direction, BigDecimal.valueOf(tilt))
                .hours(Cases.LIBRARY.typicalDays().sunlight(), days);
    }

    private static double kwh(Roof.Direction direction, int tilt, DateRange days) {
        return LongStream.of(hours(direction, tilt, days)).sum() / 1e6;
    }

    /** PVGIS 5.3 for central Poland, from east to west. */
    @ParameterizedTest
    @CsvSource({
        "10, 885 944 966 939 878",
        "20, 875 983 1022 973 860",
        "30, 860 1005 1055 989 837",
        "40, 835 1007 1066 986 808",
        "50, 798 989 1051 964 769"
    })
    void aYearYieldsWhatTheTableSays(int tilt, String yields) {
        for (Roof.Direction direction : Roof.Direction.values()) {
            JsonNode bill = CliRun.of(
                            "bill --sale enea --distribution enea-operator --group G11 --phases 3 --estimate 4000 --json --roof-kwp 4 --roof-tilt "
                                    + tilt + " --roof-direction " + direction.id())
                    .json();
            assertThat(bill.path("generatedKwh").asDouble())
                    .isCloseTo(4 * Double.parseDouble(yields.split(" ")[direction.ordinal()]), withinPercentage(0.1));
        }
    }

    @Test
    void aFlatRoofFacesNowhereAndAWallYieldsLess() {
        assertThat(kwh(Roof.Direction.EAST, 0, YEAR))
                .isCloseTo(kwh(Roof.Direction.SOUTH, 0, YEAR), withinPercentage(3));
        assertThat(kwh(Roof.Direction.SOUTH, 90, YEAR)).isBetween(650.0, 850.0);
    }

    /** The quarters' shares of the modelled Polish rooftops of 2012, 2013 and 2015. */
    @ParameterizedTest
    @CsvSource({"1, 15.7", "4, 34.6", "7, 35.3", "10, 14.4"})
    void theSeasonsFollowTheNationalAverage(int month, double percent) {
        LocalDate first = LocalDate.of(2026, month, 1);
        double quarter = kwh(
                Roof.Direction.SOUTH,
                35,
                new DateRange(first, first.plusMonths(3).minusDays(1)));
        assertThat(100 * quarter / kwh(Roof.Direction.SOUTH, 35, YEAR)).isCloseTo(percent, within(2.0));
    }

    @Test
    void theSunKeepsItsHoursAndItsMoods() {
        DateRange june = DateRange.of(YearMonth.of(2026, 6));
        ToDoubleFunction<Roof.Direction> middle = direction -> {
            long[] hours = hours(direction, 35, june);
            return IntStream.range(0, hours.length)
                            .mapToDouble(hour -> (hour % 24 + 0.5) * hours[hour])
                            .sum()
                    / LongStream.of(hours).sum();
        };
        // On summer time the sun is due south shortly before one.
        assertThat(middle.applyAsDouble(Roof.Direction.SOUTH)).isBetween(12.6, 13.1);
        assertThat(middle.applyAsDouble(Roof.Direction.EAST)).isLessThan(12.3);
        assertThat(middle.applyAsDouble(Roof.Direction.WEST)).isGreaterThan(13.5);
        DoubleSummaryStatistics days = june.from()
                .datesUntil(june.to())
                .mapToDouble(day -> kwh(Roof.Direction.SOUTH, 35, new DateRange(day, day)))
                .summaryStatistics();
        assertThat(days.getMax()).isGreaterThan(2 * days.getMin());
    }

    /** Beside an even load of 4000 kWh, each of those three years leaves 32% of 5275 kWh at home. */
    @Test
    void useAtHomeIsThatOfRealWeather() {
        long[] sun = new Roof(BigDecimal.valueOf(5), Roof.Direction.SOUTH, BigDecimal.valueOf(30))
                .hours(Cases.LIBRARY.typicalDays().sunlight(), YEAR);
        assertThat(LongStream.of(sun).map(value -> Math.min(value, 456_621)).sum() / 5275e4)
                .isCloseTo(32, within(1.5));
    }
}
