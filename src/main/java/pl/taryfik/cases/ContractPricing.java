package pl.taryfik.cases;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Adjustments;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.Needs;
import pl.taryfik.calc.billing.Settings;
import pl.taryfik.calc.billing.Term;
import pl.taryfik.calc.comparison.Candidate;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.prosumer.Prosumer;
import pl.taryfik.calc.tariff.Supply;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.Appliance;
import pl.taryfik.calc.usage.DividedUsage;
import pl.taryfik.calc.usage.EstimatedUsage;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeteredUsage;
import pl.taryfik.calc.usage.Readings;
import pl.taryfik.calc.usage.UnmeteredUsage;
import pl.taryfik.calc.usage.Usage;
import pl.taryfik.calc.usage.WhatIfUsage;
import pl.taryfik.calc.whatif.Equipped;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.topics.BillForm;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.cases.topics.Offers;

/** Carries one consumption over to other contracts, and prices it under each. For one thread at a time. */
final class ContractPricing {
    private final Library library;
    private final Case held;
    private final Offers contracts;
    private final List<Notice> doubts;
    private final BillRequest own;
    private final BigDecimal scale;
    private final @Nullable ZoneMapping mapping;
    private final @Nullable ExportMapping panels;
    private @Nullable LoadProfile likelyHours;

    /** {@code scale} is the use in {@code own} over the use that the case gives. */
    ContractPricing(
            Library library, Case held, Offers contracts, List<Notice> doubts, BillRequest own, BigDecimal scale) {
        this.library = library;
        this.held = held;
        this.contracts = contracts;
        this.doubts = doubts;
        this.own = own;
        this.scale = scale;
        Usage usage = own.usage() instanceof UnmeteredUsage unmetered ? unmetered.readings() : own.usage();
        Prosumer prosumer = own.prosumer();
        ZoneSchedule schedule = library.billing().schedule(own);
        this.mapping = usage instanceof Readings readings
                ? new ZoneMapping(library, held, readings, schedule, prosumer == null ? null : prosumer.export())
                : null;
        this.panels = prosumer == null ? null : new ExportMapping(library, prosumer, usage, schedule);
    }

    boolean needsShare(Comparison.Entry entry) {
        return mapping != null
                && !mapping.exact(library.billing().schedule(entry.candidate().request()));
    }

    /** {@code ratesOn} is null for the rates of each day of use. */
    Comparison compare(List<Option> options, @Nullable LocalDate ratesOn) {
        List<Notice> notices = new ArrayList<>(doubts);
        Interview in = Interview.strict(held.values());
        List<Appliance> appliances = ComparisonInputs.appliances(in);
        in.answers().require();
        List<LoadProfile> added = appliances.stream()
                .map(appliance ->
                        appliance.profileBeside(held.meter(), own.usage().period(), library.calendar()))
                .toList();
        BigDecimal addedYearly =
                Decimals.sum(appliances.stream().map(Appliance::yearlyKwh).toList());
        BigDecimal shift = requireNonNullElse(held.get(ComparisonInputs.SHIFT), BigDecimal.ZERO);
        if (shift.signum() > 0 || !added.isEmpty()) {
            notices.add(Notice.warning("compare.what-if", shift, addedYearly));
            if (panels != null) {
                notices.add(Notice.warning("compare.what-if-panels"));
            }
        }
        if (own.term().amendment() != null || !own.adjustments().extras().isEmpty()) {
            notices.add(Notice.info("compare.without-one-offs"));
        }
        if (own.term().starts() && new Needs(own.contract()).annualKwh()) {
            notices.add(Notice.info("compare.as-running"));
        }

        Settings settings = own.settings().forComparison(ratesOn, null);
        Offers dated = contracts.during(ratesOn == null ? own.period() : new DateRange(ratesOn, ratesOn));
        List<Candidate> candidates = new ArrayList<>();
        for (Option option : options) {
            Contract contract = fitted(BillForm.contract(dated, option, own), addedYearly, notices);
            ZoneSchedule schedule = contract.schedule(library.calendar(), ratesOn);
            boolean asItIs = contract.details().admits().unmetered() && own.usage() instanceof UnmeteredUsage;
            Usage usage = mapping == null || asItIs ? own.usage() : mapping.onto(option, schedule);
            boolean guessed = mapping != null && mapping.estimated(option, schedule);
            if (guessed) {
                notices.add(Notice.warning(panels == null ? "compare.share-estimated" : "compare.share-beside-panels"));
            }
            boolean bySun = panels != null && panels.estimated(schedule);
            if (bySun) {
                notices.add(Notice.warning("compare.export-estimated"));
            }
            boolean estimated = guessed
                    || bySun
                    || usage instanceof EstimatedUsage
                    || usage instanceof Equipped
                    || (usage instanceof MeteredUsage metered && !metered.knowsZones(schedule));
            if (contract.dynamic() && mapping != null && !asItIs) {
                usage = DividedUsage.of(usage, schedule).withHours(List.of(likelyHours()));
            }
            Usage changed = shift.signum() == 0 && added.isEmpty()
                    ? usage
                    : new WhatIfUsage(usage, shift.movePointLeft(2), added);
            BillRequest request = new BillRequest(
                    contract,
                    changed,
                    new Term(false, false, own.term().powerLowered(), null),
                    settings,
                    own.adjustments().withoutExtras(),
                    panels == null ? null : panels.onto(schedule, usage, changed));
            candidates.add(new Candidate(
                    option, changed instanceof Equipped home ? home.steeredFor(request) : request, estimated));
        }
        return priced(candidates, notices);
    }

    /** From the case's own zones, so that a dynamic price is the same whichever group it is tried in. */
    private LoadProfile likelyHours() {
        if (likelyHours == null) {
            ZoneSchedule schedule = library.billing().schedule(own);
            likelyHours = own.likelyHours(own.usage().period(), own.usage().energy(schedule), schedule);
        }
        return likelyHours;
    }

    /**
     * Business figures belong to one group and tariff. Those that the customer's own contract has no use for go first,
     * as they do in the window and in a saved case. Where any contract cannot take the rest, none is given them.
     */
    private Comparison priced(List<Candidate> candidates, List<Notice> notices) {
        try {
            return Comparison.of(library.billing(), candidates).plus(notices);
        } catch (InputException any) {
            try {
                Adjustments asked = library.form(held).request().adjustments().withoutExtras();
                Adjustments scaled = scale.compareTo(BigDecimal.ONE) == 0 ? asked : asked.times(scale);
                return priced(candidates, request -> request.with(scaled))
                        .plus(notices)
                        .plus(List.of(Notice.warning("compare.without-unused")));
            } catch (InputException again) {
                notices.add(Notice.warning("compare.without-business"));
                return priced(candidates, ContractPricing::withoutBusinessFigures)
                        .plus(notices);
            }
        }
    }

    private Comparison priced(List<Candidate> candidates, UnaryOperator<BillRequest> change) {
        return Comparison.of(
                library.billing(),
                candidates.stream()
                        .map(each -> each.with(change.apply(each.request())))
                        .toList());
    }

    private static BillRequest withoutBusinessFigures(BillRequest request) {
        return BillRequest.of(request.contract(), request.usage())
                .with(request.settings())
                .crediting(request.prosumer());
    }

    /** A group that lacks the customer's billing period takes its shortest, and appliances count towards the yearly use. */
    private Contract fitted(Contract contract, BigDecimal addedYearly, List<Notice> notices) {
        Supply supply = contract.supply();
        List<Integer> offered = new Needs(contract).billingMonths();
        Integer months = supply.billingMonths();
        if (months != null && !offered.isEmpty() && !offered.contains(months)) {
            months = offered.get(0);
            notices.add(Notice.info("compare.other-period", contract.group(), months));
        }
        // A planned roof or battery lowers the import, and the capacity band with it.
        BigDecimal yearly = (own.usage() instanceof Equipped ? own.contract().supply() : supply).annualKwh();
        BigDecimal lastYear = supply.lastYearKwh();
        return contract.withSupply(supply.withBilling(months, yearly == null ? null : yearly.add(addedYearly))
                .withLastYear(lastYear == null ? null : lastYear.multiply(scale)));
    }
}
