package pl.taryfik.cases.topics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.OwnContract;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.MeterSetup;
import pl.taryfik.calc.tariff.Metering;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Supply;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Pick;
import pl.taryfik.cases.input.YesOrNo;

/**
 * What the catalogue offers to one case.
 *
 * @param own the case's contract
 * @param in where the case's own prices are typed
 */
public record Offers(Catalog catalog, Option own, Interview in) {
    public static Offers of(Catalog catalog, Interview in) {
        return new Offers(
                catalog,
                new Option(
                        in.typed(TariffInputs.SALE),
                        in.typed(TariffInputs.DISTRIBUTION),
                        in.typed(TariffInputs.GROUP),
                        ""),
                in);
    }

    public Optional<Tariff> tariff(String id) {
        return catalog.find(id);
    }

    /** The operator's tariff, or else the seller's. */
    public Optional<Tariff> leading() {
        return tariff(own.distribution()).or(() -> tariff(own.sale()));
    }

    /** The tariffs that offer a half of the bill, and then none. */
    public List<Pick> tariffs(Scope half) {
        return Stream.concat(
                        catalog.offering(half).stream().map(tariff -> new Pick(tariff.id(), tariff.name())),
                        Stream.of(new Pick("", Message.of("form.choice.without." + half.id()))))
                .toList();
    }

    /** The operator's groups that the seller has too; a household may take the others at a price of its own. */
    public List<Group> groups() {
        Optional<Tariff> seller = tariff(own.sale());
        boolean anyPrice = ownPrice()
                || tariff(own.distribution()).map(Tariff::usualSeller).isPresent();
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
        TariffChain chain = option.distribution().isEmpty()
                ? chain(Scope.SALE, option.sale())
                : chain(Scope.DISTRIBUTION, option.distribution());
        if (chain != null) {
            return chain.chosen();
        } else if (!ownPrice()) {
            throw InputException.of("input.no-tariff");
        }
        return catalog.tariffs().stream()
                .filter(tariff -> tariff.findGroup(option.group()).isPresent())
                .findFirst()
                .orElseThrow(() -> InputException.of("input.unknown-group", option.group()));
    }

    public List<Zone> zones(Option option) {
        Tariff model = model(option);
        return model.zoneTable(model.group(option.group())).zones();
    }

    /** Whether the option has an energy price, or wants none. */
    public boolean priced(Option option) {
        return (usesOwnPrice(option) && hasOwnPrice(option.group()))
                || sellerHas(option)
                || (option.sale().isEmpty() && !ownPrice());
    }

    /** An own price stands in for the case's seller, not for the others that it is compared with. */
    public boolean usesOwnPrice(Option option) {
        boolean ownSeller = option.sale().isEmpty() || option.sale().equals(own.sale());
        return (ownSeller && ownPrice()) || (!option.sale().isEmpty() && !sellerHas(option));
    }

    /** An option's tariffs and group, without prices and without its customer. */
    Contract outline(Option option) {
        Tariff model = model(option);
        TariffChain seller = chain(Scope.SALE, option.sale());
        if (option.group().isEmpty()) {
            throw InputException.of("input.missing-group");
        }
        String pricedAs = in.typed(TariffInputs.PRICED_AS);
        return new Contract(
                usesOwnPrice(option) ? OwnContract.of(model, option.group(), Map.of(), null) : seller,
                chain(Scope.DISTRIBUTION, option.distribution()),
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

    boolean hasOwnPrice(String group) {
        return !in.items(PriceInputs.SALE_PRICE.of(group)).isEmpty();
    }

    @Nullable
    TariffChain chain(Scope half, String id) {
        return id.isEmpty() ? null : catalog.chain(half, id);
    }

    private boolean sellerHas(Option option) {
        return tariff(option.sale())
                .flatMap(tariff -> tariff.findGroup(option.group()))
                .isPresent();
    }
}
