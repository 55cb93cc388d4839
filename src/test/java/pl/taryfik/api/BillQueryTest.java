package pl.taryfik.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pl.taryfik.testing.ProsumerCases;

class BillQueryTest {
    @Test
    void aProfileIsBilledWithinTheDatesGiven() {
        long[] wattHours = new long[48];
        Arrays.fill(wattHours, 1000);
        BillResult bill = BillQuery.create()
                .with("sale", "enea-2009-g")
                .with("group", "G12")
                .with("to", "2009-02-02")
                .withProfile(Instant.parse("2009-02-01T23:00:00Z"), 60, wattHours)
                .bill();
        assertThat(bill.lines())
                .extracting(line -> line.zone().orElseThrow() + " " + line.quantity() + " " + line.net())
                .containsExactly("day 14 4.16", "night 10 1.34");
        assertThat(bill.warnings()).singleElement().asString().contains("Distribution");
    }

    @Test
    void aProfileIsCopiedAndKeepsItsGaps() {
        long[] wattHours = new long[24];
        Arrays.fill(wattHours, 1000);
        wattHours[0] = -1;
        BillQuery query = BillQuery.create()
                .with("sale", "enea-2009-g")
                .with("group", "G12")
                .withProfile(Instant.parse("2009-02-01T23:00:00Z"), 60, wattHours);
        Arrays.fill(wattHours, 5000);
        assertThat(query.bill().lines())
                .extracting(line -> line.quantity().intValueExact())
                .containsExactly(14, 9);
    }

    @Test
    void aProfileThatCannotBeHeldIsRefusedAtOnce() {
        Instant start = Instant.parse("2009-02-01T23:00:00Z");
        assertThatThrownBy(() -> BillQuery.create().withProfile(start, 60, new long[] {5, -2}))
                .hasMessage("Interval 1 is negative");
        // The first wraps round to a small number of millionths; the others overflow only in their sum.
        long half = Long.MAX_VALUE / 1999;
        for (long[] huge : List.of(new long[] {(1L << 61) + 1}, new long[] {half, half})) {
            assertThatThrownBy(() -> BillQuery.create().withProfile(start, 60, huge))
                    .isInstanceOf(ArithmeticException.class);
        }
    }

    @Test
    void aDepositLowersWhatIsDueAndNotTheGross() {
        BillQuery query = BillQuery.create();
        for (String pair : ProsumerCases.DEPOSIT.split(" ", -1)) {
            String[] parts = pair.split("=", 2);
            query = query.with(parts[0], parts[1]);
        }
        assertThat(query.bill().gross()).isEqualByComparingTo("422.52");
        assertThat(query.bill().due()).isEqualByComparingTo("275.08");
    }

    @Test
    void contractsAreRankedOnOneConsumption() {
        long[] wattHours = new long[24];
        Arrays.fill(wattHours, 1000);
        ComparisonResult result = BillQuery.create()
                .with("option", "enea-2009-g::G12w enea-2009-g::G12")
                .withProfile(Instant.parse("2009-02-01T23:00:00Z"), 60, wattHours)
                .compare();
        // A Monday: G12 has 14 × 0.2968 + 10 × 0.1344, and G12w has 15 × 0.3370 + 9 × 0.1393.
        assertThat(result.options())
                .extracting(entry -> entry.contract() + " " + entry.bill().net() + " " + entry.estimated())
                .containsExactly("enea-2009-g::G12 5.50 false", "enea-2009-g::G12w 6.31 false");
        assertThatThrownBy(() -> BillQuery.create().compare()).hasMessageStartingWith("distribution: ");
    }

    @Test
    void badInputNamesItsOption() {
        assertThatThrownBy(() ->
                        BillQuery.create().with("kwh.day", "-1").inPolish().bill())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("kwh.day: Wartość -1 jest ujemna.");
        assertThatThrownBy(() -> BillQuery.create().with("grup", "G11").bill()).hasMessageContaining("Unknown field");
    }

    @Test
    void fillsInTheDesksForms() {
        BillQuery query = BillQuery.create().with("distribution", "enea-2007");

        assertThat(query.desk("connection", Map.of("connection-power", "12", "length", "230"))
                        .gross())
                .contains(new BigDecimal("3270.43"));
        assertThat(query.desk("area", Map.of("place", "Derczewo")).title()).contains("area IV");
        assertThatThrownBy(() -> query.desk("connection", Map.of()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("connection-power: ");
    }
}
