package pl.taryfik.cases;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.OwnContract;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Area;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.tariff.MeterClock;
import pl.taryfik.calc.tariff.MeterSetup;
import pl.taryfik.calc.tariff.Metering;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Supply;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.calc.tariff.Zone;

/** Reads who the customer is, and builds the contract of any group for them. */
final class ContractReader {
    private final Catalog catalog;
    private final CaseSheet sheet;
    private final Values values;

    ContractReader(Catalog catalog, CaseSheet sheet) {
        this.catalog = catalog;
        this.sheet = sheet;
        this.values = new Values(sheet);
    }

    /** {@code day} gives the VAT that gross prices hold. */
    Contract contract(Option option, LocalDate day) {
        if (option.group().isEmpty()) {
            throw InputException.at(Field.GROUP.id(), "input.missing-group");
        }
        TariffChain distribution = chain(Scope.DISTRIBUTION, option.distribution());
        return new Contract(sale(option, distribution, day), distribution, option.group(), supply(option), meter());
    }

    /** Whether the option has an energy price, or wants none. */
    boolean priced(Option option) {
        return (usesOwnPrice(option) && hasOwnPrice(option.group()))
                || sellerHas(option)
                || (option.sale().isEmpty() && !values.flag(Field.OWN_PRICE));
    }

    /** An own price stands in for the case's seller, not for the others that it is compared with. */
    boolean usesOwnPrice(Option option) {
        boolean ownSeller =
                option.sale().isEmpty() || option.sale().equals(sheet.option().sale());
        return (ownSeller && values.flag(Field.OWN_PRICE)) || (!option.sale().isEmpty() && !sellerHas(option));
    }

    /** The tariff whose groups and zones an option follows. */
    Tariff model(Option option) {
        TariffChain chain = option.distribution().isEmpty()
                ? chain(Scope.SALE, option.sale())
                : chain(Scope.DISTRIBUTION, option.distribution());
        if (chain != null) {
            return chain.chosen();
        }
        if (!values.flag(Field.OWN_PRICE)) {
            throw InputException.at(Field.DISTRIBUTION.id(), "input.no-tariff");
        }
        return catalog.tariffs().stream()
                .filter(tariff -> tariff.findGroup(option.group()).isPresent())
                .findFirst()
                .orElseThrow(() -> InputException.at(Field.GROUP.id(), "input.unknown-group", option.group()));
    }

    private boolean sellerHas(Option option) {
        return catalog.find(option.sale())
                .flatMap(tariff -> tariff.findGroup(option.group()))
                .isPresent();
    }

    private boolean hasOwnPrice(String group) {
        return !sheet.items(Field.SALE_PRICE.key(group + ".")).isEmpty();
    }

    private @Nullable TariffChain chain(Scope half, String id) {
        return id.isEmpty() ? null : catalog.chain(half, id);
    }

    private @Nullable TariffChain sale(Option option, @Nullable TariffChain distribution, LocalDate day) {
        TariffChain seller = chain(Scope.SALE, option.sale());
        BigDecimal fee = values.number(Field.SALE_FEE);
        BigDecimal netFee = fee == null ? null : net(fee, 2, day);
        Tariff model = model(option);
        Group group = model.group(option.group());
        boolean ownGroup =
                values.flag(Field.OWN_PRICE) && group.isCalled(sheet.option().group());
        if (usesOwnPrice(option) && (ownGroup || hasOwnPrice(group.id()))) {
            Map<Zone, BigDecimal> prices = values.zones(
                    Field.SALE_PRICE.key(group.id() + "."),
                    model.zoneTable(group).zones());
            prices.replaceAll((zone, price) -> net(price, 4, day));
            return OwnContract.of(model, group.id(), prices, netFee);
        }
        if (!priced(option) && distribution != null) {
            String field = Field.SALE_PRICE.key(
                    group.id(), model.zoneTable(group).zones().get(0));
            throw seller == null
                    ? InputException.at(field, "input.no-own-price", group.id())
                    : InputException.at(field, "input.no-price", seller.chosen().name(), group.id());
        }
        if (seller == null && netFee != null) {
            throw InputException.at(Field.SALE_FEE.id(), "input.fee-without-seller");
        }
        // The fee belongs to the case's own seller, not to the others that it is compared with.
        boolean ownSeller = sheet.option().sale().equals(option.sale()) && !values.flag(Field.OWN_PRICE);
        return seller != null && netFee != null && ownSeller ? OwnContract.withFee(seller, netFee) : seller;
    }

    private BigDecimal net(BigDecimal typed, int decimals, LocalDate day) {
        if (!values.flag(Field.PRICES_GROSS)) {
            return typed;
        }
        BigDecimal vat =
                requireNonNullElse(values.number(Field.VAT), catalog.statutes().vatOn(day));
        return typed.divide(BigDecimal.ONE.add(vat.movePointLeft(2)), decimals, RoundingMode.HALF_UP);
    }

    private Supply supply(Option option) {
        String phases = values.oneOf(Field.PHASES, List.of("1", "3"));
        String area = option.area().isEmpty() ? values.text(Field.AREA) : option.area();
        BigDecimal yearly = values.number(Field.ANNUAL_KWH);
        return new Supply(
                area == null
                        ? null
                        : catalog.find(option.distribution())
                                .flatMap(tariff -> tariff.areaCalled(area))
                                .map(Area::id)
                                .orElse(area),
                phases == null ? null : Integer.valueOf(phases),
                requireNonNullElse(values.choice(Field.METERING, Metering.class), Metering.DIRECT),
                values.number(Field.POWER),
                values.count(Field.BILLING_MONTHS),
                values.flag(Field.REMOTE_READING),
                yearly == null && sheet.mode() == UsageMode.ESTIMATE ? values.number(Field.ESTIMATE) : yearly,
                values.number(Field.LAST_YEAR_KWH),
                requireNonNullElse(values.count(Field.METERS), 1),
                values.text(Field.PRICED_AS));
    }

    private MeterSetup meter() {
        return new MeterSetup(
                values.choice(Field.CLOCK, MeterClock.class),
                Values.at(Field.CHEAP_HOURS.id(), () -> HourRange.parseAll(sheet.get(Field.CHEAP_HOURS))),
                values.flag(Field.WEEKDAYS_ONLY));
    }
}
