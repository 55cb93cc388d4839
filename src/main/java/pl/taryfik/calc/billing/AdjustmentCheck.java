package pl.taryfik.calc.billing;

import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Rules;

/** Refuses business inputs that the contract's tariffs have no rule for, so that none is dropped unseen. */
final class AdjustmentCheck {
    private AdjustmentCheck() {}

    static void require(BillRequest request) {
        Contract contract = request.contract();
        Adjustments given = request.adjustments();
        if (given.power().maximumKw() != null) {
            offered(
                    "input.no-rule.excess-power",
                    contract.networkRule(Rules::excessPower).isPresent() && new Needs(contract).power());
        }
        if (!given.power().exempt().isEmpty()) {
            offered(
                    "input.no-rule.exemption",
                    contract.networkRule(Rules::excessPower)
                            .map(Rules.ExcessPower::exemption)
                            .isPresent());
        }
        if (request.term().powerLowered()) {
            offered(
                    "input.no-rule.lower-power",
                    contract.networkRule(Rules::lowerPower).isPresent() && new Needs(contract).power());
        }
        if (given.reactive().typed()) {
            offered(
                    "input.no-rule.reactive",
                    contract.networkRule(Rules::reactive).isPresent());
        }
        if (!given.capacity().equals(Adjustments.CapacityUse.NONE)) {
            offered("input.no-rule.capacity-hours", new Needs(contract).capacityHours());
        }
        if (given.resaleKwh() != null) {
            offered("input.no-rule.resale", new Needs(contract).resale());
        }
        if (given.qualityExtraKwh() != null) {
            offered(
                    "input.no-rule.quality-on-others",
                    contract.networkRule(Rules::qualityOnOthers).isPresent());
        }
        if (given.intensityPercent() != null) {
            offered(
                    "input.no-rule.industrial-relief",
                    contract.networkRule(Rules::industrialRelief).isPresent());
        }
        Term.Amendment amendment = request.term().amendment();
        if (amendment == null) {
            return;
        }
        boolean typedForWholePeriod = given.resaleKwh() != null
                || given.qualityExtraKwh() != null
                || given.reactive().typed();
        if (typedForWholePeriod && !amendment.contract().group().equals(contract.group())) {
            throw InputException.of("input.change-with-totals");
        }
    }

    private static void offered(String refusal, boolean offered) {
        if (!offered) {
            throw InputException.of(refusal);
        }
    }
}
