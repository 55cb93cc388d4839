package pl.taryfik.cases.invoice;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.Needs;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.market.MonthlyPrices;
import pl.taryfik.calc.market.ProsumerLaw;
import pl.taryfik.calc.prosumer.Earning;
import pl.taryfik.calc.prosumer.Export;
import pl.taryfik.calc.prosumer.Prosumer;
import pl.taryfik.calc.prosumer.Scheme;
import pl.taryfik.calc.tariff.Band;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.MeterClock;
import pl.taryfik.calc.tariff.Rate;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.Readings;
import pl.taryfik.calc.usage.Usage;
import pl.taryfik.calc.usage.ZoneEnergy;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.topics.ConventionInputs;
import pl.taryfik.cases.topics.PriceInputs;
import pl.taryfik.cases.topics.ProsumerInputs;
import pl.taryfik.cases.topics.SupplyInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.cases.topics.UsageMode;

/** The usual reasons why an invoice differs from a bill, as far as they can apply to one case. */
final class InvoiceCauses {
    private final Library library;
    private final CaseSheet sheet;
    private final Bill bill;
    private final Usage usage;
    private final BillRequest request;
    private final Contract contract;
    private final List<InvoiceCause> causes = new ArrayList<>();

    private InvoiceCauses(Library library, CaseSheet sheet, Bill bill, BillRequest request) {
        this.usage = request.usage();
        this.request = request;
        this.library = library;
        this.sheet = sheet;
        this.bill = bill;
        this.contract = bill.contract();
    }

    static List<InvoiceCause> of(Library library, CaseSheet sheet, Bill bill, BillRequest request) {
        InvoiceCauses all = new InvoiceCauses(library, sheet, bill, request);
        all.addCustomer();
        all.addGroups();
        all.addSwappedZones();

        all.addEarlierRates();
        if (request.prosumer() != null) {
            all.addPanels(request.prosumer());
        }
        return all.causes;
    }

    private void addPanels(Prosumer prosumer) {
        for (Scheme scheme : Scheme.values()) {
            if (scheme != prosumer.scheme()) {
                add(Message.of("check.cause.scheme", scheme), ProsumerInputs.PROSUMER, scheme.id());
            }
        }
        if (!prosumer.scheme().hasDeposit()) {
            ProsumerLaw.BankRules rules = prosumer.law().bank();
            BigDecimal limit = rules.largeAboveKw();
            add(Message.of("check.cause.small", limit, rules.share()), ProsumerInputs.PV_KW, limit.toPlainString());
            add(
                    Message.of("check.cause.large", limit, rules.largeShare()),
                    ProsumerInputs.PV_KW,
                    limit.add(BigDecimal.ONE).toPlainString());
            return;
        }
        // Days on which the same prices were known give the same bill, so the first of them is enough.
        Set<List<BigDecimal>> tried = new HashSet<>();
        MonthlyPrices prices = prosumer.law().monthlyPrices();
        List<YearMonth> months =
                prosumer.earnings().stream().map(Earning::month).toList();
        LocalDate earliest = bill.period().to().plusDays(1);
        months.stream()
                .flatMap(month -> prices.published().getOrDefault(month, Map.of()).keySet().stream())
                .map(day -> day.isBefore(earliest) ? earliest : day)
                .sorted()
                .filter(day -> tried.add(months.stream()
                        .flatMap(month -> prices.of(month, day).stream())
                        .map(MonthlyPrices.Publication::perMwh)
                        .toList()))
                .forEach(day -> add(Message.of("check.cause.issued", day), ProsumerInputs.ISSUED, day.toString()));
    }

    /** A prosumer's typed figures for one zone, by their keys without the zone. */
    private Map<String, String> panelFigures(Zone zone) {
        String ending = "." + zone.id();
        Map<String, String> figures = new HashMap<>();
        sheet.values().forEach((key, value) -> {
            if (key.endsWith(ending)
                    && Topics.find(key)
                            .filter(field -> field.section().equals(Section.PANELS))
                            .isPresent()) {
                figures.put(key.substring(0, key.length() - zone.id().length()), value);
            }
        });
        return figures;
    }

    private void sumPanelFigures(Zone into, Map<String, String> changes) {
        Map<String, BigDecimal> sums = new HashMap<>();
        for (Zone zone : contract.zoneTable().zones()) {
            for (String stem : panelFigures(zone).keySet()) {
                String key = stem + zone.id();
                changes.put(key, "");
                if (!Topics.faults(Map.of(key, sheet.get(key))).containsKey(key)) {
                    sums.merge(
                            stem + into.id(),
                            requireNonNullElse(sheet.number(Topics.find(key).orElseThrow()), BigDecimal.ZERO),
                            BigDecimal::add);
                }
            }
        }
        sums.forEach((key, kwh) -> changes.put(key, kwh.toPlainString()));
    }

    /** Export goes with the import when a profile becomes typed readings. */
    private void typeExport(Export export, Zone one, Zone other, Map<String, String> changes) {
        ZoneSchedule schedule = library.billing().schedule(request);
        Map<Input<?>, ZoneEnergy> series = new HashMap<>(Map.of(ProsumerInputs.EXPORT_KWH, export.energy(schedule)));
        export.rawImport(schedule).ifPresent(raw -> series.put(ProsumerInputs.RAW_KWH, raw));
        for (Zone zone : schedule.zones()) {
            Zone from = zone.equals(one) ? other : zone.equals(other) ? one : zone;
            series.forEach((field, energy) -> changes.put(
                    field.key(zone),
                    energy.within(from, bill.period())
                            .setScale(0, RoundingMode.HALF_UP)
                            .toPlainString()));
        }
    }

    private void addCustomer() {
        Needs needs = new Needs(contract);
        needs.areas()
                .forEach(area ->
                        add(Message.of("invoice.cause.area", area.id(), area.name()), TariffInputs.AREA, area.id()));
        List.of(1, 3)
                .forEach(phases ->
                        add(Message.of("invoice.cause.phases", phases), SupplyInputs.PHASES, phases.toString()));
        needs.billingMonths()
                .forEach(months -> add(
                        Message.of("invoice.cause.billing-months", months),
                        SupplyInputs.BILLING_MONTHS,
                        months.toString()));
        for (Band band : needs.annualBands()) {
            band.edges()
                    .filter(band::contains)
                    .findFirst()
                    .ifPresent(kwh -> add(
                            Message.of("invoice.cause.band", band.describe()),
                            SupplyInputs.ANNUAL_KWH,
                            kwh.toPlainString()));
        }
        add(Message.of("invoice.cause.two-meters"), SupplyInputs.METERS, "2");
        for (MeterClock clock : MeterClock.values()) {
            add(Message.of("invoice.cause.clock", clock), SupplyInputs.CLOCK, clock.id());
        }
    }

    /** Typed readings and own prices go over to a group with as many zones, in order, or are summed into one. */
    private void addGroups() {
        Tariff tariff = contract.leading().chosen();
        List<Zone> own = contract.zoneTable().zones();
        for (Group group : tariff.groups()) {
            List<Zone> zones = tariff.zoneTable(group).zones();
            Map<String, String> changes = new HashMap<>(Map.of(TariffInputs.GROUP.id(), group.id()));
            if (!typedFields().isEmpty() && zones.size() == own.size()) {
                IntStream.range(0, own.size()).forEach(index -> move(own.get(index), zones.get(index), changes));
            } else if (!typedFields().isEmpty() && zones.size() == 1) {
                Readings typed = usage instanceof Readings readings ? readings : Readings.of(bill.period(), bill.kwh());
                changes.put(UsageInputs.USAGE.id(), UsageMode.KWH.id());
                changes.put(UsageInputs.KWH.key(zones.get(0)), typed.total().toPlainString());
                sumPanelFigures(zones.get(0), changes);
            } else if (!typedFields().isEmpty()) {
                continue;
            }
            for (int index = 0; zones.size() == own.size() && index < own.size(); index++) {
                String price = sheet.get(PriceInputs.SALE_PRICE.key(contract.group(), own.get(index)));
                String key = PriceInputs.SALE_PRICE.key(group.id(), zones.get(index));
                if (!price.isEmpty() && sheet.get(key).isEmpty()) {
                    changes.put(key, price);
                }
            }
            causes.add(new InvoiceCause(Message.of("invoice.cause.group", group.id()), changes));
        }
    }

    private void addSwappedZones() {
        List<Zone> zones = contract.zoneTable().zones();
        for (int first = 0; first < zones.size(); first++) {
            for (Zone second : zones.subList(first + 1, zones.size())) {
                Map<String, String> changes = new HashMap<>();
                if (typedFields().isEmpty()) {
                    // A profile has no registers to swap, so its zone totals become typed readings.
                    changes.putAll(Map.of(
                            UsageInputs.USAGE.id(),
                            UsageMode.KWH.id(),
                            UsageInputs.FROM.id(),
                            bill.period().from().toString(),
                            UsageInputs.TO.id(),
                            bill.period().to().toString()));
                    bill.kwh().forEach((zone, kwh) -> changes.put(UsageInputs.KWH.key(zone), kwh.toPlainString()));
                    String one = UsageInputs.KWH.key(zones.get(first));
                    changes.put(
                            one,
                            requireNonNull(changes.put(UsageInputs.KWH.key(second), requireNonNull(changes.get(one)))));
                    if (request.prosumer() != null && sheet.mode() == UsageMode.PROFILE) {
                        typeExport(request.prosumer().export(), zones.get(first), second, changes);
                    }
                }
                move(zones.get(first), second, changes);
                move(second, zones.get(first), changes);
                causes.add(new InvoiceCause(Message.of("invoice.cause.swapped", zones.get(first), second), changes));
            }
        }
    }

    /** The rates before each change up to the period's end, and the same firm's tariff before this one. */
    private void addEarlierRates() {
        NavigableSet<LocalDate> lastDays = new TreeSet<>();
        for (Scope half : contract.halves()) {
            TariffChain chain = requireNonNull(contract.half(half));
            chain.tariffs().stream()
                    .skip(1)
                    .forEach(tariff -> lastDays.add(tariff.validity().from().minusDays(1)));
            chain.tariffs().stream()
                    .flatMap(tariff -> tariff.charges().stream())
                    .forEach(table -> Stream.concat(
                                    Stream.ofNullable(table.until()),
                                    table.rates().stream().map(Rate::to).filter(Objects::nonNull))
                            .forEach(lastDays::add));
            Tariff chosen = chain.chosen();
            library.catalog().offering(half).stream()
                    .filter(other -> other.firm().equals(chosen.firm())
                            && other.validity()
                                    .from()
                                    .isBefore(chosen.validity().from())
                            && other.findGroup(contract.group()).isPresent())
                    .max(Comparator.comparing(other -> other.validity().from()))
                    .ifPresent(other -> add(
                            Message.of("invoice.cause.previous-tariff", other.name()),
                            half == Scope.SALE ? TariffInputs.SALE : TariffInputs.DISTRIBUTION,
                            other.id()));
        }
        lastDays.headSet(bill.period().to())
                .forEach(day ->
                        add(Message.of("invoice.cause.earlier-rates", day), ConventionInputs.RATES_ON, day.toString()));
    }

    private List<Input<?>> typedFields() {
        return switch (sheet.mode()) {
            case KWH -> List.of(UsageInputs.KWH);
            case REGISTERS -> List.of(UsageInputs.OPENING, UsageInputs.CLOSING);
            case PROFILE, ESTIMATE -> List.of();
        };
    }

    private void move(Zone from, Zone to, Map<String, String> changes) {
        typedFields().forEach(field -> changes.put(field.key(to), sheet.get(field.key(from))));
        panelFigures(from).forEach((stem, value) -> {
            changes.putIfAbsent(stem + from.id(), "");
            changes.put(stem + to.id(), value);
        });
    }

    private void add(Message description, Input<?> field, String value) {
        causes.add(new InvoiceCause(description, Map.of(field.id(), value)));
    }
}
