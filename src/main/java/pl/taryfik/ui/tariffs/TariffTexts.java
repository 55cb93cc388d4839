package pl.taryfik.ui.tariffs;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.DynamicPrice;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.tariff.Months;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Voltage;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneTable;
import pl.taryfik.text.Texts;

/** A tariff's groups, zone tables and rules in words. */
record TariffTexts(Tariff tariff, Texts texts) {
    /** A rule: its name, what it says, and its clause. */
    record Rule(String name, String text, String clause) {}

    /** Empty where the clause is not known. */
    String clause(String clause) {
        return clause.isEmpty() ? "" : texts.get("tariffs.clause", clause);
    }

    /** Who may take a group. */
    String admission(Group group) {
        Group.Admission admits = group.admits();
        List<Object> terms = new ArrayList<>();
        if (admits.household()) {
            terms.add(Message.of("admission.household-only"));
        }
        if (admits.voltage() != null) {
            terms.add(admits.voltage());
        }
        Rules.SizeLimit limit = tariff.rules().sizeLimit();
        if (admits.size() != null && limit != null) {
            String key = "admission." + admits.size().id()
                    + (admits.voltage() == Voltage.LOW && limit.fuseAmps() != null ? ".low-voltage" : ".power");
            terms.add(Message.of(key, limit.powerKw(), requireNonNullElse(limit.fuseAmps(), "")));
        }
        if (admits.prepaid()) {
            terms.add(Message.of("admission.prepaid-only"));
        }
        if (admits.astronomicalClock()) {
            terms.add(Message.of("admission.astronomical-clock"));
        }
        if (admits.unmetered()) {
            terms.add(Message.of("admission.unmetered-only"));
        }
        if (admits.dynamicPrice()) {
            terms.add(Message.of("tariffs.dynamic-price"));
        }
        if (admits.only() != null) {
            terms.add(admits.only());
        }
        if (!group.aliases().isEmpty()) {
            terms.add(Message.of("tariffs.aliases", group.aliases()));
        }
        return texts.capitalized(terms);
    }

    /** The groups that keep a zone table's hours. */
    String users(String zoneTable) {
        return texts.of(tariff.groups().stream()
                .filter(group -> group.zoneTable().equals(zoneTable))
                .map(Group::id)
                .toList());
    }

    /** A season's months and, where it tells them apart, the kind of day. */
    String days(ZoneTable.Season season, ZoneTable.Days days) {
        String months = texts.capitalized(
                season.months().isEmpty() ? Message.of("tariffs.all-year") : new Months(season.months()));
        return switch (days) {
            case WORKING -> season.kindsOfDay().size() == 1 ? months : texts.get("tariffs.on-working-days", months);
            case SATURDAYS -> texts.get("tariffs.on-saturdays", months);
            case OFF -> texts.get("tariffs.on-days-off", months);
        };
    }

    String hours(ZoneTable table, Map<Zone, List<HourRange>> hours) {
        return table.zones().stream()
                .filter(zone -> !hours.getOrDefault(zone, List.of()).isEmpty())
                .map(zone -> texts.of(zone) + " " + texts.of(hours.getOrDefault(zone, List.of())))
                .collect(Collectors.joining(" · "));
    }

    /** What a zone table says beyond its hours. */
    List<String> remarks(ZoneTable table) {
        List<String> remarks = new ArrayList<>();
        if (table.daysOff() != null
                && table.seasons().stream()
                        .anyMatch(season -> !season.daysOffHours().isEmpty())) {
            remarks.add(texts.get("tariffs.days-off-are", table.daysOff().days()));
        }
        if (table.daysOff() != null
                && table.seasons().stream()
                        .anyMatch(season -> season.daysOffHours().isEmpty())) {
            remarks.add(texts.get(
                    table.daysOff().meterDependent() ? "tariffs.days-off-if-able" : "tariffs.days-off",
                    table.cheapest(),
                    table.daysOff().days()));
        }
        if (table.choice() != null) {
            remarks.add(texts.get(
                    "tariffs.operator-picks",
                    table.cheapest(),
                    table.choice().blocks().stream()
                            .map(block -> Message.of("input.cheap-block", block.hours(), block.within()))
                            .toList()));
        }
        if (table.winterClockClause() != null) {
            remarks.add(texts.get("tariffs.winter-clock", table.winterClockClause()));
        }
        return remarks;
    }

    List<Rule> rules() {
        Rules rules = tariff.rules();
        return Stream.of(
                        rule(rules.caution(), "caution", caution -> "", texts::of),
                        rule(rules.dynamicPrice(), "dynamic", price -> "", this::dynamic),
                        rule(rules.priceCap(), "price-cap", cap -> "", this::priceCap),
                        rule(rules.capacityHours(), "capacity", hours -> "", this::capacity),
                        rule(
                                rules.sizeLimit(),
                                "size",
                                Rules.SizeLimit::clause,
                                limit -> limit.fuseAmps() == null
                                        ? texts.get("tariffs.rule.size-power", limit.powerKw())
                                        : texts.get("tariffs.rule.size", limit.powerKw(), limit.fuseAmps())),
                        rule(
                                rules.groupChange(),
                                "group-change",
                                clause -> clause,
                                clause -> texts.get("advice.change-once")),
                        rule(
                                rules.partMonth(),
                                "part-month",
                                Rules.PartMonth::clause,
                                part -> part.divisor() == null
                                        ? texts.get("tariffs.rule.part-month")
                                        : texts.get("tariffs.rule.part-month-divisor", part.divisor())),
                        rule(rules.excessPower(), "excess", Rules.ExcessPower::clause, this::excess),
                        rule(
                                rules.lowerPower(),
                                "lower-power",
                                Rules.LowerPower::clause,
                                lower -> texts.get("tariffs.rule.lower-power", lower.percent())),
                        rule(rules.reactive(), "reactive", Rules.Reactive::clause, this::reactive),
                        rule(rules.losses(), "losses", Rules.Losses::transformerClause, this::losses),
                        rule(rules.unmetered(), "unmetered", Rules.Unmetered::clause, this::unmetered),
                        rule(rules.meterFault(), "meter-fault", Rules.MeterFault::proportionsClause, this::meterFault),
                        rule(rules.resale(), "resale", clause -> clause, clause -> texts.get("tariffs.rule.resale")),
                        rule(
                                rules.qualityOnOthers(),
                                "quality",
                                clause -> clause,
                                clause -> texts.get("tariffs.rule.quality")),
                        rule(
                                rules.industrialRelief(),
                                "relief",
                                Rules.IndustrialRelief::clause,
                                relief -> texts.get(
                                        "tariffs.rule.relief",
                                        relief.bands().stream()
                                                .map(band -> Message.of(
                                                        "tariffs.rule.relief-band",
                                                        band.percent(),
                                                        band.intensity().describe()))
                                                .toList())))
                .flatMap(Optional::stream)
                .toList();
    }

    private String dynamic(DynamicPrice rule) {
        return sentences(
                Message.of("dynamic.rule"),
                given("dynamic.working.floor", rule.floorPerMwh()),
                given("dynamic.working.ceiling", rule.ceilingPerMwh()),
                given("dynamic.rule.lowest", rule.lowestRate()),
                given("dynamic.rule.prosumer-margin", rule.prosumerMargin()),
                given("dynamic.rule.prosumer-fee", rule.prosumerFee()),
                rule.feeUnknown() ? Message.of("dynamic.fee-on-top") : "");
    }

    private String priceCap(Rules.PriceCap cap) {
        return sentences(
                Message.of("tariffs.rule.cap", cap.price()),
                cap.byAverage() ? Message.of("tariffs.rule.cap-average") : "",
                Message.of(cap.everyZone() ? "tariffs.rule.cap-every-zone" : "tariffs.rule.cap-lower"),
                given("tariffs.rule.cap-trust", cap.trust()));
    }

    private String capacity(Rules.CapacityHours rule) {
        List<Message> steps = rule.coefficients().stream()
                .map(step -> Message.of("tariffs.rule.capacity-step", step.value(), step.ratioBelow()))
                .toList();
        return sentences(
                Message.of("tariffs.rule.capacity", rule.hours(), rule.monthlyUpToKw()),
                given("tariffs.rule.capacity-steps", steps.isEmpty() ? null : steps));
    }

    private String losses(Rules.Losses losses) {
        // Zero stands for a loss that the tariff leaves to the contract.
        BigDecimal power = losses.powerPercent();
        return sentences(
                Message.of("tariffs.rule.losses", losses.lineClause()),
                given("tariffs.rule.losses-energy", losses.energyPercent()),
                given("tariffs.rule.losses-power", power == null || power.signum() == 0 ? null : power),
                given("tariffs.rule.losses-reactive", losses.reactivePercent()));
    }

    private String unmetered(Rules.Unmetered unmetered) {
        return sentences(
                Message.of("tariffs.rule.unmetered"),
                given("tariffs.rule.sirens", unmetered.sirenKwhMonthly()),
                given("tariffs.rule.cathodic", unmetered.lowestCathodicFactor()));
    }

    private String meterFault(Rules.MeterFault fault) {
        return sentences(
                Message.of("tariffs.rule.meter-fault"), given("tariffs.rule.fallback", fault.fallbackClause()));
    }

    private String excess(Rules.ExcessPower rule) {
        return sentences(
                rule.largest() == null
                        ? Message.of("tariffs.rule.excess-all", rule.multiplier())
                        : Message.of("tariffs.rule.excess-largest", rule.multiplier(), rule.largest()),
                Message.of("tariffs.rule.excess-maximum", rule.maximumCounts()),
                given("tariffs.rule.groups", rule.groups().isEmpty() ? null : rule.groups()),
                given("tariffs.rule.excess-from", rule.othersFromKw()),
                given("tariffs.rule.excess-exempt", rule.exemption()));
    }

    private String reactive(Rules.Reactive rule) {
        List<Message> byVoltage = Stream.of(Voltage.values())
                .flatMap(voltage -> Stream.ofNullable(rule.byVoltage().get(voltage))
                        .map(multiplier -> Message.of("tariffs.rule.reactive-voltage", voltage, multiplier)))
                .toList();
        return sentences(
                Message.of("tariffs.rule.reactive", rule.tgPhi0(), rule.lowestTgPhi0(), rule.capacitiveClause()),
                rule.pricePerMwh() == null
                        ? Message.of(
                                rule.marketPriced() ? "tariffs.rule.reactive-market" : "tariffs.rule.reactive-network",
                                rule.multiplier())
                        : Message.of(
                                "tariffs.rule.reactive-price",
                                rule.multiplier(),
                                rule.pricePerMwh(),
                                requireNonNullElse(
                                        rule.priceTrust(), tariff.source().trust())),
                given("tariffs.rule.reactive-voltages", byVoltage.isEmpty() ? null : byVoltage),
                given("tariffs.rule.groups", rule.groups().isEmpty() ? null : rule.groups()));
    }

    private <R> Optional<Rule> rule(@Nullable R rule, String id, Function<R, String> clause, Function<R, String> text) {
        return rule == null
                ? Optional.empty()
                : Optional.of(
                        new Rule(texts.get("tariffs.rule-name." + id), text.apply(rule), clause(clause.apply(rule))));
    }

    private static Object given(String key, @Nullable Object value) {
        return value == null ? "" : Message.of(key, value);
    }

    private String sentences(Object... parts) {
        return Stream.of(parts).map(texts::of).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
    }
}
