package pl.taryfik.calc.comparison;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Billing;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.Settings;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.prosumer.Ledger;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.usage.DividedUsage;

/**
 * Contracts priced on the same consumption.
 *
 * @param entries in the order given
 * @param alternatives the seller's other kind of price, dynamic or fixed, which was not asked for
 * @param shared the one half that they are compared on, where their scopes differ
 */
public record Comparison(
        List<Entry> entries,
        List<Entry> alternatives,
        @Nullable Scope shared,
        List<Notice> notices) {
    /**
     * One contract: the use in its zones, its bill on the shared scope, and its own whole bill.
     *
     * @param cost what it is ranked by: the gross, less the lasting worth of a prosumer's deposit
     */
    public record Entry(Candidate candidate, DividedUsage usage, Bill bill, Bill wholeBill, Money cost) {
        public Option option() {
            return candidate.option();
        }

        public Contract contract() {
            return bill.contract();
        }

        public Money gross() {
            return bill.gross();
        }

        /** Empty where it has no such charge. */
        public Optional<Money> net(Charge charge) {
            return bill.lines().stream()
                    .filter(line -> line.charge() == charge)
                    .map(BillLine::net)
                    .reduce(Money::plus);
        }

        /** Whether its zones' shares, or its dynamic price, were not all measured. */
        public boolean estimated() {
            return candidate.estimated() || bill.has(Caveat.PRICES_ESTIMATED) || bill.has(Caveat.HOURS_ESTIMATED);
        }

        /** Whether its cost lacks a monthly fee that is not known. */
        public boolean feeUnknown() {
            return bill.has(Caveat.FEE_UNKNOWN);
        }

        /** The net amounts behind the cost, with the deposit's share taken off the energy. */
        public Map<Charge.Category, Money> costByCategory() {
            Map<Charge.Category, Money> parts = bill.netByCategory();
            Money credit = Money.of(Decimals.ratio(
                    gross().minus(cost()).amount().multiply(bill.net().amount()), gross().amount()));
            parts.computeIfPresent(Charge.ENERGY.category(), (any, net) -> net.minus(credit));
            return parts;
        }

        /** The percentage of use in the cheapest zone. */
        public BigDecimal cheapShare() {
            return Decimals.percentOf(
                    bill.kwh().getOrDefault(contract().zoneTable().cheapest(), BigDecimal.ZERO), bill.totalKwh(), 1);
        }

        public boolean zoned() {
            return contract().zoneTable().zones().size() > 1;
        }
    }

    /** One charge across the entries; an amount is empty where a contract has no such charge. */
    public record Row(Charge charge, List<Optional<Money>> amounts) {}

    public static Comparison of(Billing billing, List<Candidate> candidates) {
        Set<Scope> common = EnumSet.of(Scope.SALE, Scope.DISTRIBUTION);
        candidates.forEach(
                candidate -> common.retainAll(candidate.request().contract().halves()));
        if (common.isEmpty()) {
            throw InputException.of("input.nothing-shared").about(Subject.COMPARED_CONTRACTS);
        }
        boolean differ = candidates.stream()
                .anyMatch(candidate -> !candidate.request().contract().halves().equals(common));
        Scope shared = differ ? common.iterator().next() : null;
        Set<Notice> notices = new LinkedHashSet<>();
        if (shared != null) {
            notices.add(Notice.warning("compare.shared." + shared.id()));
        }
        List<Entry> entries = new ArrayList<>();
        for (Candidate candidate : candidates) {
            Settings settings = candidate.request().settings();
            BillRequest request = candidate.request().with(settings.forComparison(settings.ratesOn(), shared));
            DividedUsage usage = DividedUsage.of(request.usage(), billing.schedule(request));
            Bill bill = billing.bill(request.with(usage));
            Bill whole = shared == null
                    ? bill
                    : billing.bill(request.with(usage).with(settings.forComparison(settings.ratesOn(), null)));
            Ledger ledger = bill.ledger();
            entries.add(new Entry(candidate.with(request), usage, bill, whole, LastingCost.of(bill)));
            if (ledger != null) {
                notices.add(LastingCost.method(ledger));
            }
            // A file's zone labels are of course not those of the other groups.
            bill.notices().stream()
                    .filter(notice -> !notice.tells(Caveat.LABELS_FIT_NO_SETTING))
                    .filter(notice -> notices.stream().noneMatch(told -> assumeOneBand(told, notice)))
                    .forEach(notices::add);
        }
        if (mixesCarried(entries)) {
            notices.add(Notice.warning(
                    "compare.carried",
                    entries.stream()
                            .filter(entry -> !carried(entry).isEmpty())
                            .map(entry -> entry.option().group())
                            .distinct()
                            .toList()));
        }
        return new Comparison(List.copyOf(entries), List.of(), shared, List.copyOf(notices)).plus(List.of());
    }

    /** A steered battery gives each group its own import, which need not be told again while the band is the same. */
    private static boolean assumeOneBand(Notice one, Notice other) {
        return one.tells(Caveat.ANNUAL_USE_ASSUMED)
                && other.tells(Caveat.ANNUAL_USE_ASSUMED)
                && other.message()
                        .arguments()
                        .get(1)
                        .equals(one.message().arguments().get(1));
    }

    // The levies are alike in every group, so only the others can tilt a ranking.
    private static List<Charge> carried(Entry entry) {
        return entry.bill().carried().stream()
                .filter(charge ->
                        charge == Charge.ENERGY || charge == Charge.NETWORK_VARIABLE || charge == Charge.NETWORK_FIXED)
                .toList();
    }

    /** Whether new rates are ranked against ones that are only carried over. */
    private static boolean mixesCarried(List<Entry> entries) {
        return entries.stream().map(Comparison::carried).distinct().count() > 1;
    }

    /** Whether one year's rates are set against another's: some carried over, or some from a tariff that has ended. */
    public boolean mixesYears() {
        return mixesCarried(entries)
                || entries.stream().map(Comparison::isOutOfDate).distinct().count() > 1;
    }

    private static boolean isOutOfDate(Entry entry) {
        LocalDate ratesOn = entry.candidate().request().settings().ratesOn();
        LocalDate day = ratesOn == null ? entry.bill().period().to() : ratesOn;
        return Stream.concat(
                        Stream.ofNullable(entry.contract().sale()),
                        Stream.ofNullable(entry.contract().distribution()))
                .map(chain -> chain.on(day).validity())
                .anyMatch(valid -> day.isBefore(valid.from()) || (valid.to() != null && day.isAfter(valid.to())));
    }

    /** Whether contracts were compared, on figures that are known and usual, and on rates of the same time. */
    public boolean sure() {
        return entries.size() > 1
                && !estimated()
                && !mixesYears()
                && !cheapest().feeUnknown()
                && notices.stream().noneMatch(Notice::doubtsAFigure);
    }

    /** With these notices in place of its own. */
    public Comparison noting(List<Notice> others) {
        return new Comparison(entries, alternatives, shared, List.of()).plus(others);
    }

    /** With more notices; warnings come first. */
    public Comparison plus(List<Notice> more) {
        return new Comparison(
                entries,
                alternatives,
                shared,
                Stream.concat(more.stream(), notices.stream())
                        .distinct()
                        .sorted(Comparator.comparing(Notice::level))
                        .toList());
    }

    /** Cheapest first; a tie keeps the order given. */
    public List<Entry> ranked() {
        return entries.stream().sorted(Comparator.comparing(Entry::cost)).toList();
    }

    public Comparison beside(List<Entry> others) {
        return new Comparison(entries, others, shared, notices);
    }

    /** The entries and the alternatives, cheapest first. One whose fee is unknown is never ahead of the cheapest entry. */
    public List<Entry> rankedWithAlternatives() {
        Money lowest = cheapest().cost();
        return Stream.concat(ranked().stream(), alternatives.stream())
                .sorted(Comparator.comparing(
                        entry -> entry.feeUnknown() && entry.cost().compareTo(lowest) < 0 ? lowest : entry.cost()))
                .toList();
    }

    /** The groups of those options without a price that no alternative ranks either. */
    public List<String> unranked(List<Option> unpriced) {
        return unpriced.stream()
                .map(Option::group)
                .filter(group -> alternatives.stream()
                        .noneMatch(entry -> entry.option().group().equals(group)))
                .toList();
    }

    public boolean isAlternative(Entry entry) {
        return alternatives.stream().anyMatch(other -> other.option().equals(entry.option()));
    }

    public boolean estimated() {
        return entries.stream().anyMatch(Entry::estimated);
    }

    /** Whether a deposit sets the costs apart from the gross amounts. */
    public boolean hasDeposit() {
        Ledger ledger = entries.get(0).bill().ledger();
        return ledger != null && ledger.scheme().hasDeposit();
    }

    /** In short, how a prosumer's credit and its surplus were counted. */
    public Optional<Message> credit() {
        return Optional.ofNullable(entries.get(0).bill().ledger())
                .map(any -> Message.of(hasDeposit() ? "compare.after-deposit" : "compare.after-bank"));
    }

    public Entry cheapest() {
        return ranked().get(0);
    }

    public Money extraCost(Entry entry) {
        return entry.cost().minus(cheapest().cost());
    }

    public BigDecimal extraPercent(Entry entry) {
        return Decimals.percentOf(
                extraCost(entry).amount(), cheapest().cost().abs().amount(), 1);
    }

    /** The net amounts of every charge that any entry has, aligned. */
    public List<Row> rows() {
        return charges(entries).stream()
                .map(charge -> new Row(
                        charge, entries.stream().map(entry -> entry.net(charge)).toList()))
                .toList();
    }

    /** Every charge that any of them has, in a bill's order. */
    public static List<Charge> charges(List<Entry> entries) {
        return entries.stream()
                .flatMap(entry -> entry.bill().lines().stream())
                .map(BillLine::charge)
                .distinct()
                .sorted()
                .toList();
    }
}
