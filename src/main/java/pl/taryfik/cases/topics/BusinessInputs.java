package pl.taryfik.cases.topics;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Adjustments;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.ExtraLine;
import pl.taryfik.calc.billing.Loss;
import pl.taryfik.calc.billing.Needs;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Slip;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.core.Usual;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.input.CustomerSize;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;

/** Resale, losses and the reliefs of industry. */
public final class BusinessInputs {
    static final Topic TOPIC = new Topic(Section.BUSINESS);
    public static final Input<BigDecimal> RESALE_KWH = TOPIC.add(
            Input.number("resale-kwh", Measure.KWH).usually(CustomerSize::part).blamedFor(Subject.RESALE));
    private static final LossInputs TRANSFORMER = LossInputs.at(Loss.Place.TRANSFORMER);
    public static final Input<BigDecimal> TRANSFORMER_LOSS_POWER = TOPIC.add(percent("transformer-loss-power"));
    public static final Input<BigDecimal> TRANSFORMER_LOSS_REACTIVE = TOPIC.add(percent("transformer-loss-reactive"));
    private static final LossInputs LINE = LossInputs.at(Loss.Place.LINE);
    public static final Input<BigDecimal> QUALITY_EXTRA_KWH =
            TOPIC.add(energy("quality-extra-kwh").blamedFor(Subject.QUALITY_ON_OTHERS));
    public static final Input<BigDecimal> INTENSITY =
            TOPIC.add(Input.number("intensity", Measure.PERCENT).blamedFor(Subject.INDUSTRIAL_RELIEF));

    private record LossInputs(Loss.Place place, Input<?> direction, Input<?> percent, Input<?> kwh) {
        static LossInputs at(Loss.Place place) {
            String id = place.id() + "-loss";
            return new LossInputs(
                    place,
                    TOPIC.add(Input.choice(id, Loss.Direction.values())
                            .orNone("form.choice.none")
                            .blamedFor(Subject.LOSS_DIRECTION, place)),
                    TOPIC.add(BusinessInputs.percent(id + "-percent").blamedFor(Subject.LOSS_PERCENT, place)),
                    TOPIC.add(energy(id + "-kwh").blamedFor(Subject.LOSS_KWH, place)));
        }
    }

    private BusinessInputs() {}

    private static Input<BigDecimal> energy(String id) {
        return Input.number(id, Measure.KWH).usually(CustomerSize::part);
    }

    private static Input<BigDecimal> percent(String id) {
        return Input.number(id, Measure.PERCENT).usually(any -> Usual.of("0.2", "15", Slip.FRACTION, Slip.COMMA_LATE));
    }

    static Adjustments ask(
            Interview in,
            Catalog catalog,
            Contract contract,
            @Nullable MeterData meter,
            boolean typedUse,
            List<ExtraLine> extras) {
        Needs needs = new Needs(contract);
        Adjustments.PowerCheck power = PowerInputs.power(in, contract, needs, meter);
        Adjustments.ReactiveUse reactive = PowerInputs.reactive(in, catalog, contract, meter);
        BigDecimal resale = in.when(needs.resale()).number(RESALE_KWH);
        List<Loss> losses = new ArrayList<>();
        Stream.of(TRANSFORMER, LINE)
                .forEach(inputs -> loss(in, contract, needs, inputs).ifPresent(losses::add));
        return new Adjustments(
                power,
                reactive,
                CapacityInputs.ask(in, needs, typedUse),
                losses,
                resale,
                in.when(contract.networkRule(Rules::qualityOnOthers).isPresent())
                        .number(QUALITY_EXTRA_KWH),
                in.when(contract.networkRule(Rules::industrialRelief).isPresent())
                        .number(INTENSITY),
                extras);
    }

    private static Optional<Loss> loss(Interview in, Contract contract, Needs needs, LossInputs inputs) {
        Loss.Direction direction =
                in.when(contract.rule(Rules::losses).isPresent()).choice(inputs.direction(), Loss.Direction.class);
        Interview lost = in.when(direction != null);
        BigDecimal percent = lost.number(inputs.percent());
        BigDecimal kwh = lost.number(inputs.kwh());
        BigDecimal power = null;
        BigDecimal reactive = null;
        if (inputs.place() == Loss.Place.TRANSFORMER) {
            Optional<Rules.Losses> rule = contract.networkRule(Rules::losses);
            power = lost.when(rule.map(Rules.Losses::powerPercent).isPresent() && needs.power())
                    .number(TRANSFORMER_LOSS_POWER);
            reactive = lost.when(rule.map(Rules.Losses::reactivePercent).isPresent())
                    .number(TRANSFORMER_LOSS_REACTIVE);
        }
        if (direction == null && (percent != null || kwh != null || power != null || reactive != null)) {
            in.fail(inputs.direction(), InputException.missing("input.missing"));
        }
        return direction == null
                ? Optional.empty()
                : Optional.of(new Loss(inputs.place(), direction, kwh, percent, power, reactive));
    }
}
