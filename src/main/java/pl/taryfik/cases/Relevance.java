package pl.taryfik.cases;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.Needs;
import pl.taryfik.calc.billing.OwnContract;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.MeterSetup;
import pl.taryfik.calc.tariff.Metering;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Supply;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneTable;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.calc.usage.UnmeteredUsage;

/** Which fields a case's tariffs, group and way of giving consumption have a use for. The window shows only these. */
public final class Relevance {
    private static final Set<Field> ALWAYS = EnumSet.of(
            Field.SALE,
            Field.DISTRIBUTION,
            Field.GROUP,
            Field.OWN_PRICE,
            Field.OPTION,
            Field.SHARE,
            Field.SHIFT,
            Field.APPLIANCE,
            Field.APPLIANCE_HOURS,
            Field.DATED_RATES,
            Field.INVOICE_TOTAL,
            Field.INVOICE_LINE,
            Field.CUSTOMER,
            Field.NOTES,
            Field.CONTRACT_START,
            Field.CONTRACT_END,
            Field.PART_MONTHS,
            Field.KEEP_FRACTIONS,
            Field.VAT_PER_LINE,
            Field.VAT,
            Field.RATES_ON,
            Field.METERS);

    private final Library library;
    private final CaseSheet sheet;
    private final Set<String> keys = new LinkedHashSet<>();
    private final Set<String> ownKeys;
    private final @Nullable Contract outline;

    public Relevance(Library library, CaseSheet sheet) {
        this.library = library;
        this.sheet = sheet;
        ALWAYS.stream().filter(field -> !field.keyed()).forEach(this::add);
        this.outline = outline(sheet.option()).orElse(null);
        if (outline != null) {
            addPrices(outline);
            addSupply(outline);
            addUsage(outline);
            addChange(outline);
            addBusiness(outline);
        }
        this.ownKeys = Set.copyOf(keys);
        if (outline != null) {
            // The adviser prices the customer's other groups too, which may depend on more.
            for (Group other : OpenGroups.of(outline.leading().chosen(), outline.details(), null)) {
                outline(sheet.option().withGroup(other.id())).ifPresent(rival -> addRateConditions(rival, true));
            }
        }
        for (Option option : options()) {
            outline(option)
                    .ifPresent(other -> addRateConditions(other, option.area().isEmpty()));
        }
    }

    /** Whether a key's value counts; other groups' own prices do, since comparisons use them. */
    public boolean includes(String key) {
        return keys.contains(key)
                || Field.ofKey(key)
                        .filter(field -> ALWAYS.contains(field) || field == Field.SALE_PRICE)
                        .isPresent();
    }

    /** Whether the case's own bill has a use for a key, and not only its comparisons. */
    public boolean ownBillUses(String key) {
        return ownKeys.contains(key);
    }

    /** The keys to ask for, those of one field in the order of its zones. */
    public List<String> keys() {
        return List.copyOf(keys);
    }

    /** The case's tariffs and group without its customer; empty until they go together. */
    public Optional<Contract> outline() {
        return Optional.ofNullable(outline);
    }

    /** The contracts that the case is compared with; none where they cannot be read. */
    public List<Option> options() {
        try {
            return sheet.options();
        } catch (InputException e) {
            return List.of();
        }
    }

    private Optional<Contract> outline(Option option) {
        try {
            ContractReader reader = new ContractReader(library.catalog(), sheet);
            Tariff model = reader.model(option);
            TariffChain sale = null;
            if (reader.usesOwnPrice(option)) {
                sale = OwnContract.of(model, option.group(), Map.of(), null);
            } else if (!option.sale().isEmpty()) {
                sale = library.catalog().chain(Scope.SALE, option.sale());
            }
            TariffChain distribution = option.distribution().isEmpty()
                    ? null
                    : library.catalog().chain(Scope.DISTRIBUTION, option.distribution());
            Supply unknown = new Supply(
                    null,
                    null,
                    Metering.DIRECT,
                    null,
                    null,
                    false,
                    null,
                    null,
                    1,
                    new Values(sheet).text(Field.PRICED_AS));
            return Optional.of(new Contract(sale, distribution, option.group(), unknown, MeterSetup.DEFAULT));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private void addPrices(Contract contract) {
        TariffChain sale = contract.sale();
        if (sale != null && sale.chosen().id().equals(OwnContract.ID)) {
            contract.zoneTable().zones().forEach(zone -> keys.add(Field.SALE_PRICE.key(contract.group(), zone)));
        }
        addIf(sale != null, Field.SALE_FEE, Field.PRICES_GROSS);
    }

    private void addSupply(Contract contract) {
        addIf(contract.details().admits().unmetered(), Field.PRICED_AS);
        addRateConditions(contract, true);
    }

    private void addRateConditions(Contract contract, boolean takesArea) {
        Needs needs = new Needs(contract);
        ZoneTable table = contract.zoneTable();
        addIf(takesArea && !needs.areas().isEmpty(), Field.AREA);
        addIf(needs.phases(), Field.PHASES);
        addIf(needs.metering(), Field.METERING);
        addIf(
                needs.power()
                        && !(contract.details().admits().unmetered()
                                && is(Field.UNMETERED, UnmeteredUsage.Kind.SIRENS)),
                Field.POWER);
        addIf(!needs.billingMonths().isEmpty(), Field.BILLING_MONTHS);
        addIf(needs.remoteReading(), Field.REMOTE_READING);
        addIf(needs.annualKwh(), Field.ANNUAL_KWH);
        addIf(needs.lastYearKwh(), Field.LAST_YEAR_KWH);
        addIf(table.zones().size() > 1, Field.CLOCK);
        addIf(table.choice() != null, Field.CHEAP_HOURS);
        addIf(table.daysOff() != null && table.daysOff().meterDependent(), Field.WEEKDAYS_ONLY);
    }

    private void addUsage(Contract contract) {
        List<Zone> zones = contract.zoneTable().zones();
        if (contract.details().admits().unmetered()) {
            add(Field.FROM, Field.TO, Field.UNMETERED);
            addIf(is(Field.UNMETERED, UnmeteredUsage.Kind.APPLIANCES), Field.POWER, Field.AGREED_HOURS);
            addIf(is(Field.UNMETERED, UnmeteredUsage.Kind.SIRENS), Field.SIRENS);
            addIf(is(Field.UNMETERED, UnmeteredUsage.Kind.CATHODIC), Field.POWER, Field.CATHODIC_FACTOR);
            addZones(sheet.has(Field.UNMETERED) ? List.of() : zones, Field.KWH);
            return;
        }
        add(Field.USAGE);
        UsageMode mode = sheet.mode();
        boolean typed = mode == UsageMode.KWH || mode == UsageMode.REGISTERS;
        addIf(typed, Field.FROM, Field.TO);
        addIf(mode == UsageMode.PROFILE && sheet.meter() != null, Field.PROFILE_FROM, Field.PROFILE_TO);
        addIf(mode == UsageMode.ESTIMATE, Field.ESTIMATE);
        addIf(typed && zones.size() > 1 && contract.rule(Rules::meterFault).isPresent(), Field.METER_FAULT);
        if (isOn(Field.METER_FAULT)) {
            add(Field.TOTAL_KWH);
            addIf(is(Field.METER_FAULT, MeterFault.FALLBACK), Field.FALLBACK_GROUP);
            addZones(is(Field.METER_FAULT, MeterFault.PROPORTIONS) ? zones : List.of(), Field.COMPARABLE_KWH);
        } else if (mode == UsageMode.KWH) {
            addZones(zones, Field.KWH);
        } else if (mode == UsageMode.REGISTERS) {
            addZones(zones, Field.OPENING, Field.CLOSING);
            add(Field.MULTIPLIER, Field.DIGITS);
        }
    }

    private void addChange(Contract contract) {
        add(Field.CHANGE_ON);
        if (sheet.has(Field.CHANGE_ON)) {
            add(Field.NEW_GROUP);
            addIf(new Needs(contract).power(), Field.NEW_POWER);
            outline(sheet.option().withGroup(sheet.get(Field.NEW_GROUP)))
                    .filter(next -> !next.group().equals(contract.group()))
                    .ifPresent(next -> {
                        addRateConditions(next, true);
                        addZones(
                                keys.contains(Field.FROM.id())
                                        ? next.zoneTable().zones()
                                        : List.of(),
                                Field.NEW_KWH);
                    });
        }
    }

    private void addBusiness(Contract contract) {
        Needs needs = new Needs(contract);
        MeterData data = isOn(Field.USAGE) && sheet.mode() == UsageMode.PROFILE ? sheet.meter() : null;
        contract.networkRule(Rules::excessPower).filter(rule -> needs.power()).ifPresent(rule -> {
            add(Field.MAX_POWER);
            addIf(data != null, Field.CHECK_POWER);
            addIf(data != null && rule.exemption() != null, Field.EXEMPT);
        });
        addIf(needs.power() && contract.networkRule(Rules::lowerPower).isPresent(), Field.POWER_LOWERED);
        contract.networkRule(Rules::reactive).ifPresent(rule -> {
            addIf(data != null && (data.inductive() != null || data.capacitive() != null), Field.CHECK_REACTIVE);
            addZones(contract.zoneTable().zones(), Field.KVARH, Field.KVARH_CAPACITIVE, Field.KVARH_EXCESS);
            addZones(List.of(Zone.ALL_DAY), Field.KVARH, Field.KVARH_CAPACITIVE, Field.KVARH_EXCESS);
            add(Field.TG_PHI0);
            addIf(rule.pricePerMwh() != null, Field.MARKET_PRICE);
        });
        addIf(needs.resale(), Field.RESALE_KWH);
        addIf(contract.rule(Rules::losses).isPresent(), Field.TRANSFORMER_LOSS, Field.LINE_LOSS);
        addIf(isOn(Field.TRANSFORMER_LOSS), Field.TRANSFORMER_LOSS_PERCENT, Field.TRANSFORMER_LOSS_KWH);
        contract.networkRule(Rules::losses)
                .filter(rule -> isOn(Field.TRANSFORMER_LOSS))
                .ifPresent(rule -> {
                    addIf(rule.powerPercent() != null && needs.power(), Field.TRANSFORMER_LOSS_POWER);
                    addIf(rule.reactivePercent() != null, Field.TRANSFORMER_LOSS_REACTIVE);
                });
        addIf(isOn(Field.LINE_LOSS), Field.LINE_LOSS_PERCENT, Field.LINE_LOSS_KWH);
        addIf(contract.networkRule(Rules::qualityOnOthers).isPresent(), Field.QUALITY_EXTRA_KWH);
        addIf(contract.networkRule(Rules::industrialRelief).isPresent(), Field.INTENSITY);
    }

    private boolean isOn(Field field) {
        return keys.contains(field.id()) && sheet.has(field);
    }

    private boolean is(Field field, Identified value) {
        return sheet.get(field).equalsIgnoreCase(value.id());
    }

    private void add(Field... fields) {
        addIf(true, fields);
    }

    private void addIf(boolean wanted, Field... fields) {
        if (wanted) {
            Arrays.stream(fields).map(Field::id).forEach(keys::add);
        }
    }

    private void addZones(List<Zone> zones, Field... fields) {
        zones.forEach(
                zone -> Arrays.stream(fields).map(field -> field.key(zone)).forEach(keys::add));
    }
}
