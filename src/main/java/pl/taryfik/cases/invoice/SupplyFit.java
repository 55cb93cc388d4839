package pl.taryfik.cases.invoice;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Needs;
import pl.taryfik.calc.billing.PartMonths;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.tariff.Band;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Query;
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
    private static List<Map<String, String>> monthCounts() {
        List<String> flag = List.of("", CaseSheet.YES);
        Map<Input<?>, List<String>> choices = new LinkedHashMap<>();
        choices.put(ChangeInputs.CONTRACT_END, flag);
        choices.put(ChangeInputs.CONTRACT_START, flag);
        choices.put(
                ConventionInputs.PART_MONTHS,
                Stream.of(PartMonths.values())
                        .map(way -> way == PartMonths.WHOLE ? "" : way.id())
                        .sorted()
                        .toList());
        choices.put(ConventionInputs.WHOLE_MONTHS_AT_CHANGE, flag);
        return Trial.ways(choices).stream()
                .map(CaseSheet::of)
                .filter(way ->
                        Stream.of(ConventionInputs.PART_MONTHS, ChangeInputs.CONTRACT_START, ChangeInputs.CONTRACT_END)
                                        .filter(way::has)
                                        .count()
                                < 2)
                .map(way -> choices.keySet().stream().collect(Collectors.toMap(Input::id, way::get)))
                .toList();
    }

    private void inferSupply(Needs needs, DateRange period) {
        settle(Charge.NETWORK_FIXED, stated.phases() != null, Map.of(SupplyInputs.PHASES, List.of("1", "3")));
        List<String> flag = List.of("", CaseSheet.YES);
        boolean statedPeriod = needs.billingMonths().stream().anyMatch(months -> months.equals(stated.billingMonths()));
        if (statedPeriod) {
            trial.set(SupplyInputs.BILLING_MONTHS, stated.billingMonths());
            trial.infer(Map.of(SupplyInputs.REMOTE_READING, flag));
        }
        if (!trial.printed().of(Charge.SUBSCRIPTION).isEmpty()
                && !needs.billingMonths().isEmpty()) {
            Map<Input<?>, List<String>> reading = new LinkedHashMap<>(Map.of(SupplyInputs.REMOTE_READING, flag));
            reading.put(
                    SupplyInputs.BILLING_MONTHS,
                    needs.billingMonths().stream()
                            .sorted(Comparator.comparing(months -> Math.abs(months - period.roundedMonths())))
                            .map(String::valueOf)
                            .toList());
            settle(Charge.SUBSCRIPTION, statedPeriod, reading);
        }
        inferBand(needs.annualBands());
    }

    /** A fact that the invoice states gives way only to the tariff's very rate for a cheaper one. */
    private void settle(Charge charge, boolean labelled, Map<Input<?>, List<String>> choices) {
        if (!labelled) {
            trial.infer(choices);
        } else if (trial.findings().stream()
                .anyMatch(finding ->
                        finding.charge() == charge && finding.difference().signum() < 0)) {
            inferExactly(charge, choices);
        }
    }

    private void inferExactly(Charge charge, Map<Input<?>, List<String>> choices) {
        if (Trial.ways(choices).stream().anyMatch(way -> trial.hasRates(charge, way))) {
            trial.infer(choices);
        }
    }

    /** The stated yearly use, or else the period's, stands where it gives the invoice's rate. */
    private void inferBand(List<Band> bands) {
        BigDecimal labelled = stated.bandKwh();
        BigDecimal scaled = trial.bill(Map.of(SupplyInputs.ANNUAL_KWH.id(), ""))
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
        Map<Input<?>, List<String>> choices = Map.of(
                SupplyInputs.ANNUAL_KWH,
                uses.stream().map(Query::typed).distinct().toList());
        if (labelled == null && (trial.printed().yearlyKwh() != null || !trial.isCovered())) {
            // A rate that is no band's says less than a stated use, and next year's rates are no band's.
            inferExactly(Charge.CAPACITY, choices);
        } else {
            settle(Charge.CAPACITY, labelled != null, choices);
        }
    }
}
