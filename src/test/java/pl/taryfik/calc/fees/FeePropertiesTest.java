package pl.taryfik.calc.fees;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.testing.Cases;

/** What holds of fees whatever the input. */
class FeePropertiesTest {
    private static final DeskRules RULES = Cases.LIBRARY.desk().rules("enea-2007");

    @Property(seed = "1", tries = 100)
    void oneVisitNeverCostsMoreAndTheOrderOfJobsDoesNotMatter(@ForAll Random random) {
        ServiceList services = Objects.requireNonNull(RULES.services());
        List<Job.Order> orders = new ArrayList<>(services.jobs().stream()
                .filter(job -> random.nextInt(4) == 0)
                .map(job -> new Job.Order(job, BigDecimal.valueOf(1 + random.nextInt(3)), BigDecimal.ZERO, false))
                .toList());
        Money together = services.price(orders, true).net();
        Collections.shuffle(orders, random);
        assertThat(services.price(orders, true).net())
                .isEqualTo(together)
                .isBetween(Money.ZERO, services.price(orders, false).net());
    }

    @Property(seed = "2", tries = 100)
    void aLargerDeviationNeverGivesASmallerRebate(
            @ForAll @IntRange(max = 200) int tenths, @ForAll @IntRange(max = 5000) int kwh) {
        SupplyRebates rebates = Objects.requireNonNull(RULES.supplyRebates());
        List<SupplyRebates.Energy> day =
                List.of(new SupplyRebates.Energy(Zone.ALL_DAY, BigDecimal.valueOf(kwh), new BigDecimal("0.1505")));
        assertThat(rebates.voltage(BigDecimal.valueOf(tenths + 1L, 1), day, BigDecimal.ONE)
                        .net())
                .isLessThanOrEqualTo(rebates.voltage(BigDecimal.valueOf(tenths, 1), day, BigDecimal.ONE)
                        .net());
    }
}
