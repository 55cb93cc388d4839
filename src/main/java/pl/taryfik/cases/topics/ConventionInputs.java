package pl.taryfik.cases.topics;

import java.math.BigDecimal;
import pl.taryfik.calc.billing.Settings;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Slip;
import pl.taryfik.calc.core.Usual;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;

/** The conventions by which a bill is reckoned. */
public final class ConventionInputs {
    static final Topic TOPIC = new Topic(Section.CONVENTIONS);
    public static final Input PART_MONTHS =
            TOPIC.add(Input.choice("part-months", PartMonths.values()).orElse(PartMonths.WHOLE));
    public static final Input KEEP_FRACTIONS = TOPIC.add(Input.flag("keep-fractions"));
    public static final Input VAT_PER_LINE = TOPIC.add(Input.flag("vat-per-line"));
    public static final Input VAT = TOPIC.add(
            Input.number("vat", Measure.PERCENT).usually(any -> Usual.of("3", "27", Slip.FRACTION, Slip.COMMA_EARLY)));
    public static final Input RATES_ON = TOPIC.add(Input.date("rates-on"));

    /** How the months at the ends of a running contract's bill are counted. */
    public enum PartMonths implements Identified {
        WHOLE,
        DAYS
    }

    private ConventionInputs() {}

    static Settings ask(Interview in) {
        boolean byDays = in.choice(PART_MONTHS, PartMonths.class) == PartMonths.DAYS;
        boolean fractions = in.flag(KEEP_FRACTIONS);
        boolean perLine = in.flag(VAT_PER_LINE);
        BigDecimal vat = in.number(VAT);
        return new Settings(byDays, fractions, perLine, in.date(RATES_ON), vat, null);
    }
}
