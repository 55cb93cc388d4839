package pl.taryfik.calc.comparison;

import pl.taryfik.calc.billing.BillRequest;

/** A contract with its share of the consumption; {@code estimated} where its zones' shares were not measured. */
public record Candidate(Option option, BillRequest request, boolean estimated) {
    public Candidate with(BillRequest changed) {
        return new Candidate(option, changed, estimated);
    }
}
