package pl.taryfik.cases.invoice;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.Needs;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.market.MonthlyPrices;
import pl.taryfik.calc.market.ProsumerLaw;
import pl.taryfik.calc.prosumer.Earning;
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
import pl.taryfik.cases.Case;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.input.Edits;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.ConventionInputs;
import pl.taryfik.cases.topics.ProsumerInputs;
import pl.taryfik.cases.topics.SupplyInputs;
import pl.taryfik.cases.topics.TariffInputs;

/** The usual reasons why an invoice differs from a bill, as far as they can apply to one case. */
final class InvoiceCauses {
    private final Library library;

    private final Bill bill;

    private final Contract contract;
    private final ZoneMoves moves;
    private final List<InvoiceCause> causes = new ArrayList<>();

    private InvoiceCauses(Library library, Case held, Bill bill, BillRequest request) {

        this.moves = new ZoneMoves(library, held, request, bill);
        this.library = library;

        this.bill = bill;
        this.contract = bill.contract();
    }

    static List<InvoiceCause> of(Library library, Case held, Bill bill, BillRequest request) {
        InvoiceCauses all = new InvoiceCauses(library, held, bill, request);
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
                add(Message.of("check.cause.scheme", scheme), ProsumerInputs.PROSUMER, scheme);
            }
        }
        if (!prosumer.scheme().hasDeposit()) {
            ProsumerLaw.BankRules rules = prosumer.law().bank();
            BigDecimal limit = rules.largeAboveKw();
            add(Message.of("check.cause.small", limit, rules.share()), ProsumerInputs.PV_KW, limit);
            add(
                    Message.of("check.cause.large", limit, rules.largeShare()),
                    ProsumerInputs.PV_KW,
                    limit.add(BigDecimal.ONE));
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
                .forEach(day -> add(Message.of("check.cause.issued", day), ProsumerInputs.ISSUED, day));
    }

    private void addCustomer() {
        Needs needs = new Needs(contract);
        needs.areas()
                .forEach(area ->
                        add(Message.of("invoice.cause.area", area.id(), area.name()), TariffInputs.AREA, area.id()));
        List.of(1, 3).forEach(phases -> add(Message.of("invoice.cause.phases", phases), SupplyInputs.PHASES, phases));
        needs.billingMonths()
                .forEach(months ->
                        add(Message.of("invoice.cause.billing-months", months), SupplyInputs.BILLING_MONTHS, months));
        for (Band band : needs.annualBands()) {
            band.edges()
                    .filter(band::contains)
                    .findFirst()
                    .ifPresent(kwh ->
                            add(Message.of("invoice.cause.band", band.describe()), SupplyInputs.ANNUAL_KWH, kwh));
        }
        add(Message.of("invoice.cause.two-meters"), SupplyInputs.METERS, BigDecimal.valueOf(2));
        for (MeterClock clock : MeterClock.values()) {
            add(Message.of("invoice.cause.clock", clock), SupplyInputs.CLOCK, clock);
        }
    }

    private void addGroups() {
        Tariff tariff = contract.leading().chosen();
        for (Group group : tariff.groups()) {
            moves.into(group.id(), tariff.zoneTable(group).zones())
                    .ifPresent(changes ->
                            causes.add(new InvoiceCause(Message.of("invoice.cause.group", group.id()), changes)));
        }
    }

    private void addSwappedZones() {
        List<Zone> zones = contract.zoneTable().zones();
        for (int place = 0; place < zones.size(); place++) {
            Zone first = zones.get(place);
            for (Zone second : zones.subList(place + 1, zones.size())) {
                causes.add(new InvoiceCause(
                        Message.of("invoice.cause.swapped", first, second), moves.swapping(first, second)));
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
                .forEach(day -> add(Message.of("invoice.cause.earlier-rates", day), ConventionInputs.RATES_ON, day));
    }

    private <T> void add(Message description, Input<T> input, T value) {
        causes.add(new InvoiceCause(description, Edits.of(input, value)));
    }
}
