package pl.taryfik.cases.topics;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.Needs;
import pl.taryfik.calc.billing.Term;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.Readings;
import pl.taryfik.cases.input.CustomerSize;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;
import pl.taryfik.cases.input.YesOrNo;

/** What happens to the contract during the period. */
public final class ChangeInputs {
    static final Topic TOPIC = new Topic(Section.CHANGES);
    public static final Input<YesOrNo> CONTRACT_START = TOPIC.add(Input.flag("contract-start"));
    public static final Input<YesOrNo> CONTRACT_END = TOPIC.add(Input.flag("contract-end"));
    public static final Input<YesOrNo> POWER_LOWERED =
            TOPIC.add(Input.flag("power-lowered").blamedFor(Subject.LOWERED_POWER));
    public static final Input<LocalDate> CHANGE_ON = TOPIC.add(Input.date("change-on"));
    public static final Input<BigDecimal> NEW_POWER =
            TOPIC.add(Input.number("new-power", Measure.KW).aboveZero().usually(CustomerSize::power));
    public static final Input<String> NEW_GROUP =
            TOPIC.add(Input.choice("new-group").orNone("form.choice.unchanged").blamedFor(Subject.NEW_GROUP));
    public static final Input<BigDecimal> NEW_KWH =
            TOPIC.add(Input.number("new-kwh", Measure.KWH).byItem().usually(CustomerSize::part));

    private ChangeInputs() {}

    /** {@code inGroup} asks what another group's contract needs. */
    static Term ask(
            Interview in,
            Offers offers,
            Contract contract,
            @Nullable DateRange period,
            boolean typedUse,
            Function<String, Contract> inGroup) {
        boolean paysForPower = new Needs(contract).power();
        boolean starts = in.flag(CONTRACT_START);
        boolean ends = in.flag(CONTRACT_END);
        boolean lowered = in.when(
                        paysForPower && contract.networkRule(Rules::lowerPower).isPresent())
                .flag(POWER_LOWERED);
        LocalDate day = in.date(CHANGE_ON);
        Interview change = in.when(in.given(CHANGE_ON));
        BigDecimal power = change.when(paysForPower).number(NEW_POWER);
        Contract regrouped = change.ask(NEW_GROUP, offers::groupPicks, inGroup);
        if (day == null) {
            if (power != null || regrouped != null || change.given(NEW_KWH)) {
                in.fail(CHANGE_ON, InputException.missing("input.missing"));
            }
            return new Term(starts, ends, lowered, null);
        }
        Contract changed = requireNonNullElse(regrouped, contract);
        boolean sameGroup = changed.group().equals(contract.group());
        Map<Zone, BigDecimal> kwh = sameGroup || !typedUse
                ? null
                : in.zones(NEW_KWH, changed.zoneTable().zones());
        if (period != null && (!period.contains(day) || day.equals(period.from()))) {
            in.fail(CHANGE_ON, Message.of("input.change-outside", period));
        } else if (sameGroup && (power == null || in.when(false).given(NEW_KWH))) {
            in.fail(CHANGE_ON, Message.of("input.change-what"));
        }
        return new Term(
                starts,
                ends,
                lowered,
                new Term.Amendment(
                        day,
                        power == null
                                ? changed
                                : changed.withSupply(changed.supply().withPower(power)),
                        kwh == null || period == null || !in.usable()
                                ? null
                                : Readings.of(new DateRange(day, period.to()), kwh)));
    }
}
