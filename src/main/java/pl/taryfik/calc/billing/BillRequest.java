package pl.taryfik.calc.billing;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.prosumer.Prosumer;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.Usage;
import pl.taryfik.calc.usage.ZoneEnergy;

/** Everything that a bill is computed from; {@code prosumer} is null for a customer without panels. */
public record BillRequest(
        Contract contract,
        Usage usage,
        Term term,
        Settings settings,
        Adjustments adjustments,
        @Nullable Prosumer prosumer) {
    public BillRequest(Contract contract, Usage usage, Term term, Settings settings, Adjustments adjustments) {
        this(contract, usage, term, settings, adjustments, null);
    }

    public static BillRequest of(Contract contract, Usage usage) {
        return new BillRequest(contract, usage, Term.RUNNING, Settings.DEFAULT, Adjustments.NONE);
    }

    /** The usage's days, and those of any readings after a change of group. */
    public DateRange period() {
        Term.Amendment amendment = term.amendment();
        return amendment == null || amendment.readings() == null
                ? usage.period()
                : new DateRange(
                        usage.period().from(), amendment.readings().period().to());
    }

    /** Whether the period begins the contract and ends within its first year. */
    boolean isFirstYear() {
        return term.starts() && period().days() < period().daysInYear();
    }

    /** The use that picks a band, given the period's. A first year's is not scaled: capacity market act, art. 89a. */
    BigDecimal yearlyKwh(BigDecimal periodKwh) {
        return isFirstYear() ? periodKwh : Decimals.share(periodKwh, period().daysInYear(), period().days());
    }

    /** Without its yearly use, where the period ends within the contract's first year. */
    public BillRequest bandedByUseSoFar() {
        if (!isFirstYear()) {
            return this;
        }
        Term.Amendment change = term.amendment();
        Term.Amendment unbanded = change == null
                ? null
                : new Term.Amendment(change.from(), withoutYearlyUse(change.contract()), change.readings());
        return new BillRequest(
                withoutYearlyUse(contract),
                usage,
                new Term(term.starts(), term.ends(), term.powerLowered(), unbanded),
                settings,
                adjustments,
                prosumer);
    }

    private static Contract withoutYearlyUse(Contract contract) {
        return contract.withSupply(
                contract.supply().withBilling(contract.supply().billingMonths(), null));
    }

    /** Where use in these zones probably fell, for a dynamic price on use that was not measured by the hour. */
    public LoadProfile likelyHours(DateRange days, ZoneEnergy energy, ZoneSchedule schedule) {
        return settings.market()
                .likelyHours(
                        days,
                        energy,
                        schedule,
                        prosumer == null ? BigDecimal.ZERO : prosumer.export().wholeKwh(days));
    }

    public BillRequest with(Contract changed) {
        return new BillRequest(changed, usage, term, settings, adjustments, prosumer);
    }

    public BillRequest with(Usage changed) {
        return new BillRequest(contract, changed, term, settings, adjustments, prosumer);
    }

    public BillRequest with(Settings changed) {
        return new BillRequest(contract, usage, term, changed, adjustments, prosumer);
    }

    public BillRequest with(Adjustments changed) {
        return new BillRequest(contract, usage, term, settings, changed, prosumer);
    }

    public BillRequest crediting(@Nullable Prosumer changed) {
        return new BillRequest(contract, usage, term, settings, adjustments, changed);
    }
}
