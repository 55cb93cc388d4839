package pl.taryfik.cases.topics;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.usage.Appliance;
import pl.taryfik.cases.input.CustomerSize;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;
import pl.taryfik.cases.input.YesOrNo;

/** The contracts that a case is compared with, and the what-ifs laid on them. */
public final class ComparisonInputs {
    static final Topic TOPIC = new Topic(Section.ELSEWHERE);

    /** The contracts compared side by side, separated by spaces. */
    public static final Input<String> OPTION = add(Input.choice("option").blamedFor(Subject.COMPARED_CONTRACTS));

    /** By option and zone. */
    public static final Input<BigDecimal> SHARE =
            add(Input.number("share", Measure.PERCENT).byItem());

    public static final Input<BigDecimal> SHIFT = add(Input.number("shift", Measure.PERCENT));
    public static final Input<BigDecimal> APPLIANCE =
            add(Input.number("appliance", Measure.KWH).byItem().usually(CustomerSize::yearly));
    public static final Input<String> APPLIANCE_HOURS =
            add(Input.text("appliance-hours").byItem());
    public static final Input<RatesChoice> RATES = add(Input.choice("rates", RatesChoice.values()));
    /** Older cases hold this flag, which gives the adviser the period's rates where {@link #RATES} is empty. */
    public static final Input<YesOrNo> DATED_RATES =
            add(Input.flag("dated-rates").withoutOption());

    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** The rates that a ranking can be asked for without naming a day. */
    public enum RatesChoice implements Identified {
        PERIOD,
        LATEST
    }

    private ComparisonInputs() {}

    private static <T> Input<T> add(Input<T> input) {
        return TOPIC.add(input.feeding(Input.Use.COMPARISON));
    }

    public static List<Option> options(String text) {
        return SPACES.splitAsStream(text)
                .filter(part -> !part.isEmpty())
                .map(Option::parse)
                .toList();
    }

    public static List<Appliance> appliances(Interview in) {
        List<Appliance> appliances = new ArrayList<>();
        for (String item : in.items(APPLIANCE)) {
            Input<?> kwh = APPLIANCE.of(item);
            Appliance.Kind kind = kwh.readPick(item, List.of(Appliance.Kind.values()), Appliance.Kind::id);
            List<HourRange> hours = in.text(APPLIANCE_HOURS.of(kind.id()), HourRange::parseAll);
            appliances.add(new Appliance(
                    kind,
                    in.required(kwh),
                    hours == null || hours.isEmpty() ? HourRange.parseAll(kind.usualHours()) : hours));
        }
        return appliances;
    }
}
