package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.tariff.Area;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.DynamicPrice;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.RateTable;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Statutes;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Voltage;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.ZoneEnergy;

/** One firm's rates for one customer through a period. */
final class RateBook {
    /** Days on which no rate and no VAT changes; {@code rateDay} is the day whose rates price them. */
    record Span(DateRange range, Tariff tariff, LocalDate rateDay, BigDecimal vatPercent, Map<Charge, Price> prices) {}

    private final Contract contract;
    private final Set<Scope> halves;
    private final List<Span> spans = new ArrayList<>();

    private RateBook(
            TariffChain chain,
            Set<Scope> halves,
            Contract contract,
            DateRange period,
            Settings settings,
            Statutes statutes,
            @Nullable ZoneEnergy energy) {
        this.contract = contract;
        this.halves = halves;
        Map<String, List<Tariff.Row>> rows = new HashMap<>();
        LocalDate ratesOn = settings.ratesOn();
        List<Tariff> inForce = ratesOn == null ? chain.during(period) : List.of(chain.on(ratesOn));
        inForce.forEach(tariff -> rows.put(tariff.id(), rowsOf(tariff, contract)));
        LocalDate first = period.from();
        for (LocalDate next : turningDays(inForce, rows.values(), period, statutes)) {
            LocalDate wanted = requireNonNullElse(settings.ratesOn(), first);
            Tariff tariff = chain.on(wanted);
            LocalDate rateDay = tariff.validity().nearest(wanted);
            Map<Charge, Price> prices =
                    prices(tariff, requireNonNull(rows.get(tariff.id())), rateDay, first.getMonthValue());
            Rules.PriceCap cap = tariff.rules().priceCap();
            if (cap != null && household()) {
                DateRange month =
                        DateRange.of(YearMonth.from(first)).overlap(period).orElseThrow();
                prices.computeIfPresent(
                        Charge.ENERGY,
                        (charge, price) -> price.under(
                                Cap.of(cap, price, contract.zoneTable().zones(), energy, month)));
            }
            spans.add(new Span(
                    new DateRange(first, next.minusDays(1)),
                    tariff,
                    rateDay,
                    requireNonNullElse(settings.vatPercent(), statutes.vatOn(first)),
                    prices));
            first = next;
        }
    }

    /** One book for each firm, so that a firm with both halves charges its subscription once. */
    static List<RateBook> of(
            Contract contract, DateRange period, Settings settings, Statutes statutes, @Nullable ZoneEnergy energy) {
        Map<String, Set<Scope>> halvesByTariff = new LinkedHashMap<>();
        for (Scope half : contract.halves()) {
            if (settings.only() == null || settings.only() == half) {
                halvesByTariff
                        .computeIfAbsent(
                                requireNonNull(contract.half(half))
                                        .tariffs()
                                        .get(0)
                                        .id(),
                                id -> EnumSet.noneOf(Scope.class))
                        .add(half);
            }
        }
        List<RateBook> books = new ArrayList<>();
        for (Set<Scope> halves : halvesByTariff.values()) {
            TariffChain chain =
                    requireNonNull(contract.half(halves.iterator().next())).having(contract.group());
            books.add(new RateBook(chain, halves, contract, period, settings, statutes, energy));
        }
        return books;
    }

    /** The group's rows; an unmetered group takes those of the group it is priced as, for charges it has none of. */
    static List<Tariff.Row> rowsOf(Tariff tariff, Contract contract) {
        Group group = tariff.group(contract.group());
        List<Tariff.Row> rows = tariff.rows(group);
        Rules.CapacityHours capacity = tariff.rules().capacityHours();
        if (capacity != null) {
            Charge other = paysMonthly(group.admits(), contract.supply().powerKw(), capacity)
                    ? Charge.CAPACITY_ENERGY
                    : Charge.CAPACITY;
            rows.removeIf(row -> row.table().charge() == other);
        }
        String pricedAs = contract.supply().pricedAs();
        if (group.admits().unmetered() && pricedAs != null) {
            Set<Charge> own = rows.stream().map(row -> row.table().charge()).collect(Collectors.toSet());
            tariff.findGroup(pricedAs).map(tariff::rows).orElse(List.of()).stream()
                    .filter(row -> !own.contains(row.table().charge()))
                    .forEach(rows::add);
        }
        return rows;
    }

    private static boolean paysMonthly(Group.Admission admits, @Nullable BigDecimal kw, Rules.CapacityHours rule) {
        return admits.household()
                || (requireNonNullElse(admits.voltage(), Voltage.LOW) == Voltage.LOW
                        && (kw == null ? admits.size() != Group.Size.LARGE : kw.compareTo(rule.monthlyUpToKw()) <= 0));
    }

    /** The days on which anything may change, and the day after the period. */
    private static SortedSet<LocalDate> turningDays(
            List<Tariff> tariffs, Collection<List<Tariff.Row>> rows, DateRange period, Statutes statutes) {
        NavigableSet<LocalDate> days = new TreeSet<>();
        Consumer<@Nullable LocalDate> after = last -> {
            if (last != null) {
                days.add(last.plusDays(1));
            }
        };
        after.accept(period.to());
        statutes.vat().forEach(vat -> days.add(vat.from()));
        for (Tariff tariff : tariffs) {
            days.add(tariff.validity().from());
            after.accept(tariff.validity().to());
        }
        boolean seasonal = tariffs.stream().anyMatch(tariff -> tariff.rules().priceCap() != null);
        for (List<Tariff.Row> ofTariff : rows) {
            for (Tariff.Row row : ofTariff) {
                if (row.rate().from() != null) {
                    days.add(row.rate().from());
                }
                after.accept(row.rate().to());
                after.accept(row.table().until());
                seasonal |= !row.rate().months().isEmpty();
            }
        }
        if (seasonal) {
            period.byMonth().forEach(month -> days.add(month.from()));
        }
        return days.subSet(period.from(), false, period.to().plusDays(1), true);
    }

    private Map<Charge, Price> prices(Tariff tariff, List<Tariff.Row> rows, LocalDate rateDay, int month) {
        List<Tariff.Row> applying = new ArrayList<>();
        Set<Charge> unpriced = EnumSet.noneOf(Charge.class);
        for (Tariff.Row row : rows) {
            RateTable table = row.table();
            if ((table.scope() == Scope.EITHER || halves.contains(table.scope())) && !table.endedBy(rateDay)) {
                unpriced.add(table.charge());
                if (row.rate().applies(contract.supply(), rateDay, month)) {
                    applying.add(row);
                }
            }
        }
        Area area = tariff.findArea(contract.supply().area()).orElse(null);
        Map<Charge, Price> prices = new EnumMap<>(Charge.class);
        for (Tariff.Row row : applying) {
            Charge charge = row.table().charge();
            unpriced.remove(charge);
            if (row.table().billedWith() == null) {
                List<Tariff.Row> addends = new ArrayList<>();
                for (Tariff.Row addend : applying) {
                    if (addend.table().billedWith() == charge) {
                        addends.add(addend);
                    }
                }
                prices.put(charge, new Price(tariff, area, row, addends, null));
            }
        }
        if (!unpriced.isEmpty()) {
            throw InputException.unsupported("input.no-rate", tariff.name(), List.copyOf(unpriced), contract.group())
                    .about(Subject.GROUP_RATE);
        }
        return prices;
    }

    /** The charges that are counted in one of these units on any day. */
    Set<Charge> charges(Set<Unit> units) {
        Set<Charge> charges = EnumSet.noneOf(Charge.class);
        for (Span span : spans) {
            span.prices().forEach((charge, price) -> {
                if (units.contains(price.unit())) {
                    charges.add(charge);
                }
            });
        }
        return charges;
    }

    /** The runs of a charge's rate in one zone; with no zone, the runs in which it has one rate for all. */
    List<Run> runs(Charge charge, @Nullable Zone zone) {
        List<Run> runs = new ArrayList<>();
        Run open = null;
        for (Span span : spans) {
            Price price = span.prices().get(charge);
            if (price == null || price.byZone() != (zone != null)) {
                open = null;
            } else if (open != null && continues(open, price, span.vatPercent(), zone)) {
                open = open.through(span.range().to(), price);
                runs.set(runs.size() - 1, open);
            } else {
                open = new Run(span.range(), price, span.vatPercent());
                runs.add(open);
            }
        }
        return runs;
    }

    private static boolean continues(Run run, Price price, BigDecimal vatPercent, @Nullable Zone zone) {
        return run.vatPercent().compareTo(vatPercent) == 0
                && run.price().unit() == price.unit()
                && Objects.equals(run.price().dynamic(), price.dynamic())
                && run.price().rate(zone).compareTo(price.rate(zone)) == 0
                && Objects.equals(
                        run.price().row().rate().discount(), price.row().rate().discount());
    }

    /** The sum of every rate per kWh that applies to a zone on the period's first day. */
    BigDecimal openingPricePerKwh(Zone zone) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Map.Entry<Charge, Price> entry : spans.get(0).prices().entrySet()) {
            if (entry.getValue().unit() == Unit.KWH
                    && entry.getKey() != Charge.RESALE_ENERGY
                    && entry.getKey() != Charge.CAPACITY_ENERGY) {
                sum = sum.add(entry.getValue().rate(zone));
            }
        }
        return sum;
    }

    /** The energy's price on the period's first day, where it is a margin on the market's. */
    Optional<DynamicPrice> openingDynamicPrice() {
        return Optional.ofNullable(spans.get(0).prices().get(Charge.ENERGY)).map(Price::dynamic);
    }

    /** Whether any rate is lower on use above the reference year's. */
    boolean rewardsGrowth() {
        return spans.stream()
                .flatMap(span -> span.prices().values().stream())
                .anyMatch(price -> price.row().rate().rewardsGrowth());
    }

    List<Span> spans() {
        return spans;
    }

    boolean household() {
        return contract.details().admits().household();
    }

    boolean covers(Scope half) {
        return halves.contains(half);
    }
}
