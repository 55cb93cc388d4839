package pl.taryfik.ui.contract;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.Loss;
import pl.taryfik.calc.billing.Needs;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.tariff.MeterClock;
import pl.taryfik.calc.tariff.Metering;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.ZoneTable;
import pl.taryfik.calc.usage.UnmeteredUsage;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Field;
import pl.taryfik.cases.MeterFault;
import pl.taryfik.cases.UsageMode;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Choice;

/** What each of the form's lists offers for the open case. An empty value is the default. */
record FieldChoices(CaseModel model, Texts texts) {
    List<Choice> of(Field field) {
        Optional<Contract> contract = model.evaluation().relevance().outline();
        return switch (field) {
            case SALE -> Choice.tariffs(model.library(), Scope.SALE, texts);
            case DISTRIBUTION -> Choice.tariffs(model.library(), Scope.DISTRIBUTION, texts);
            case GROUP -> Choice.groups(model.library(), model.sheet(), texts);
            case NEW_GROUP -> withDefault("form.choice.unchanged", of(Field.GROUP));
            case AREA -> areas();
            case PRICED_AS, FALLBACK_GROUP ->
                contract.map(Contract::singleZoneGroups).orElse(List.of()).stream()
                        .map(id -> new Choice(id, id))
                        .toList();
            case PHASES ->
                Stream.of(1, 3)
                        .map(phases -> new Choice(phases.toString(), texts.get("bill.when.phases", phases)))
                        .toList();
            case USAGE -> constants(UsageMode.values());
            case METERING -> withDefault(Metering.DIRECT, Metering.values());
            case UNMETERED ->
                withDefault(
                        "form.choice.typed-kwh",
                        constants(Arrays.stream(UnmeteredUsage.Kind.values())
                                .filter(kind -> contract.flatMap(each -> each.rule(Rules::unmetered))
                                        .filter(kind::offeredBy)
                                        .isPresent())
                                .toArray(Identified[]::new)));
            case METER_FAULT ->
                withDefault(
                        "form.choice.none",
                        constants(
                                contract.flatMap(each -> each.rule(Rules::meterFault))
                                                .map(Rules.MeterFault::fallbackClause)
                                                .isPresent()
                                        ? MeterFault.values()
                                        : new MeterFault[] {MeterFault.PROPORTIONS}));
            case BILLING_MONTHS ->
                withDefault(
                        "form.choice.by-period",
                        contract.map(each -> new Needs(each).billingMonths()).orElse(List.of()).stream()
                                .map(months -> new Choice(months.toString(), texts.get("form.choice.months", months)))
                                .toList());
            case CLOCK -> withDefault("form.choice.as-tariff", constants(MeterClock.values()));
            case CHEAP_HOURS -> withDefault("form.choice.as-tariff", cheapHours());
            case CHECK_POWER, CHECK_REACTIVE ->
                withDefault(
                        "form.choice.as-tariff",
                        List.of(
                                new Choice(CaseSheet.YES, texts.get("form.choice.yes")),
                                new Choice("no", texts.get("form.choice.no"))));
            case TRANSFORMER_LOSS, LINE_LOSS -> withDefault("form.choice.none", constants(Loss.Direction.values()));
            case PART_MONTHS ->
                withDefault("form.choice.whole-months", List.of(new Choice("days", texts.get("form.choice.by-days"))));
            default -> throw new IllegalArgumentException(field + " has no list");
        };
    }

    /** The sheet's value as its list has it: a default that was spelt out is the empty value. */
    String value(Field field) {
        String value = model.sheet().get(field);
        return switch (field) {
            case USAGE -> value.isBlank() ? UsageMode.KWH.id() : value;
            case METERING -> value.equalsIgnoreCase(Metering.DIRECT.id()) ? "" : value;
            case PART_MONTHS -> value.equalsIgnoreCase("whole") ? "" : value;
            default -> value;
        };
    }

    private List<Choice> areas() {
        return compared()
                .flatMap(tariff -> tariff.areas().stream())
                .map(Choice::of)
                .distinct()
                .toList();
    }

    private List<Choice> cheapHours() {
        return compared()
                .flatMap(tariff -> tariff.zoneTables().values().stream())
                .map(ZoneTable::choice)
                .filter(Objects::nonNull)
                .flatMap(choice -> choice.placings().stream())
                .distinct()
                .map(hours -> new Choice(
                        hours.stream().map(HourRange::toString).collect(Collectors.joining(",")), texts.of(hours)))
                .toList();
    }

    /** The case's tariffs and those that it is compared with. */
    private Stream<Tariff> compared() {
        return Stream.concat(Stream.of(model.sheet().option()), model.evaluation().relevance().options().stream())
                .flatMap(option -> Stream.of(option.distribution(), option.sale()))
                .flatMap(id -> model.library().catalog().find(id).stream());
    }

    private List<Choice> constants(Identified[] constants) {
        return Arrays.stream(constants)
                .map(constant -> Choice.of(constant, texts))
                .toList();
    }

    private List<Choice> withDefault(Identified usual, Identified[] constants) {
        return constants(constants).stream()
                .map(choice -> choice.value().equals(usual.id()) ? new Choice("", choice.label()) : choice)
                .toList();
    }

    private List<Choice> withDefault(String key, List<Choice> others) {
        return Stream.concat(Stream.of(new Choice("", texts.get(key))), others.stream())
                .toList();
    }
}
