package pl.taryfik.cases.invoice;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Needs;
import pl.taryfik.calc.billing.PartMonths;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.invoice.Finding;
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
        trial.choose(Trial.ways(monthCounts()));
        inferSupply(needs, period);
        trial.choose(Trial.ways(monthCounts()));
    }

    private static Map<Input, List<String>> monthCounts() {
        List<String> flag = List.of("", CaseSheet.YES);
        Map<Input, List<String>> choices = new LinkedHashMap<>();
        choices.put(ChangeInputs.CONTRACT_END, flag);
        choices.put(ChangeInputs.CONTRACT_START, flag);
        choices.put(
                ConventionInputs.PART_MONTHS,
                Stream.of(PartMonths.values())
                        .map(way -> way == PartMonths.WHOLE ? "" : way.id())
                        .sorted()
                        .toList());
        choices.put(ConventionInputs.WHOLE_MONTHS_AT_CHANGE, flag);
        return choices;
    }

    private void inferSupply(Needs needs, DateRange period) {
        if (stated.phases() == null) {
            trial.infer(Map.of(SupplyInputs.PHASES, List.of("1", "3")));
        }
        boolean statedPeriod = needs.billingMonths().stream().anyMatch(months -> months.equals(stated.billingMonths()));
        if (statedPeriod) {
            trial.set(SupplyInputs.BILLING_MONTHS, stated.billingMonths());
        }
        Map<Input, List<String>> reading =
                new LinkedHashMap<>(Map.of(SupplyInputs.REMOTE_READING, List.of("", CaseSheet.YES)));
        if (!statedPeriod
                && !trial.printed().of(Charge.SUBSCRIPTION).isEmpty()
                && !needs.billingMonths().isEmpty()) {
            reading.put(
                    SupplyInputs.BILLING_MONTHS,
                    needs.billingMonths().stream()
                            .sorted(Comparator.comparing(months -> Math.abs(months - period.roundedMonths())))
                            .map(String::valueOf)
                            .toList());
        }
        trial.infer(reading);
        inferBand(needs.annualBands());
    }

    /** The stated yearly use, or else the period's, stands where it gives the invoice's rate. */
    private void inferBand(List<Band> bands) {
        BigDecimal labelled = stated.bandKwh();
        BigDecimal scaled = trial.bill(Map.of(SupplyInputs.ANNUAL_KWH.id(), ""))
                .map(bill -> bill.contract().supply().annualKwh())
                .orElse(null);
        List<String> uses = Stream.concat(
                        Stream.of(trial.printed().yearlyKwh(), scaled, labelled),
                        bands.stream().flatMap(band -> band.edges().filter(band::contains)))
                .filter(kwh -> kwh != null
                        && (labelled == null
                                || bands.stream().allMatch(band -> band.contains(kwh) == band.contains(labelled))))
                .map(Query::typed)
                .distinct()
                .toList();
        if (uses.isEmpty()) {
            return;
        }
        trial.choose(Trial.ways(Map.of(SupplyInputs.ANNUAL_KWH, uses)));
        List<Finding> capacity = trial.findings().stream()
                .filter(finding -> finding.charge() == Charge.CAPACITY)
                .toList();
        boolean byRate = !capacity.isEmpty() && capacity.stream().noneMatch(Finding::differs);
        if (!byRate && (trial.printed().yearlyKwh() != null || !trial.isCovered())) {
            trial.set(SupplyInputs.ANNUAL_KWH, uses.get(0));
        } else if (!capacity.isEmpty() && labelled == null) {
            trial.noteInferred(SupplyInputs.ANNUAL_KWH);
        }
    }
}
