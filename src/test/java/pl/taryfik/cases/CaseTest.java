package pl.taryfik.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.cases.topics.SupplyInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.invoices.Invoices;
import pl.taryfik.testing.Cases;

class CaseTest {
    @Property(seed = "20", tries = 200)
    void aCaseGoesToASheetAndBack(@ForAll long seed) {
        Random random = new Random(seed);
        Map<Input<?>, Object> given = new HashMap<>();
        Case built = Case.EMPTY;
        for (Input<?> declared : Topics.INPUTS) {
            if (random.nextInt(4) == 0) {
                Input<?> input = declared.keyed() ? declared.of("day") : declared;
                built = giving(built, input, random, given);
            }
        }
        Case back = CaseSheet.of(CaseSheet.of(built).values()).read();

        assertThat(back).isEqualTo(built);
        given.forEach((input, value) -> {
            if (value instanceof BigDecimal figure) {
                assertThat((BigDecimal) back.get(input)).as(input.key()).isEqualByComparingTo(figure);
            } else {
                assertThat((Object) back.get(input)).as(input.key()).isEqualTo(value);
            }
        });
    }

    @Test
    void aSheetComesBackAsItWasTypedAndAnUnreadableTextStopsOnlyWhatNeedsIt() {
        CaseSheet sheet =
                Cases.sheet("sale=enea-2009-g group=G11 from=1.3.2009 to=2009-03-31 kwh.all-day=0.1MWh shift=1x");
        Case read = sheet.read();

        assertThat(CaseSheet.of(read)).isEqualTo(sheet);
        assertThat(read.get(UsageInputs.FROM)).isEqualTo("2009-03-01");
        assertThat(Cases.LIBRARY.tryBill(read).orElseThrow().totalKwh()).isEqualByComparingTo("100");
        assertThat(read.find(ComparisonInputs.SHIFT)).isEmpty();
        assertThatThrownBy(() -> read.get(ComparisonInputs.SHIFT)).hasMessageContaining("1x");
    }

    @Test
    void codeCannotGiveAValueThatAUserCouldNot() {
        Case negative = Invoices.HOUSEHOLD.read().with(UsageInputs.KWH.of("day"), BigDecimal.ONE.negate());

        assertThatThrownBy(() -> Cases.LIBRARY.bill(negative))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("negative");
    }

    @Test
    void anInputIsDroppedWithItsItemsAndWithNoOther() {
        Case read = Cases.sheet("kwh.day=1 kwh.night=2 sale=enea sale-fee=3").read();

        assertThat(CaseSheet.of(read.without(UsageInputs.KWH, TariffInputs.SALE))
                        .values())
                .containsOnlyKeys("sale-fee");
        assertThat(CaseSheet.of(read.only(UsageInputs.KWH)).values()).containsOnlyKeys("kwh.day", "kwh.night");
    }

    @SuppressWarnings("unchecked")
    private static <T> Case giving(Case built, Input<T> input, Random random, Map<Input<?>, Object> given) {
        Object value = switch (input.kind()) {
            case NUMBER -> figureFor(input, random);
            case DATE -> LocalDate.of(2005, 1, 1).plusDays(random.nextInt(9000));
            case TEXT -> "Zażółć " + random.nextInt();
            case FLAG, CHOICE ->
                input.constants().isEmpty()
                        ? Set.of(SupplyInputs.PHASES, SupplyInputs.BILLING_MONTHS)
                                        .contains(input)
                                ? (Object) (1 + random.nextInt(3))
                                : "G" + random.nextInt(99)
                        : input.constants().get(random.nextInt(input.constants().size()));
        };
        given.put(input, value);
        return built.with(input, (T) value);
    }

    /** With up to four decimals, among them the three that could be taken for thousands; else 1, which any input takes. */
    private static BigDecimal figureFor(Input<?> input, Random random) {
        BigDecimal figure = BigDecimal.valueOf(1 + random.nextInt(99_999), random.nextInt(5));
        try {
            input.readNumber(figure.toPlainString());
            return figure;
        } catch (InputException outOfRange) {
            return BigDecimal.ONE;
        }
    }
}
