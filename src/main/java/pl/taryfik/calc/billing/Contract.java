package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.offer.OfferRates;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.MeterSetup;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Supply;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.tariff.ZoneTable;

/** Who sells and who distributes, in which group, to what customer. At least one half is present. */
public record Contract(
        @Nullable TariffChain sale, @Nullable TariffChain distribution, String group, Supply supply, MeterSetup meter) {
    public Contract {
        if (sale == null && distribution == null) {
            throw InputException.of("input.no-tariff").about(Subject.TARIFFS);
        }
        if (sale != null) {
            group = sale.chosen().group(group).id();
        }
        if (distribution != null) {
            group = distribution.chosen().group(group).id();
        }
        if (sale != null && distribution != null && !zonesOf(sale, group).equals(zonesOf(distribution, group))) {
            throw InputException.of(
                            "input.zones-differ",
                            group,
                            sale.chosen().name(),
                            distribution.chosen().name())
                    .about(Subject.GROUP);
        }
    }

    private static List<Zone> zonesOf(TariffChain chain, String group) {
        return chain.chosen().zoneTable(chain.chosen().group(group)).zones();
    }

    /** The tariffs whose zones the meter follows: the operator's, where there is one. */
    public TariffChain leading() {
        return distribution != null ? distribution : requireNonNull(sale);
    }

    public Group details() {
        return leading().chosen().group(group);
    }

    public ZoneTable zoneTable() {
        return leading().chosen().zoneTable(details());
    }

    public @Nullable TariffChain half(Scope half) {
        return half == Scope.SALE ? sale : distribution;
    }

    /** Whether its energy follows the market price. */
    public boolean dynamic() {
        return sale != null && sale.chosen().dynamic();
    }

    public Set<Scope> halves() {
        Set<Scope> halves = EnumSet.of(Scope.SALE, Scope.DISTRIBUTION);
        halves.removeIf(half -> half(half) == null);
        return halves;
    }

    /** The first tariff, the operator's before the seller's, that has a rule. */
    public <R> Optional<R> rule(Function<Rules, @Nullable R> rule) {
        return networkRule(rule)
                .or(() -> Optional.ofNullable(sale)
                        .map(chain -> rule.apply(chain.chosen().rules())));
    }

    /** A rule of the operator's tariff; a seller alone cannot apply it. */
    public <R> Optional<R> networkRule(Function<Rules, @Nullable R> rule) {
        return Optional.ofNullable(distribution)
                .map(chain -> rule.apply(chain.chosen().rules()));
    }

    /** The metered groups with one zone that both halves have. */
    public List<String> singleZoneGroups() {
        Tariff tariff = leading().chosen();
        return tariff.groups().stream()
                .filter(other -> !other.admits().unmetered()
                        && tariff.zoneTable(other).zones().size() == 1)
                .map(Group::id)
                .filter(id -> sale == null
                        || sale.chosen().contractual()
                        || sale.chosen().findGroup(id).isPresent())
                .toList();
    }

    /** With {@code ratesOn}, the hours are those of the tariff in force on that day. */
    public ZoneSchedule schedule(PolishCalendar calendar, @Nullable LocalDate ratesOn) {
        TariffChain chain = leading().having(group);
        return new ZoneSchedule(ratesOn == null ? chain : TariffChain.of(chain.on(ratesOn)), group, meter, calendar);
    }

    /** With the terms that its offer has for a prosumer, where the customer is one. */
    Contract offeredTo(boolean prosumer) {
        return prosumer && dynamic() ? withSale(requireNonNull(sale).mapped(OfferRates::forProsumer)) : this;
    }

    public Contract withSale(@Nullable TariffChain seller) {
        return new Contract(seller, distribution, group, supply, meter);
    }

    public Contract withSupply(Supply changed) {
        return new Contract(sale, distribution, group, changed, meter);
    }

    public Contract withMeter(MeterSetup changed) {
        return new Contract(sale, distribution, group, supply, changed);
    }

    /** The id of the tariff chosen for one half; null where the contract lacks that half. */
    public @Nullable String tariffId(Scope half) {
        TariffChain chain = half == Scope.SALE ? sale : distribution;
        return chain == null ? null : chain.chosen().id();
    }
}
