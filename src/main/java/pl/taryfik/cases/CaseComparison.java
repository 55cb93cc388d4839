package pl.taryfik.cases;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.Needs;
import pl.taryfik.calc.billing.Settings;
import pl.taryfik.calc.billing.Term;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.calc.comparison.Adviser;
import pl.taryfik.calc.comparison.Candidate;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.comparison.SchemeAdvice;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.prosumer.Prosumer;
import pl.taryfik.calc.tariff.Supply;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Zone;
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
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.topics.BillForm;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.cases.topics.DynamicInputs;
import pl.taryfik.cases.topics.Offers;
import pl.taryfik.cases.topics.OpenGroups;
import pl.taryfik.cases.topics.PriceInputs;
import pl.taryfik.cases.topics.SupplyInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.cases.topics.UsageMode;

/** Prices a case's consumption under other contracts. */
public final class CaseComparison {
    /** The most contracts that fit side by side. */
    public static final int MOST_OPTIONS = 6;

    private final Library library;
    private final CaseSheet sheet;
    private final BillForm form;
    private final Offers contracts;
    private final BillRequest own;
    private final @Nullable ZoneMapping mapping;
    private final @Nullable ExportMapping panels;
    private @Nullable LoadProfile likelyHours;

    public CaseComparison(Library library, CaseSheet sheet) {
        this(library, sheet, library.strictForm(sheet));
    }

    /** {@code form} has read the sheet already. */
    public CaseComparison(Library library, CaseSheet sheet, BillForm form) {
        this.library = library;
        this.sheet = sheet;
        this.form = form;
        this.contracts = library.offers(sheet);
        this.own = form.request();
        Usage usage = own.usage() instanceof UnmeteredUsage unmetered ? unmetered.readings() : own.usage();
        Prosumer prosumer = own.prosumer();
        this.mapping = usage instanceof Readings readings
                ? new ZoneMapping(
                        library,
                        sheet,
                        readings,
                        library.billing().schedule(own),
                        prosumer == null ? null : prosumer.export())
                : null;
        this.panels = prosumer == null
                ? null
                : new ExportMapping(library, prosumer, usage, library.billing().schedule(own));
    }

    /**
     * Gives a sheet that names no group one to read its consumption by: the first of its options, or of its tariffs'
     * open groups, that has the zones typed.
     */
    public static CaseSheet anchored(Library library, CaseSheet sheet) {
        boolean named = sheet.has(TariffInputs.SALE) || sheet.has(TariffInputs.DISTRIBUTION);
        if (sheet.has(TariffInputs.GROUP) && named) {
            return sheet;
        }
        Offers reader = library.offers(sheet);
        List<Option> options = sheet.options();
        if (options.isEmpty()) {
            Tariff model = reader.model(sheet.option());
            // A household has a contracted power too. Under today's tariffs only households give their phases.
            boolean household = sheet.has(SupplyInputs.PHASES)
                    && library.catalog().firmOf(model).isPresent();
            options = OpenGroups.of(model, null, household ? null : sheet.number(SupplyInputs.POWER)).stream()
                    .map(group -> sheet.option().withGroup(group.id()))
                    .filter(reader::rankable)
                    .toList();
        }
        boolean margin = sheet.has(DynamicInputs.SALE_MARGIN);
        if ((margin || sheet.has(PriceInputs.OWN_PRICE)) && !sheet.has(TariffInputs.SALE)) {
            options = options.stream().filter(option -> option.sale().isEmpty()).toList();
            if (options.isEmpty()) {
                throw InputException.at(
                        (margin ? DynamicInputs.SALE_MARGIN : PriceInputs.SALE_PRICE).id(), "input.own-price-unused");
            }
        }
        Set<String> typed = new TreeSet<>(
                sheet.items((sheet.mode() == UsageMode.REGISTERS ? UsageInputs.CLOSING : UsageInputs.KWH).key("")));
        Option anchor = options.stream()
                .filter(option -> !sheet.has(TariffInputs.GROUP)
                        || option.group().equalsIgnoreCase(sheet.option().group()))
                .filter(option -> typed.isEmpty()
                        || typed.equals(
                                reader.zones(option).stream().map(Zone::id).collect(Collectors.toSet())))
                .findFirst()
                .orElseThrow(() -> InputException.at(
                        TariffInputs.GROUP.id(),
                        "input.no-anchor",
                        typed.stream().map(library.catalog()::zoneName).toList()));
        return sheet.withContract(anchor);
    }

    /** The groups of the case's tariffs that its customer may take, priced or not. */
    public List<Option> openGroups() {
        Tariff tariff = contracts.model(sheet.option());
        return OpenGroups.of(
                        tariff,
                        tariff.group(own.contract().group()),
                        null,
                        own.contract().dynamic())
                .stream()
                .map(group -> sheet.option().withGroup(group.id()))
                .toList();
    }

    /** The sheet's options; where it has none, its open groups that have a price. */
    public List<Option> options() {
        return sheet.options().isEmpty()
                ? openGroups().stream().filter(contracts::rankable).toList()
                : sheet.options();
    }

    /** Rates follow the dates, as on the bill, unless the sheet names a day. */
    public Comparison sideBySide() {
        return compare(options(), own.settings().ratesOn());
    }

    /** Like {@link #sideBySide}, and names the open groups that were left out for want of a price. */
    public Comparison ranking() {
        return namingUnpriced(sideBySide());
    }

    private Comparison namingUnpriced(Comparison comparison) {
        List<String> unpriced = comparison.unranked(openGroups().stream()
                .filter(option -> !contracts.rankable(option))
                .toList());
        return comparison.plus(
                unpriced.isEmpty() || !sheet.options().isEmpty()
                        ? List.of()
                        : List.of(Notice.info("compare.unpriced", unpriced)));
    }

    /** Advises on the {@link #latest} comparison. */
    public Advice advice() {
        return Adviser.advise(
                library.billing(),
                latest(),
                own.contract().group(),
                openGroups().stream().filter(option -> !fullyPriced(option)).toList());
    }

    /** The open groups that have a price, at the latest rates unless the sheet asks for others. */
    public Comparison latest() {
        LocalDate day = own.settings().ratesOn();
        if (day == null && !sheet.flag(ComparisonInputs.DATED_RATES)) {
            day = own.contract().halves().stream()
                    .map(half -> requireNonNull(own.contract().half(half)).latestDay())
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
        }
        return withAlternatives(
                compare(openGroups().stream().filter(this::fullyPriced).toList(), day));
    }

    /** Like {@link #ranking}; where the sheet names no contracts, with the seller's other kind of price beside it. */
    public Comparison rankingWithAlternatives() {
        return sheet.options().isEmpty() ? namingUnpriced(withAlternatives(sideBySide())) : ranking();
    }

    private Comparison withAlternatives(Comparison groups) {
        LocalDate ratesOn = groups.cheapest().candidate().request().settings().ratesOn();
        return groups.beside(new Alternatives(contracts, groups, options -> compare(options, ratesOn)).entries());
    }

    /** What a move to each later scheme would bring, in the customer's own group where that is among those compared. */
    public Optional<SchemeAdvice> schemes(Comparison comparison) {
        return SchemeAdvice.of(
                library.billing(),
                comparison.entries().stream()
                        .filter(entry ->
                                entry.contract().group().equals(own.contract().group()))
                        .findFirst()
                        .orElse(comparison.cheapest()));
    }

    /** Whether a price that the user types for this option's group would count. */
    public boolean takesOwnPrice(Option option) {
        return contracts.usesOwnPrice(option);
    }

    /** The zones of an option's group. */
    public List<Zone> zones(Option option) {
        return contracts.zones(option);
    }

    /** Whether the readings reach this entry's zones only by a share that is typed or estimated. */
    public boolean needsShare(Comparison.Entry entry) {
        return mapping != null
                && !mapping.exact(library.billing().schedule(entry.candidate().request()));
    }

    // A price that is still being typed zone by zone keeps its group waiting, not the whole ranking.
    private boolean fullyPriced(Option option) {
        int typed =
                sheet.items(PriceInputs.SALE_PRICE.key(option.group() + ".")).size();
        return contracts.rankable(option)
                && (!contracts.usesOwnPrice(option)
                        || typed == 0
                        || typed >= zones(option).size());
    }

    private Comparison compare(List<Option> options, @Nullable LocalDate ratesOn) {
        List<Notice> notices = new ArrayList<>(form.answers().doubts(input -> input.use() != Input.Use.PAGE));
        Interview in = Interview.strict(sheet.values());
        List<Appliance> appliances = ComparisonInputs.appliances(in);
        in.answers().require();
        List<LoadProfile> added = appliances.stream()
                .map(appliance -> appliance.profile(own.usage().period(), library.calendar()))
                .toList();
        BigDecimal addedYearly =
                Decimals.sum(appliances.stream().map(Appliance::yearlyKwh).toList());
        BigDecimal shift = requireNonNullElse(sheet.number(ComparisonInputs.SHIFT), BigDecimal.ZERO);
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
        return priced(candidates, settings, notices);
    }

    /** From the case's own zones, so that a dynamic price is the same whichever group it is tried in. */
    private LoadProfile likelyHours() {
        if (likelyHours == null) {
            ZoneSchedule schedule = library.billing().schedule(own);
            likelyHours = own.likelyHours(own.usage().period(), own.usage().energy(schedule), schedule);
        }
        return likelyHours;
    }

    private Comparison priced(List<Candidate> candidates, Settings settings, List<Notice> notices) {
        try {
            return Comparison.of(library.billing(), candidates).plus(notices);
        } catch (InputException e) {
            // Business readings belong to one group and tariff. Where any contract cannot take them, none is given
            // them.
            notices.add(Notice.warning("compare.without-business"));
            return Comparison.of(
                            library.billing(),
                            candidates.stream()
                                    .map(each -> each.with(BillRequest.of(
                                                    each.request().contract(),
                                                    each.request().usage())
                                            .with(settings)
                                            .crediting(each.request().prosumer())))
                                    .toList())
                    .plus(notices);
        }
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
        return contract.withSupply(supply.withBilling(months, yearly == null ? null : yearly.add(addedYearly)));
    }
}
