package pl.taryfik.cases.payoff;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.comparison.Saving;
import pl.taryfik.calc.comparison.SchemeAdvice;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.whatif.Equipped;

/**
 * A year with a plan, against the same year without it. Each is under its own cheapest contract, so that a mere change
 * of group is not put down to the plan.
 *
 * @param promised the plan's saving as it is told: rounded, and with a range, where the hours were not all measured
 * @param savingByContract what the cheapest contract saves without any plan
 * @param cost what the plan costs, where that is typed
 * @param schemes what another scheme would add, for a customer who has panels already
 * @param assumptions what the figures rest on, warnings first
 */
public record Payoff(
        PayoffStudy.Best before,
        PayoffStudy.Best after,
        Saving promised,
        Saving savingByContract,
        @Nullable Money cost,
        LocalDate summerDay,
        LocalDate winterDay,
        Optional<SchemeAdvice> schemes,
        List<Notice> assumptions) {
    public Payoff costing(@Nullable Money other) {
        return new Payoff(before, after, promised, savingByContract, other, summerDay, winterDay, schemes, assumptions);
    }

    public Money saving() {
        return before.cost().minus(after.cost());
    }

    public Equipped home() {
        return after.priced().home();
    }

    /** The percentage of the added roof's output that is not exported; empty without a roof. */
    public Optional<BigDecimal> usedAtHome() {
        BigDecimal generated = home().generatedKwh();
        BigDecimal exported = home().flows()
                .exportedKwh()
                .subtract(home().home().flows().exportedKwh())
                .max(BigDecimal.ZERO);
        return generated.signum() == 0
                ? Optional.empty()
                : Optional.of(Decimals.percentOf(generated.subtract(exported).max(BigDecimal.ZERO), generated, 0));
    }

    /** The cost over the saving, in years; empty without either. */
    public Optional<BigDecimal> payback() {
        return Optional.ofNullable(cost)
                .filter(any -> saving().signum() > 0)
                .map(paid -> paid.amount().divide(saving().amount(), 1, RoundingMode.HALF_UP));
    }
}
