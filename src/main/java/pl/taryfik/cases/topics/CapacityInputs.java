package pl.taryfik.cases.topics;

import java.math.BigDecimal;
import pl.taryfik.calc.billing.Adjustments;
import pl.taryfik.calc.billing.Needs;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.cases.input.CustomerSize;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;

/** What the capacity charge per kWh needs of typed readings. */
public final class CapacityInputs {
    static final Topic TOPIC = new Topic(Section.USAGE);
    public static final Input<BigDecimal> CAPACITY_KWH = TOPIC.add(Input.number("capacity-kwh", Measure.KWH)
            .usually(CustomerSize::part)
            .blamedFor(Subject.CAPACITY_USE));
    public static final Input<BigDecimal> CAPACITY_COEFFICIENT =
            TOPIC.add(Input.number("capacity-coefficient", Measure.FACTOR)
                    .in(Section.POWER)
                    .aboveZero()
                    .atMost(1));

    private CapacityInputs() {}

    static Adjustments.CapacityUse ask(Interview in, Needs needs, boolean typedUse) {
        boolean needed = typedUse && needs.capacityHours();
        BigDecimal kwh = in.when(needed).number(CAPACITY_KWH);
        if (needed && kwh == null) {
            in.fail(CAPACITY_KWH, InputException.missing("input.missing-capacity-kwh"));
        }
        return new Adjustments.CapacityUse(kwh, in.when(needed).number(CAPACITY_COEFFICIENT));
    }
}
