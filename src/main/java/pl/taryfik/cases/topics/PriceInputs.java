package pl.taryfik.cases.topics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.offer.Offer;
import pl.taryfik.calc.tariff.UsualRates;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;
import pl.taryfik.cases.input.YesOrNo;

/** A price and a fee from the customer's own contract. */
public final class PriceInputs {
    static final Topic TOPIC = new Topic(Section.CONTRACT);
    public static final Input<YesOrNo> OWN_PRICE =
            TOPIC.add(Input.flag("own-price").withoutOption());

    /** By group and zone. */
    public static final Input<BigDecimal> SALE_PRICE =
            TOPIC.add(Input.number("sale-price", Measure.PRICE).byItem().feeding(Input.Use.PRICING));

    public static final Input<BigDecimal> SALE_FEE = TOPIC.add(Input.number("sale-fee", Measure.MONTHLY_FEE)
            .usually(size -> size.household() ? UsualRates.HOUSEHOLD_MONTHLY : UsualRates.MONTHLY));
    public static final Input<YesOrNo> PRICES_GROSS = TOPIC.add(Input.flag("prices-gross"));

    private PriceInputs() {}

    /** The contract with its seller's prices; gross figures hold {@code vat} percent. */
    static Contract ask(Interview in, Offers offers, Option option, Contract contract, BigDecimal vat) {
        boolean ticked = in.flag(OWN_PRICE);
        boolean byMargin = offers.usesOwnMargin(option);
        boolean own = !byMargin && offers.usesOwnPrice(option);
        boolean typed = own
                && ((ticked && contract.details().isCalled(offers.own().group()))
                        || offers.hasOwnPrice(contract.group()));
        Input<?> price = SALE_PRICE.of(contract.group());
        List<Zone> zones = contract.zoneTable().zones();
        Map<Zone, BigDecimal> prices = typed ? in.zones(price, zones) : own ? in.someZones(price, zones) : Map.of();
        DynamicInputs.Terms dynamic =
                DynamicInputs.ask(in, offers, !contract.details().admits().unmetered());
        Interview terms = (own ? in : in.under(contract.dynamic() ? Section.DYNAMIC : Section.HOUSEHOLD))
                .when(contract.sale() != null);
        BigDecimal fee = terms.number(SALE_FEE);
        BigDecimal divisor = terms.flag(PRICES_GROSS) ? BigDecimal.ONE.add(vat.movePointLeft(2)) : null;
        BigDecimal netFee = fee == null ? null : net(fee, divisor, 2);
        Offer offer = offers.listed(option);
        if (byMargin) {
            if (dynamic == null) {
                return contract;
            }
            offer = offers.own(
                    option,
                    new Offer.Indexed(
                            net(dynamic.margin(), divisor, 4),
                            dynamic.rule(rate -> net(rate, divisor, 4)),
                            offers.catalog().statutes().prosumers().excisePerKwh()));
        } else if (typed) {
            prices.replaceAll((zone, figure) -> net(figure, divisor, 4));
            offer = offers.own(option, new Offer.Fixed(prices));
        } else if (!offers.priced(option)) {
            in.fail(price.of(zones.get(0)), offers.unpriced(option, contract.group()));
            return contract;
        } else if (offer == null && netFee != null) {
            in.fail(SALE_FEE, Message.of("input.fee-without-seller"));
        }
        // The fee belongs to the case's own seller, not to the others that it is compared with.
        boolean ownSeller =
                byMargin || typed || (offers.own().sale().equals(option.sale()) && !ticked && !offers.ownMargin());
        return contract.withSale(
                offer == null
                        ? null
                        : offer.withFee(ownSeller ? netFee : null).soldIn(offers.model(option), option.group()));
    }

    private static BigDecimal net(BigDecimal typed, @Nullable BigDecimal divisor, int decimals) {
        return divisor == null ? typed : typed.divide(divisor, decimals, RoundingMode.HALF_UP);
    }
}
