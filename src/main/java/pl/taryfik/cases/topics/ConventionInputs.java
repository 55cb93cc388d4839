package pl.taryfik.cases.topics;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.PartMonths;
import pl.taryfik.calc.billing.Settings;
import pl.taryfik.calc.core.Slip;
import pl.taryfik.calc.core.Usual;
import pl.taryfik.calc.dynamic.Market;
import pl.taryfik.calc.tariff.Habits;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;
import pl.taryfik.cases.input.YesOrNo;

/** The conventions by which a bill is reckoned. */
public final class ConventionInputs {
    static final Topic TOPIC = new Topic(Section.CONVENTIONS);
    public static final Input<PartMonths> PART_MONTHS =
            TOPIC.add(Input.choice("part-months", PartMonths.values()).orElse(PartMonths.WHOLE));
    public static final Input<YesOrNo> WHOLE_MONTHS_AT_CHANGE = TOPIC.add(Input.flag("whole-months-at-change"));
    public static final Input<YesOrNo> LEVIES_BY_ZONE = TOPIC.add(Input.flag("levies-by-zone"));
    public static final Input<YesOrNo> KEEP_FRACTIONS = TOPIC.add(Input.flag("keep-fractions"));
    public static final Input<YesOrNo> VAT_PER_LINE = TOPIC.add(Input.flag("vat-per-line"));
    public static final Input<BigDecimal> VAT = TOPIC.add(
            Input.number("vat", Measure.PERCENT).usually(any -> Usual.of("3", "27", Slip.FRACTION, Slip.COMMA_EARLY)));
    public static final Input<LocalDate> RATES_ON = TOPIC.add(Input.date("rates-on"));

    private ConventionInputs() {}

    static Settings ask(Interview in, @Nullable Contract outline) {
        Habits usual = outline == null ? Habits.PLAIN : Settings.DEFAULT.habits(outline);
        PartMonths months = requireNonNullElse(in.choice(PART_MONTHS, PartMonths.class), PartMonths.WHOLE);
        boolean wholeAtChange = in.flag(WHOLE_MONTHS_AT_CHANGE);
        boolean fractions = in.flag(KEEP_FRACTIONS);
        Boolean byZone = overruling(in, LEVIES_BY_ZONE, usual.leviesByZone());
        Boolean perLine = overruling(in, VAT_PER_LINE, usual.vatPerLine());
        BigDecimal vat = in.number(VAT);
        return new Settings(
                months, wholeAtChange, fractions, perLine, byZone, in.date(RATES_ON), vat, null, Market.NONE);
    }

    /** Null where the habit is left to each seller. */
    private static @Nullable Boolean overruling(Interview in, Input<?> habit, boolean usual) {
        boolean set = in.flag(habit.orElse(usual));
        return in.given(habit) ? Boolean.valueOf(set) : null;
    }
}
