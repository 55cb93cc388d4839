package pl.taryfik.cases;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.OwnContract;
import pl.taryfik.calc.billing.Settings;
import pl.taryfik.calc.billing.Term;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.usage.Readings;
import pl.taryfik.calc.usage.UnmeteredUsage;
import pl.taryfik.calc.usage.Usage;

/** Reads a whole sheet into a request for a bill. */
final class CaseReader {
    private final CaseSheet sheet;
    private final Values values;
    private final Library library;
    private final ContractReader contracts;
    private final UsageReader usages;

    CaseReader(Library library, CaseSheet sheet) {
        this.sheet = sheet;
        this.values = new Values(sheet);
        this.library = library;
        this.contracts = new ContractReader(library.catalog(), sheet);
        this.usages = new UsageReader(library, sheet);
    }

    BillRequest request() {
        values.faults().forEach((key, reason) -> {
            if (Field.ofKey(key).map(Field::stopsBill).orElse(true)) {
                throw new InputException(key, reason);
            }
        });
        Tariff model = contracts.model(sheet.option());
        DateRange period = usages.period(model);
        Contract contract = contract(period);
        Term.Amendment amendment = amendment(contract, period);
        Usage usage = usages.usage(
                contract,
                amendment == null || amendment.readings() == null
                        ? period
                        : new DateRange(period.from(), amendment.from().minusDays(1)));
        if (contract.leading().chosen().id().equals(OwnContract.ID)
                && contract.zoneTable().zones().size() > 1
                && !(usage instanceof Readings)) {
            throw InputException.at(Field.DISTRIBUTION.id(), "input.hours-unknown");
        }
        Term term = new Term(
                values.flag(Field.CONTRACT_START),
                values.flag(Field.CONTRACT_END),
                values.flag(Field.POWER_LOWERED),
                amendment);
        return new BillRequest(
                contract,
                usage,
                term,
                settings(),
                AdjustmentsReader.read(sheet, library.catalog().zones()));
    }

    Settings settings() {
        return new Settings(
                "days".equals(values.oneOf(Field.PART_MONTHS, List.of("whole", "days"))),
                values.flag(Field.KEEP_FRACTIONS),
                values.flag(Field.VAT_PER_LINE),
                values.date(Field.RATES_ON),
                values.number(Field.VAT),
                null);
    }

    private Contract contract(DateRange period) {
        Contract contract = contracts.contract(sheet.option(), period.to());
        if (values.choice(Field.METER_FAULT, MeterFault.class) == MeterFault.FALLBACK) {
            String group = Values.present(
                    Field.FALLBACK_GROUP.id(), values.oneOf(Field.FALLBACK_GROUP, contract.singleZoneGroups()));
            return contracts.contract(sheet.option().withGroup(group), period.to());
        }
        if (values.choice(Field.UNMETERED, UnmeteredUsage.Kind.class) == UnmeteredUsage.Kind.SIRENS
                && contract.supply().powerKw() == null) {
            // Sirens bear no charge per kW, so their power is not asked for.
            return contract.withSupply(contract.supply().withPower(BigDecimal.ZERO));
        }
        return contract;
    }

    private Term.@Nullable Amendment amendment(Contract contract, DateRange period) {
        BigDecimal power = values.number(Field.NEW_POWER);
        String group = values.text(Field.NEW_GROUP);
        if (power == null && group == null && !sheet.has(Field.CHANGE_ON) && !sheet.has(Field.NEW_KWH)) {
            return null;
        }
        LocalDate from = Values.present(Field.CHANGE_ON.id(), values.date(Field.CHANGE_ON));
        if (!period.contains(from) || from.equals(period.from())) {
            throw InputException.at(Field.CHANGE_ON.id(), "input.change-outside", period);
        }
        Contract changed = group == null
                ? contract
                : Values.at(
                        Field.NEW_GROUP.id(),
                        () -> contracts.contract(sheet.option().withGroup(group), period.to()));
        boolean sameGroup = changed.group().equals(contract.group());
        if (sameGroup && (power == null || sheet.has(Field.NEW_KWH))) {
            throw InputException.at(Field.CHANGE_ON.id(), "input.change-what");
        }
        boolean typed = sheet.mode() == UsageMode.KWH || sheet.mode() == UsageMode.REGISTERS;
        Usage readings = sameGroup || !typed
                ? null
                : Readings.of(
                        new DateRange(from, period.to()),
                        values.zones(Field.NEW_KWH.key(""), changed.zoneTable().zones()));
        return new Term.Amendment(
                from,
                power == null ? changed : changed.withSupply(changed.supply().withPower(power)),
                readings);
    }
}
