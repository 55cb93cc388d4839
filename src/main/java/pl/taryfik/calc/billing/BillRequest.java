package pl.taryfik.calc.billing;

import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.usage.Usage;

/** Everything that a bill is computed from. */
public record BillRequest(Contract contract, Usage usage, Term term, Settings settings, Adjustments adjustments) {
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

    public BillRequest with(Contract changed) {
        return new BillRequest(changed, usage, term, settings, adjustments);
    }

    public BillRequest with(Usage changed) {
        return new BillRequest(contract, changed, term, settings, adjustments);
    }

    public BillRequest with(Settings changed) {
        return new BillRequest(contract, usage, term, changed, adjustments);
    }
}
