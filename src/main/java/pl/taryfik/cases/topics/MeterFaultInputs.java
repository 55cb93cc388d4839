package pl.taryfik.cases.topics;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.Readings;
import pl.taryfik.cases.input.CustomerSize;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Pick;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;

/** What replaces the zone readings of a meter that has failed. */
public final class MeterFaultInputs {
    static final Topic TOPIC = new Topic(Section.USAGE);
    public static final Input<MeterFault> METER_FAULT = TOPIC.add(Input.choice("meter-fault", MeterFault.values())
            .in(Section.HOUSEHOLD)
            .orNone("form.choice.none"));
    public static final Input<String> FALLBACK_GROUP = TOPIC.add(Input.choice("fallback-group"));
    public static final Input<BigDecimal> TOTAL_KWH =
            TOPIC.add(Input.number("total-kwh", Measure.KWH).usually(CustomerSize::use));
    public static final Input<BigDecimal> COMPARABLE_KWH = TOPIC.add(Input.number("comparable-kwh", Measure.KWH)
            .byItem()
            .usually(size -> size.over(Math.max(size.days(), 365)).part()));

    /** The group that is billed, and its use. */
    record Substitute(String group, UsageInputs.Consumption consumption) {}

    private MeterFaultInputs() {}

    /** Null where the meter worked. */
    static @Nullable Substitute ask(Interview in, Contract outline, boolean typedUse) {
        List<Zone> zones = outline.zoneTable().zones();
        Optional<Rules.MeterFault> rule = outline.rule(Rules::meterFault);
        Function<MeterFault, Optional<String>> clauses = way ->
                rule.map(found -> way == MeterFault.FALLBACK ? found.fallbackClause() : found.proportionsClause());
        MeterFault fault = in.when(typedUse && zones.size() > 1 && rule.isPresent())
                .choice(METER_FAULT, MeterFault.class, way -> clauses.apply(way).isPresent());
        if (fault == null) {
            return null;
        }
        String clause = clauses.apply(fault).orElse(null);
        if (clause == null) {
            in.fail(METER_FAULT, InputException.unsupported("input.no-such-rule"));
            return null;
        }
        if (fault == MeterFault.FALLBACK) {
            String group = in.required(
                    FALLBACK_GROUP, in.choice(FALLBACK_GROUP, outline.singleZoneGroups(), Pick::of), outline.group());
            BigDecimal total = in.required(TOTAL_KWH);
            Tariff tariff = outline.leading().chosen();
            return new Substitute(
                    group,
                    days -> new Readings(
                            days,
                            Map.of(tariff.zoneTable(tariff.group(group)).cheapest(), total),
                            List.of(Notice.info("bill.notice.fault-fallback", group, clause))));
        }
        BigDecimal total = in.required(TOTAL_KWH);
        Map<Zone, BigDecimal> comparable = in.zones(COMPARABLE_KWH, zones);
        if (Decimals.sum(comparable.values()).signum() == 0) {
            in.fail(COMPARABLE_KWH.of(zones.get(0)), Message.of("input.zero"));
        }
        return new Substitute(
                outline.group(),
                days -> new Readings(
                        days,
                        Readings.apportion(total, comparable),
                        List.of(Notice.info("bill.notice.fault-proportions", total, clause))));
    }
}
