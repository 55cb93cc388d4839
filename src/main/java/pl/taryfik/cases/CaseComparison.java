package pl.taryfik.cases;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.calc.comparison.Adviser;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.comparison.SchemeAdvice;
import pl.taryfik.calc.comparison.Uncertainty;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.whatif.Year;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.BillForm;
import pl.taryfik.cases.topics.DynamicInputs;
import pl.taryfik.cases.topics.Offers;
import pl.taryfik.cases.topics.OpenGroups;
import pl.taryfik.cases.topics.PriceInputs;
import pl.taryfik.cases.topics.SupplyInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.cases.topics.UsageMode;

/**
 * Prices a case's consumption under other contracts. {@link #rank} ranks them on a {@link Basis}, and {@link #advise}
 * does the same for a year of that consumption, and draws the conclusions.
 */
public final class CaseComparison {
    /** The most contracts that fit side by side. */
    public static final int MOST_OPTIONS = 6;

    private final Library library;
    private final Case held;
    private final BillForm form;
    private final Offers contracts;
    private final BillRequest own;

    public CaseComparison(Library library, Case held) {
        this(library, held, library.strictForm(held));
    }

    /** {@code form} has read the case already. */
    public CaseComparison(Library library, Case held, BillForm form) {
        this.library = library;
        this.held = held;
        this.form = form;
        this.contracts = library.offers(held);
        this.own = form.request();
    }

    /**
     * Gives a case that names no group one to read its consumption by: the first of its options, or of its tariffs'
     * open groups, that has the zones typed.
     */
    public static Case anchored(Library library, Case held) {
        boolean named = held.has(TariffInputs.SALE) || held.has(TariffInputs.DISTRIBUTION);
        if (held.has(TariffInputs.GROUP) && named) {
            return held;
        }
        Offers reader = library.offers(held);
        List<Option> options = held.options();
        if (options.isEmpty()) {
            Tariff model = reader.model(held.option());
            // A household has a contracted power too. Under today's tariffs only households give their phases.
            boolean household = held.has(SupplyInputs.PHASES)
                    && library.catalog().firmOf(model).isPresent();
            options = OpenGroups.of(model, null, household ? null : held.get(SupplyInputs.POWER)).stream()
                    .map(group -> held.option().withGroup(group.id()))
                    .filter(reader::rankable)
                    .toList();
        }
        boolean margin = held.has(DynamicInputs.SALE_MARGIN);
        if ((margin || held.has(PriceInputs.OWN_PRICE)) && !held.has(TariffInputs.SALE)) {
            options = options.stream().filter(option -> option.sale().isEmpty()).toList();
            if (options.isEmpty()) {
                throw InputException.at(
                        (margin ? DynamicInputs.SALE_MARGIN : PriceInputs.SALE_PRICE).id(), "input.own-price-unused");
            }
        }
        Set<String> typed = new TreeSet<>(
                held.values().items(held.mode() == UsageMode.REGISTERS ? UsageInputs.CLOSING : UsageInputs.KWH));
        Option anchor = options.stream()
                .filter(option -> !held.has(TariffInputs.GROUP)
                        || option.group().equalsIgnoreCase(held.option().group()))
                .filter(option -> typed.isEmpty()
                        || typed.equals(
                                reader.zones(option).stream().map(Zone::id).collect(Collectors.toSet())))
                .findFirst()
                .orElseThrow(() -> InputException.at(
                        TariffInputs.GROUP.id(),
                        "input.no-anchor",
                        typed.stream().map(library.catalog()::zoneName).toList()));
        return held.withContract(anchor);
    }

    /** The groups of the case's tariffs that its customer may take, priced or not. */
    public List<Option> openGroups() {
        Tariff tariff = contracts.model(held.option());
        return OpenGroups.of(
                        tariff,
                        tariff.group(own.contract().group()),
                        null,
                        own.contract().dynamic())
                .stream()
                .map(group -> held.option().withGroup(group.id()))
                .toList();
    }

    /** The case's options; where it has none, its open groups that have a price. */
    public List<Option> options() {
        return held.options().isEmpty()
                ? openGroups().stream().filter(contracts::rankable).toList()
                : held.options();
    }

    /** Ranks the case's consumption as it is given. */
    public Ranking rank(Basis basis) {
        return rank(basis, pricing(own, BigDecimal.ONE));
    }

    /** Advises on a {@link Year} of the case's consumption, among its open groups and its seller's offers. */
    public YearlyAdvice advise(Rates rates) {
        Ranking given = rank(new Basis(rates, Basis.Contracts.OPEN_GROUPS_AND_OFFERS));
        Year year = Year.of(library.billing(), library.typicalDays(), own);
        Ranking ranking = given;
        if (!year.request().equals(own)) {
            // Days that were filled in have no rates of their own.
            Rates known = rates instanceof Rates.Period
                            && year.days().from().isBefore(given.period().from())
                    ? new Rates.On(given.period().to())
                    : rates;
            ranking = rank(new Basis(known, given.basis().contracts()), pricing(year.request(), year.scale()));
        }
        List<Notice> contrast = contrast(given, ranking);
        // The notices about the data are those of the data as given.
        Comparison priced = ranking.priced().noting(given.priced().notices()).plus(contrast);
        Uncertainty uncertainty =
                new Uncertainty(library.billing(), year.knownDays(), year.days().days());
        Advice advice = Adviser.advise(uncertainty, priced, own.contract().group(), ranking.unpriced());
        return new YearlyAdvice(
                ranking,
                advice,
                SchemeAdvice.of(uncertainty, requireNonNullElse(advice.own(), advice.winner())),
                contrast);
    }

    /** Refuses a group whose own price lacks a zone. The window does not, since the price is still being typed. */
    public CaseComparison requiringWholePrices() {
        options().stream()
                .filter(option -> !fullyPriced(option))
                .forEach(option -> BillForm.contract(contracts, option, own));
        return this;
    }

    private static List<Notice> contrast(Ranking given, Ranking year) {
        List<Notice> notices = new ArrayList<>();
        if (given.period().from().isBefore(year.period().from())) {
            notices.add(Notice.info("advice.last-year", year.period()));
        }
        String then = given.priced().cheapest().option().group();
        String yearly = year.priced().cheapest().option().group();
        if (!then.equals(yearly)) {
            notices.add(Notice.warning("advice.other-winner", given.period(), then, yearly));
        }
        return notices;
    }

    private Ranking rank(Basis basis, ContractPricing pricing) {
        LocalDate day = dayOf(basis.rates());
        if (basis.contracts() == Basis.Contracts.CHOSEN) {
            return new Ranking(basis, pricing.compare(held.options(), day), List.of());
        }
        Map<Boolean, List<Option>> open = openGroups().stream().collect(Collectors.partitioningBy(this::fullyPriced));
        Comparison groups = pricing.compare(requireNonNull(open.get(true)), day);
        if (basis.contracts() == Basis.Contracts.OPEN_GROUPS_AND_OFFERS) {
            groups = groups.beside(
                    new Alternatives(contracts, groups, options -> pricing.compare(options, day)).entries());
        }
        return new Ranking(basis, groups, requireNonNull(open.get(false)));
    }

    private @Nullable LocalDate dayOf(Rates rates) {
        if (rates instanceof Rates.Latest) {
            return own.contract().halves().stream()
                    .map(half -> requireNonNull(own.contract().half(half)).latestDay())
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
        }
        return rates instanceof Rates.On named ? named.day() : null;
    }

    private ContractPricing pricing(BillRequest request, BigDecimal scale) {
        return new ContractPricing(
                library,
                held,
                contracts,
                form.answers().doubts(input -> input.use() != Input.Use.PAGE),
                request,
                scale);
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
        return pricing(own, BigDecimal.ONE).needsShare(entry);
    }

    // A price that is still being typed zone by zone keeps its group waiting, not the whole ranking.
    private boolean fullyPriced(Option option) {
        int typed =
                held.values().items(PriceInputs.SALE_PRICE.of(option.group())).size();
        return contracts.rankable(option)
                && (!contracts.usesOwnPrice(option)
                        || typed == 0
                        || typed >= zones(option).size());
    }
}
