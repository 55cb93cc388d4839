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
            offered("max-power", contract.networkRule(Rules::excessPower).isPresent() && new Needs(contract).power());
        }
        if (!given.power().exempt().isEmpty()) {
            offered(
                    "exempt",
                    contract.networkRule(Rules::excessPower)
                            .map(Rules.ExcessPower::exemption)
                            .isPresent());
        }
        if (request.term().powerLowered()) {
            offered(
                    "power-lowered",
                    contract.networkRule(Rules::lowerPower).isPresent() && new Needs(contract).power());
        }
        if (given.reactive().typed()) {
            offered("kvarh", contract.networkRule(Rules::reactive).isPresent());
        }
        if (given.resaleKwh() != null) {
            offered("resale-kwh", new Needs(contract).resale());
        }
        if (given.qualityExtraKwh() != null) {
            offered(
                    "quality-extra-kwh",
                    contract.networkRule(Rules::qualityOnOthers).isPresent());
        }
        if (given.intensityPercent() != null) {
            offered("intensity", contract.networkRule(Rules::industrialRelief).isPresent());
        }
        Term.Amendment amendment = request.term().amendment();
        if (amendment == null) {
            return;
        }
        boolean typedForWholePeriod = given.resaleKwh() != null
                || given.qualityExtraKwh() != null
                || given.reactive().typed();
        if (typedForWholePeriod && !amendment.contract().group().equals(contract.group())) {
            throw InputException.at("new-group", "input.change-with-totals");
        }
    }

    private static void offered(String field, boolean offered) {
        if (!offered) {
            throw InputException.at(field, "input.no-such-rule");
        }
    }
}
