package pl.taryfik.cases;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.EstimatedUsage;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.calc.usage.MeteredUsage;
import pl.taryfik.calc.usage.Readings;
import pl.taryfik.calc.usage.Register;
import pl.taryfik.calc.usage.UnmeteredUsage;
import pl.taryfik.calc.usage.Usage;

/** Reads a case's period and consumption, in whichever way they were given. */
final class UsageReader {
    private static final int MOST_YEARS = 30;

    private final Library library;
    private final CaseSheet sheet;
    private final Values values;

    UsageReader(Library library, CaseSheet sheet) {
        this.library = library;
        this.sheet = sheet;
        this.values = new Values(sheet);
    }

    /** A profile's period defaults to its span, and an estimate's to the year with which the tariff begins. */
    DateRange period(Tariff tariff) {
        if (sheet.mode() == UsageMode.PROFILE) {
            DateRange span = meter().consumption().span();
            LocalDate from = requireNonNullElse(values.date(Field.PROFILE_FROM), span.from());
            return range(
                    from,
                    requireNonNullElse(values.date(Field.PROFILE_TO), span.to().isBefore(from) ? from : span.to()),
                    Field.PROFILE_TO);
        }
        if (sheet.mode() == UsageMode.ESTIMATE && !sheet.has(Field.FROM) && !sheet.has(Field.TO)) {
            return DateRange.yearFrom(tariff.validity().from());
        }
        return range(
                Values.present(Field.FROM.id(), values.date(Field.FROM)),
                Values.present(Field.TO.id(), values.date(Field.TO)),
                Field.TO);
    }

    private static DateRange range(LocalDate from, LocalDate to, Field last) {
        if (to.isAfter(from.plusYears(MOST_YEARS))) {
            throw InputException.at(last.id(), "input.period-too-large", MOST_YEARS);
        }
        return Values.at(last.id(), () -> new DateRange(from, to));
    }

    Usage usage(Contract contract, DateRange period) {
        UnmeteredUsage.Kind kind = values.choice(Field.UNMETERED, UnmeteredUsage.Kind.class);
        if (kind != null) {
            return unmetered(kind, contract, period);
        }
        MeterFault fault = values.choice(Field.METER_FAULT, MeterFault.class);
        if (fault != null) {
            return afterFault(fault, contract, period);
        }
        List<Zone> zones = contract.zoneTable().zones();
        return switch (sheet.mode()) {
            case KWH -> Readings.of(period, values.zones(Field.KWH.key(""), zones));
            case REGISTERS -> registers(zones, period);
            case PROFILE -> Values.at(Field.PROFILE_FROM.id(), () -> new MeteredUsage(meter(), period));
            case ESTIMATE ->
                EstimatedUsage.fromYearly(
                        values.required(Field.ESTIMATE.id()), period, library.typicalDays(), library.calendar());
        };
    }

    private MeterData meter() {
        MeterData data = sheet.meter();
        if (data == null) {
            throw InputException.at(Field.USAGE.id(), "input.no-profile");
        }
        return data;
    }

    private Readings registers(List<Zone> zones, DateRange period) {
        Register register = new Register(
                requireNonNullElse(values.number(Field.MULTIPLIER), BigDecimal.ONE), values.count(Field.DIGITS));
        Map<Zone, BigDecimal> opening = values.zones(Field.OPENING.key(""), zones);
        Map<Zone, BigDecimal> kwh = values.zones(Field.CLOSING.key(""), zones);
        List<Notice> working = new ArrayList<>();
        kwh.replaceAll((zone, closing) -> {
            BigDecimal from = requireNonNull(opening.get(zone));
            BigDecimal used = register.kwh(zone, from, closing);
            if (closing.compareTo(from) < 0) {
                working.add(Notice.warning("bill.notice.rolled-over", zone, from, closing, used));
            }
            return used;
        });
        return Values.at(Field.MULTIPLIER.id(), () -> new Readings(period, kwh, working));
    }

    private Usage unmetered(UnmeteredUsage.Kind kind, Contract contract, DateRange period) {
        Rules.Unmetered rule = contract.rule(Rules::unmetered)
                .filter(any -> contract.details().admits().unmetered())
                .orElseThrow(() -> InputException.at(Field.UNMETERED.id(), "input.no-such-rule"));
        return switch (kind) {
            case APPLIANCES ->
                UnmeteredUsage.appliances(
                        period, values.required(Field.POWER.id()), values.required(Field.AGREED_HOURS.id()), rule);
            case SIRENS ->
                UnmeteredUsage.sirens(period, Values.present(Field.SIRENS.id(), values.count(Field.SIRENS)), rule);
            case CATHODIC ->
                UnmeteredUsage.cathodic(
                        period, values.required(Field.POWER.id()), values.required(Field.CATHODIC_FACTOR.id()), rule);
        };
    }

    private Readings afterFault(MeterFault fault, Contract contract, DateRange period) {
        String clause = contract.rule(Rules::meterFault)
                .map(rule -> fault == MeterFault.FALLBACK ? rule.fallbackClause() : rule.proportionsClause())
                .orElseThrow(() -> InputException.at(Field.METER_FAULT.id(), "input.no-such-rule"));
        BigDecimal total = values.required(Field.TOTAL_KWH.id());
        List<Zone> zones = contract.zoneTable().zones();
        if (fault == MeterFault.FALLBACK) {
            return new Readings(
                    period,
                    Map.of(zones.get(0), total),
                    List.of(Notice.info("bill.notice.fault-fallback", contract.group(), clause)));
        }
        Map<Zone, BigDecimal> comparable = values.zones(Field.COMPARABLE_KWH.key(""), zones);
        if (Decimals.sum(comparable.values()).signum() == 0) {
            throw InputException.at(Field.COMPARABLE_KWH.key(zones.get(0)), "input.zero");
        }
        return new Readings(
                period,
                Readings.apportion(total, comparable),
                List.of(Notice.info("bill.notice.fault-proportions", total, clause)));
    }
}
