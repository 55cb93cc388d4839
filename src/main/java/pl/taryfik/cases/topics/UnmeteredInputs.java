package pl.taryfik.cases.topics;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Slip;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.core.Usual;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.usage.UnmeteredUsage;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;

/** Energy that is agreed rather than metered. */
public final class UnmeteredInputs {
    static final Topic TOPIC = new Topic(Section.USAGE);
    public static final Input<UnmeteredUsage.Kind> UNMETERED =
            TOPIC.add(Input.choice("unmetered", UnmeteredUsage.Kind.values())
                    .orNone("form.choice.typed-kwh")
                    .blamedFor(Subject.UNMETERED_USE));
    public static final Input<BigDecimal> AGREED_HOURS =
            TOPIC.add(Input.number("agreed-hours", Measure.HOURS).blamedFor(Subject.AGREED_HOURS));
    public static final Input<BigDecimal> SIRENS = TOPIC.add(Input.number("sirens", Measure.COUNT));
    public static final Input<BigDecimal> CATHODIC_FACTOR = TOPIC.add(Input.number("cathodic-factor", Measure.FACTOR)
            .usually(any -> Usual.of("0.1", "1", Slip.PERCENT))
            .blamedFor(Subject.CATHODIC_FACTOR));

    private UnmeteredInputs() {}

    /** Null where the energy is typed instead. */
    static UsageInputs.@Nullable Consumption ask(Interview in, Contract outline) {
        boolean unmetered = outline.details().admits().unmetered();
        Rules.Unmetered rule =
                outline.rule(Rules::unmetered).filter(any -> unmetered).orElse(null);
        UnmeteredUsage.Kind kind = in.when(unmetered)
                .choice(UNMETERED, UnmeteredUsage.Kind.class, each -> rule != null && each.offeredBy(rule));
        if (kind == null) {
            return null;
        } else if (rule == null) {
            in.fail(
                    UNMETERED,
                    InputException.unsupported("input.no-rule.unmetered").about(Subject.UNMETERED_USE));
            return null;
        } else if (kind == UnmeteredUsage.Kind.SIRENS) {
            int motors = in.required(SIRENS).intValueExact();
            return days -> UnmeteredUsage.sirens(days, motors, rule);
        }
        BigDecimal kw = in.required(SupplyInputs.POWER);
        if (kind == UnmeteredUsage.Kind.CATHODIC) {
            BigDecimal factor = in.required(CATHODIC_FACTOR);
            return days -> UnmeteredUsage.cathodic(days, kw, factor, rule);
        }
        BigDecimal hours = in.required(AGREED_HOURS);
        return days -> UnmeteredUsage.appliances(days, kw, hours, rule);
    }
}
