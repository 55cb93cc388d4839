package pl.taryfik.calc.billing;

import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.tariff.Rules;

/** Refuses business inputs that the contract's tariffs have no rule for, so that none is dropped unseen. */
final class AdjustmentCheck {
    private AdjustmentCheck() {}

    static void require(BillRequest request) {
        Contract contract = request.contract();
        Adjustments given = request.adjustments();
        if (given.power().maximumKw() != null) {
            offered(
                    Subject.PEAK_POWER,
                    "input.no-rule.excess-power",
                    contract.networkRule(Rules::excessPower).isPresent() && new Needs(contract).power());
        }
        if (!given.power().exempt().isEmpty()) {
            offered(
                    Subject.EXEMPT_HOURS,
                    "input.no-rule.exemption",
                    contract.networkRule(Rules::excessPower)
                            .map(Rules.ExcessPower::exemption)
                            .isPresent());
        }
        if (request.term().powerLowered()) {
            offered(
                    Subject.LOWERED_POWER,
                    "input.no-rule.lower-power",
                    contract.networkRule(Rules::lowerPower).isPresent() && new Needs(contract).power());
        }
        if (given.reactive().typed()) {
            offered(
                    Subject.REACTIVE_CHARGE,
                    "input.no-rule.reactive",
                    contract.networkRule(Rules::reactive).isPresent());
        }
        if (!given.capacity().equals(Adjustments.CapacityUse.NONE)) {
            offered(Subject.CAPACITY_USE, "input.no-rule.capacity-hours", new Needs(contract).capacityHours());
        }
        if (given.resaleKwh() != null) {
            offered(Subject.RESALE, "input.no-rule.resale", new Needs(contract).resale());
        }
        if (given.qualityExtraKwh() != null) {
            offered(
                    Subject.QUALITY_ON_OTHERS,
                    "input.no-rule.quality-on-others",
                    contract.networkRule(Rules::qualityOnOthers).isPresent());
        }
        if (given.intensityPercent() != null) {
            offered(
                    Subject.INDUSTRIAL_RELIEF,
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
            throw InputException.unsupported("input.change-with-totals").about(Subject.NEW_GROUP);
        }
    }

    private static void offered(Subject subject, String refusal, boolean offered) {
        if (!offered) {
            throw InputException.unsupported(refusal).about(subject);
        }
    }
}
