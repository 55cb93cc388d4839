package pl.taryfik.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Firm;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.topics.Offers;
import pl.taryfik.cases.topics.OpenGroups;

/**
 * The seller's other kind of price, each in its best group: the dynamic offer beside a fixed price, and the tariff
 * beside a dynamic one.
 *
 * @param pricing prices contracts just as the comparison's own entries were priced
 */
record Alternatives(Offers offers, Comparison comparison, Function<List<Option>, Comparison> pricing) {

    List<Comparison.Entry> entries() {
        Contract any = comparison.cheapest().contract();
        Firm firm = seller().orElse(null);
        if (firm == null || any.sale() == null) {
            return List.of();
        }
        List<Comparison.Entry> found = new ArrayList<>();
        Option own = offers.own();
        if (any.dynamic()) {
            // A margin of the user's stands in for the seller under the id that the case names, so the other id is
            // used.
            String tariff = own.sale().equals(firm.id())
                    ? offers.catalog().find(firm.id()).orElseThrow().id()
                    : firm.id();
            found.addAll(best(options(tariff).filter(option -> !offers.usesOwnPrice(option))));
        }
        for (String offer : firm.offers()) {
            if (!offer.equals(own.sale())) {
                found.addAll(best(contenders(options(offer).filter(offers::dynamic))));
            }
        }
        return found;
    }

    private Optional<Firm> seller() {
        Catalog catalog = offers.catalog();
        return catalog.find(offers.own().sale())
                .or(() -> catalog.usualSeller(offers.own().distribution()).flatMap(catalog::find))
                .flatMap(catalog::sellerOf);
    }

    private Stream<Option> options(String seller) {
        Option own = offers.own();
        Option other = new Option(seller, own.distribution(), own.group(), own.area());
        Tariff tariff = offers.model(own);
        return OpenGroups.of(tariff, tariff.group(own.group()), null, offers.dynamic(other)).stream()
                .map(group -> other.withGroup(group.id()));
    }

    /**
     * The groups that only a dynamic price opens, and one of those ranked: the price is alike in all of them, so the
     * cheapest network wins. A group that is not ranked at a fixed price would pass its own gain off as the offer's.
     */
    private Stream<Option> contenders(Stream<Option> options) {
        String cheapest = Collections.min(comparison.entries(), Comparator.comparing(Alternatives::network))
                .option()
                .group();
        Tariff tariff = offers.model(offers.own());
        return options.filter(option -> option.group().equals(cheapest)
                || tariff.group(option.group()).admits().opensToDynamicPrice());
    }

    private static Money network(Comparison.Entry entry) {
        return Money.sum(
                entry.bill().lines().stream()
                        .filter(line -> line.charge() != Charge.ENERGY
                                && line.charge() != Charge.EXCISE
                                && line.charge() != Charge.TRADE_FEE)
                        .toList(),
                BillLine::net);
    }

    /** The cheapest, and the groups that only a dynamic price opens. */
    private List<Comparison.Entry> best(Stream<Option> options) {
        List<Comparison.Entry> ranked = options.flatMap(this::priced)
                .sorted(Comparator.comparing(Comparison.Entry::cost))
                .toList();
        return IntStream.range(0, ranked.size())
                .filter(place -> place == 0
                        || ranked.get(place).contract().details().admits().opensToDynamicPrice())
                .mapToObj(ranked::get)
                .toList();
    }

    // Nobody asked for it, so a contract that the case lacks some fact for must not stop the comparison.
    private Stream<Comparison.Entry> priced(Option option) {
        try {
            return pricing.apply(List.of(option)).entries().stream();
        } catch (InputException e) {
            return Stream.empty();
        }
    }
}
