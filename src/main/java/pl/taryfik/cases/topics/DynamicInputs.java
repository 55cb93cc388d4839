package pl.taryfik.cases.topics;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Slip;
import pl.taryfik.calc.core.Usual;
import pl.taryfik.calc.tariff.DynamicPrice;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;

/** The customer's own dynamic offer. A typed margin makes the price dynamic, and only then are its limits asked for. */
public final class DynamicInputs {

    static final Topic TOPIC = new Topic(Section.DYNAMIC);

    public static final Input<BigDecimal> SALE_MARGIN = TOPIC.add(Input.number("sale-margin", Measure.PRICE)
            .usually(any -> Usual.of("0.001", "0.4", Slip.GROSZE, Slip.PER_THOUSAND)));
    public static final Input<BigDecimal> PRICE_FLOOR = TOPIC.add(Input.number("price-floor", Measure.MARKET_PRICE));
    public static final Input<BigDecimal> PRICE_CEILING = TOPIC.add(
            Input.number("price-ceiling", Measure.MARKET_PRICE).usually(any -> Usual.of("100", "10000", Slip.PER_ONE)));

    public static final Input<BigDecimal> LOWEST_RATE = TOPIC.add(Input.number("lowest-rate", Measure.PRICE)
            .usually(any -> Usual.of("0.001", "1", Slip.GROSZE, Slip.PER_THOUSAND)));

    /** As typed, perhaps with VAT. The market's prices never have any. */
    record Terms(BigDecimal margin, DynamicPrice typed) {

        DynamicPrice rule(UnaryOperator<BigDecimal> net) {
            BigDecimal lowest = typed.lowestRate();
            return new DynamicPrice(
                    typed.floorPerMwh(),
                    typed.ceilingPerMwh(),
                    lowest == null ? null : net.apply(lowest),
                    null,
                    null,
                    false);
        }
    }

    private DynamicInputs() {}

    /** Whether a key is one of these inputs. */
    public static boolean has(String key) {
        return TOPIC.inputs().stream().anyMatch(input -> input.key().equals(key));
    }

    /** Null without a margin. */
    static @Nullable Terms ask(Interview form, Offers offers, boolean possible) {
        Interview in = form.when(possible && !offers.ownPrice());
        BigDecimal margin = in.number(SALE_MARGIN);
        if (offers.ownPrice() && in.given(SALE_MARGIN)) {
            in.fail(SALE_MARGIN, Message.of("dynamic.fault.two-prices"));
        }
        Interview limits = in.when(offers.ownMargin());
        BigDecimal floor = limits.number(PRICE_FLOOR);
        BigDecimal ceiling = limits.number(PRICE_CEILING);
        BigDecimal lowest = limits.number(LOWEST_RATE);
        if (margin == null) {
            Stream.of(PRICE_FLOOR, PRICE_CEILING, LOWEST_RATE)
                    .filter(limit -> !offers.ownMargin() && limits.given(limit))
                    .forEach(limit -> in.fail(limit, Message.of("dynamic.fault.no-margin")));
            return null;
        }
        return limits.attempt(
                PRICE_CEILING, () -> new Terms(margin, new DynamicPrice(floor, ceiling, lowest, null, null, false)));
    }
}
