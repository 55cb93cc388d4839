package pl.taryfik.cases.topics;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.offer.Offer;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.DynamicPrice;
import pl.taryfik.calc.tariff.Firm;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Habits;
import pl.taryfik.calc.tariff.MeterSetup;
import pl.taryfik.calc.tariff.Metering;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Supply;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Pick;
import pl.taryfik.cases.input.YesOrNo;

/**
 * What the catalogue offers to one case.
 *
 * @param own the case's contract
 * @param days those whose rates apply, and which pick a firm's tariff; null until they are known
 * @param in where the case's own prices are typed
 */
public record Offers(
        Catalog catalog, Option own, Interview in, @Nullable DateRange days) {
    public static Offers of(Catalog catalog, Interview in, @Nullable MeterData meter) {
        Interview peek = in.anew();
        LocalDate ratesOn = peek.date(ConventionInputs.RATES_ON);
        return new Offers(
                catalog,
                new Option(
                        in.typed(TariffInputs.SALE),
                        in.typed(TariffInputs.DISTRIBUTION),
                        in.typed(TariffInputs.GROUP),
                        ""),
                in,
                ratesOn == null ? UsageInputs.statedPeriod(peek, meter) : new DateRange(ratesOn, ratesOn));
    }

    public Offers during(DateRange other) {
        return new Offers(catalog, own, in, other);
    }

    /** The tariff with this id, or a firm's for the case's days. */
    public Optional<Tariff> tariff(String id) {
        return catalog.find(id)
                .map(found -> found.id().equals(id)
                        ? found
                        : catalog.chain(found.offers(Scope.SALE) ? Scope.SALE : Scope.DISTRIBUTION, id, days, "")
                                .chosen());
    }

    /** The operator's tariff, or else the seller's; of a firm, the latest. */
    public Optional<Tariff> leading() {
        return catalog.find(own.distribution()).or(() -> catalog.find(own.sale()));
    }

    /** The firms and other tariffs that offer a half of the bill, then none, then the firms' dynamic offers and single decisions. */
    public List<Pick> tariffs(Scope half) {
        Set<String> decisions = catalog.firms().stream()
                .flatMap(firm -> firm.tariffs().stream())
                .collect(Collectors.toSet());
        List<Pick> picks = new ArrayList<>();
        List<Pick> dynamic = new ArrayList<>();
        List<Pick> pinned = new ArrayList<>();
        for (String id : catalog.ids(half)) {
            String name = catalog.firm(id)
                    .map(Firm::name)
                    .orElseGet(() -> catalog.find(id).orElseThrow().name());
            Optional<Firm> offering = catalog.firms().stream()
                    .filter(firm -> firm.offers().contains(id))
                    .findFirst();
            if (offering.isPresent()) {
                // With its year, the name would not fit the form, so it is used only to tell a firm's offers apart.
                boolean alone = offering.get().offers().size() == 1;
                dynamic.add(new Pick(
                        id,
                        alone ? Message.of("form.choice.offer", offering.get().name()) : name));
            } else {
                (decisions.contains(id) ? pinned : picks).add(new Pick(id, name));
            }
        }
        picks.add(new Pick("", Message.of("form.choice.without." + half.id())));
        picks.addAll(dynamic);
        picks.addAll(pinned);
        return picks;
    }

    /** The operator's groups that the seller has too; a household may take the others at a price of its own. */
    public List<Group> groups() {
        Optional<Tariff> seller = catalog.find(own.sale());
        boolean anyPrice = ownPrice()
                || ownMargin()
                || seller.filter(Tariff::dynamic).isPresent()
                || catalog.usualSeller(own.distribution()).isPresent();
        return leading().map(Tariff::groups).orElse(List.of()).stream()
                .filter(group -> anyPrice
                        || seller.isEmpty()
                        || seller.get().findGroup(group.id()).isPresent())
                .toList();
    }

    public List<Pick> groupPicks() {
        return groups().stream()
                .map(group -> Pick.of(leading().orElseThrow(), group))
                .toList();
    }

    /** The tariff whose groups and zones an option follows. */
    public Tariff model(Option option) {
        TariffChain chain =
                option.distribution().isEmpty() ? chain(Scope.SALE, option) : chain(Scope.DISTRIBUTION, option);
        if (chain != null) {
            return chain.chosen();
        } else if (!ownPrice() && !ownMargin()) {
            throw InputException.of("input.no-tariff").about(Subject.TARIFFS);
        }
        return catalog.tariffs().stream()
                .filter(tariff -> tariff.findGroup(option.group()).isPresent())
                .findFirst()
                .orElseThrow(() ->
                        InputException.of("input.unknown-group", option.group()).about(Subject.GROUP));
    }

    public List<Zone> zones(Option option) {
        Tariff model = model(option);
        return model.zoneTable(model.group(option.group())).zones();
    }

    /** Whether the option has an energy price, or wants none. */
    public boolean priced(Option option) {
        return usesOwnMargin(option)
                || (usesOwnPrice(option) && hasOwnPrice(option.group()))
                || sellerHas(option)
                || (option.sale().isEmpty() && !ownPrice());
    }

    /** Whether it may be ranked unasked: a group for dynamic prices needs one, or a price that the user has typed. */
    public boolean rankable(Option option) {
        Group group = model(option).group(option.group());
        return priced(option)
                && (!group.admits().dynamicPrice()
                        || group.isCalled(own.group())
                        || hasOwnPrice(group.id())
                        || dynamic(option));
    }

    /** An own price stands in for the case's seller, not for the others that it is compared with. */
    public boolean usesOwnPrice(Option option) {
        return !usesOwnMargin(option)
                && ((ofOwnSeller(option) && ownPrice()) || (!option.sale().isEmpty() && !sellerHas(option)));
    }

    /** Whether the option's energy follows the market price. */
    public boolean dynamic(Option option) {
        return usesOwnMargin(option)
                || (!usesOwnPrice(option)
                        && catalog.find(option.sale()).filter(Tariff::dynamic).isPresent());
    }

    boolean usesOwnMargin(Option option) {
        return ownMargin() && ofOwnSeller(option);
    }

    private boolean ofOwnSeller(Option option) {
        return option.sale().isEmpty() || option.sale().equals(own.sale());
    }

    /** An option's tariffs and group, without prices and without its customer. */
    Contract outline(Option option) {
        TariffChain operator = chain(Scope.DISTRIBUTION, option);
        Tariff model = operator == null ? model(option) : operator.chosen();
        Offer offer = listed(option);
        if (option.group().isEmpty()) {
            throw InputException.missing("input.missing-group").about(Subject.GROUP);
        }
        String pricedAs = in.typed(TariffInputs.PRICED_AS);
        if (usesOwnMargin(option)) {
            offer = own(option, new Offer.Indexed(BigDecimal.ZERO, DynamicPrice.UNLIMITED, BigDecimal.ZERO));
        } else if (usesOwnPrice(option)) {
            offer = own(option, new Offer.Fixed(Map.of()));
        }
        TariffChain seller = offer == null ? null : offer.soldIn(model, option.group());
        return new Contract(
                seller,
                operator,
                option.group(),
                new Supply(
                        null,
                        null,
                        Metering.DIRECT,
                        null,
                        null,
                        false,
                        null,
                        null,
                        1,
                        pricedAs.isEmpty() ? null : pricedAs),
                MeterSetup.DEFAULT);
    }

    Optional<Contract> tryOutline(Option option) {
        try {
            return Optional.of(outline(option));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    boolean ownPrice() {
        return in.typed(PriceInputs.OWN_PRICE).equalsIgnoreCase(YesOrNo.YES.id());
    }

    boolean ownMargin() {
        return !in.typed(DynamicInputs.SALE_MARGIN).isEmpty() && !ownPrice();
    }

    boolean hasOwnPrice(String group) {
        return !in.items(PriceInputs.SALE_PRICE.of(group)).isEmpty();
    }

    /** The catalogue's offer that an option names; null where it names no seller. */
    @Nullable
    Offer listed(Option option) {
        TariffChain chain = chain(Scope.SALE, option);
        return chain == null ? null : Offer.of(chain);
    }

    /** A price of the customer's own contract, which is rounded as the option's seller rounds. */
    Offer own(Option option, Offer.Price price) {
        TariffChain seller = chain(Scope.SALE, option);
        return new Offer(price, null, seller == null ? Habits.PLAIN : seller.habits());
    }

    /** Says that an option's group has no energy price. */
    InputException unpriced(Option option, String group) {
        TariffChain seller = chain(Scope.SALE, option);
        return seller == null
                ? InputException.missing("input.missing-own-price", group)
                : InputException.missing("input.missing-price", seller.chosen().name(), group);
    }

    private @Nullable TariffChain chain(Scope half, Option option) {
        String id = half == Scope.SALE ? option.sale() : option.distribution();
        return id.isEmpty() ? null : catalog.chain(half, id, days, option.group());
    }

    private boolean sellerHas(Option option) {
        return catalog.find(option.sale())
                .flatMap(tariff -> {
                    TariffChain operator = tariff.dynamic() ? chain(Scope.DISTRIBUTION, option) : null;
                    return Offer.of(TariffChain.of(tariff))
                            .soldIn(operator == null ? null : operator.chosen(), option.group())
                            .chosen()
                            .findGroup(option.group());
                })
                .isPresent();
    }
}
