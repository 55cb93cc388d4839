package pl.taryfik.cases.invoice;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Needs;
import pl.taryfik.calc.billing.PartMonths;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.tariff.Band;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.cases.input.Edits;
import pl.taryfik.cases.input.YesOrNo;
import pl.taryfik.cases.topics.ChangeInputs;
import pl.taryfik.cases.topics.ConventionInputs;
import pl.taryfik.cases.topics.SupplyInputs;

/** Infers from the monthly rates and their counts what an invoice rarely states. */
record SupplyFit(Trial trial, Invoice.Stated stated) {
    void fit(Needs needs, DateRange period) {
        // Each of the two is easier to tell once the other is roughly right.
        trial.choose(monthCounts());
        inferSupply(needs, period);
        trial.choose(monthCounts());
        trial.noteInferred(ChangeInputs.CONTRACT_START);
        trial.noteInferred(ChangeInputs.CONTRACT_END);
    }

    /** A contract's start, its end and counting by days exclude one another, or they would excuse any extra month. */
    private static List<Edits> monthCounts() {
        Edits usual = Edits.flag(ChangeInputs.CONTRACT_START, false)
                .and(ChangeInputs.CONTRACT_END, null)
                .and(ConventionInputs.PART_MONTHS, null);
        return Stream.of(
                        usual,
                        usual.and(ConventionInputs.PART_MONTHS, PartMonths.DAYS),
                        usual.and(ConventionInputs.PART_MONTHS, PartMonths.FIXED_BY_DAYS),
                        usual.and(ChangeInputs.CONTRACT_START, YesOrNo.YES),
                        usual.and(ChangeInputs.CONTRACT_END, YesOrNo.YES))
                .flatMap(way -> Choices.NONE.andFlag(ConventionInputs.WHOLE_MONTHS_AT_CHANGE).ways().stream()
                        .map(way::and))
                .toList();
    }

    private void inferSupply(Needs needs, DateRange period) {
        settle(Charge.NETWORK_FIXED, stated.phases() != null, Choices.NONE.and(SupplyInputs.PHASES, List.of(1, 3)));
        Choices remote = Choices.NONE.andFlag(SupplyInputs.REMOTE_READING);
        boolean statedPeriod = needs.billingMonths().stream().anyMatch(months -> months.equals(stated.billingMonths()));
        if (statedPeriod) {
            trial.set(SupplyInputs.BILLING_MONTHS, stated.billingMonths());
            trial.infer(remote);
        }
        if (!trial.printed().of(Charge.SUBSCRIPTION).isEmpty()
                && !needs.billingMonths().isEmpty()) {
            List<Integer> nearestFirst = needs.billingMonths().stream()
                    .sorted(Comparator.comparing(months -> Math.abs(months - period.roundedMonths())))
                    .toList();
            settle(Charge.SUBSCRIPTION, statedPeriod, remote.and(SupplyInputs.BILLING_MONTHS, nearestFirst));
        }
        inferBand(needs.annualBands());
    }

    /** A fact that the invoice states gives way only to the tariff's very rate for a cheaper one. */
    private void settle(Charge charge, boolean labelled, Choices choices) {
        if (!labelled) {
            trial.infer(choices);
        } else if (trial.findings().stream()
                .anyMatch(finding ->
                        finding.charge() == charge && finding.difference().signum() < 0)) {
            inferExactly(charge, choices);
        }
    }

    private void inferExactly(Charge charge, Choices choices) {
        if (choices.ways().stream().anyMatch(way -> trial.hasRates(charge, way))) {
            trial.infer(choices);
        }
    }

    /** The stated yearly use, or else the period's, stands where it gives the invoice's rate. */
    private void inferBand(List<Band> bands) {
        BigDecimal labelled = stated.bandKwh();
        BigDecimal scaled = trial.bill(Edits.of(SupplyInputs.ANNUAL_KWH, null))
                .map(bill -> bill.contract().supply().annualKwh())
                .orElse(null);
        List<BigDecimal> uses = Stream.concat(
                        Stream.of(trial.printed().yearlyKwh(), scaled, labelled).filter(Objects::nonNull),
                        bands.stream().flatMap(band -> band.edges().filter(band::contains)))
                .toList();
        if (bands.isEmpty()) {
            return;
        }
        uses.stream()
                .filter(kwh -> labelled == null
                        || bands.stream().allMatch(band -> band.contains(kwh) == band.contains(labelled)))
                .findFirst()
                .ifPresent(kwh -> trial.set(SupplyInputs.ANNUAL_KWH, kwh));
        Choices choices = Choices.NONE.and(
                SupplyInputs.ANNUAL_KWH, uses.stream().distinct().toList());
        if (labelled == null && (trial.printed().yearlyKwh() != null || !trial.isCovered())) {
            // A rate that is no band's says less than a stated use, and next year's rates are no band's.
            inferExactly(Charge.CAPACITY, choices);
        } else {
            settle(Charge.CAPACITY, labelled != null, choices);
        }
    }
}
