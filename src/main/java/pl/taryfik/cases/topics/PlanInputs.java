package pl.taryfik.cases.topics;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Collections;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Billing;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Slip;
import pl.taryfik.calc.core.Usual;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.calc.tariff.Statutes;
import pl.taryfik.calc.tariff.Supply;
import pl.taryfik.calc.usage.TypicalDays;
import pl.taryfik.calc.whatif.Battery;
import pl.taryfik.calc.whatif.Home;
import pl.taryfik.calc.whatif.Plan;
import pl.taryfik.calc.whatif.Roof;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;
import pl.taryfik.cases.input.YesOrNo;

/** A roof and a battery that the customer does not have yet. In the window they reach the bill only on request. */
public final class PlanInputs {
    static final Topic TOPIC = new Topic(Section.PANELS);

    public static final Input<YesOrNo> ON_BILL =
            TOPIC.add(Input.flag("plan-on-bill").withoutOption());
    public static final Input<BigDecimal> ROOF_KWP =
            TOPIC.add(Input.number("roof-kwp", Measure.KWP).atMost(10_000));
    public static final Input<Roof.Direction> ROOF_DIRECTION =
            TOPIC.add(Input.choice("roof-direction", Roof.Direction.values()).orElse(Roof.USUAL.direction()));
    public static final Input<BigDecimal> ROOF_TILT =
            TOPIC.add(Input.number("roof-tilt", Measure.DEGREES).orElse(Roof.USUAL.tilt()));
    public static final Input<BigDecimal> BATTERY_KWH = TOPIC.add(Input.number("battery-kwh", Measure.KWH)
            .atMost(10_000)
            .usually(any -> Usual.of("0.5", "100", Slip.UNPREFIXED)));
    public static final Input<Battery.Strategy> BATTERY_USE =
            TOPIC.add(Input.choice("battery-use", Battery.Strategy.values()).orElse(Battery.Strategy.OWN_USE));

    /** With VAT, after any grant. */
    public static final Input<BigDecimal> COST = TOPIC.add(
            Input.number("plan-cost", Measure.MONEY).feeding(Input.Use.PAGE).withoutOption());

    private PlanInputs() {}

    public static boolean owns(Input<?> input) {
        return TOPIC.inputs().contains(input);
    }

    public static Plan ask(Interview in) {
        BigDecimal kwp = in.number(ROOF_KWP);
        Roof roof = new Roof(
                requireNonNullElse(kwp, BigDecimal.ZERO),
                requireNonNullElse(in.choice(ROOF_DIRECTION, Roof.Direction.class), Roof.USUAL.direction()),
                requireNonNullElse(in.number(ROOF_TILT), Roof.USUAL.tilt()));
        return new Plan(
                roof,
                new Battery(
                        requireNonNullElse(in.number(BATTERY_KWH), BigDecimal.ZERO),
                        requireNonNullElse(in.choice(BATTERY_USE, Battery.Strategy.class), Battery.Strategy.OWN_USE)));
    }

    /** What adds the plan to a bill's request; it leaves one without a plan as it is. */
    static UnaryOperator<BillRequest> askForBill(
            Interview form, Statutes statutes, TypicalDays typical, MarketPrices market) {
        Interview in = form.when(form.when(!form.typed(ON_BILL).isEmpty()).flag(ON_BILL));
        if (!in.given(ON_BILL)
                && Stream.of(ROOF_KWP, ROOF_DIRECTION, ROOF_TILT, BATTERY_KWH, BATTERY_USE)
                        .noneMatch(in::given)) {
            return request -> request;
        }
        Plan plan = ask(in);
        boolean stated = !form.typed(SupplyInputs.ANNUAL_KWH).isEmpty();
        if (!plan.hasRoof() && !plan.hasBattery()) {
            if (in.isStrict() && !in.given(ON_BILL) && !in.given(ROOF_KWP) && !in.given(BATTERY_KWH)) {
                in.fail(in.given(BATTERY_USE) ? BATTERY_KWH : ROOF_KWP, InputException.missing("input.missing"));
            }
            return request -> request;
        }
        return request -> {
            YearMonth first = Collections.min(
                    statutes.prosumers().monthlyPrices().published().keySet());
            if (plan.hasRoof()
                    && request.prosumer() == null
                    && request.period().from().isBefore(first.atDay(1))) {
                throw InputException.unsupported("whatif.too-early", first).markedAt(ROOF_KWP.id());
            }
            // A yearly estimate is of the use, while the capacity band goes by the import.
            Supply supply = request.contract().supply();
            BillRequest banded = stated
                    ? request
                    : request.with(request.contract().withSupply(supply.withBilling(supply.billingMonths(), null)));
            return Home.of(new Billing(statutes), typical, request, market).carry(plan, banded);
        };
    }
}
