package pl.taryfik.calc.tariff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import pl.taryfik.calc.core.InputException;

/** The tariffs that are known, and the law and zones common to them. */
public record Catalog(List<Tariff> tariffs, Statutes statutes, List<Zone> sharedZones) {
    /** The shared zones and then the tariffs' own. Where two tariffs declare one id, the first names it. */
    public List<Zone> zones() {
        Set<Zone> zones = new TreeSet<>(sharedZones);
        tariffs.forEach(tariff -> tariff.zoneTables().values().forEach(table -> zones.addAll(table.zones())));
        return List.copyOf(zones);
    }

    /** What a message calls the zone with this id: its name, or the id where no tariff has it. */
    public Object zoneName(String id) {
        return zone(id).<Object>map(Zone::name).orElse(id);
    }

    /** The zone with this id, in any letter case. */
    public Optional<Zone> zone(String id) {
        return Zone.find(sharedZones, id).or(() -> Zone.find(zones(), id));
    }

    public Optional<Tariff> find(String id) {
        return tariffs.stream().filter(tariff -> tariff.id().equals(id)).findFirst();
    }

    public List<Tariff> offering(Scope half) {
        return tariffs.stream().filter(tariff -> tariff.offers(half)).toList();
    }

    /** The tariff with this id, which must offer the half, with its predecessors and successors. */
    public TariffChain chain(Scope half, String id) {
        Tariff chosen = find(id).filter(tariff -> tariff.offers(half))
                .orElseThrow(() -> InputException.of(
                        "input.no-such-tariff." + half.id(),
                        id,
                        offering(half).stream().map(Tariff::id).toList()));
        List<Tariff> chain = new ArrayList<>(List.of(chosen));
        for (Optional<Tariff> earlier = predecessor(chosen);
                earlier.isPresent();
                earlier = predecessor(earlier.get())) {
            chain.add(0, earlier.get());
        }
        for (Optional<Tariff> later = successor(chosen); later.isPresent(); later = successor(later.get())) {
            chain.add(later.get());
        }
        return new TariffChain(chosen, List.copyOf(chain));
    }

    public Optional<Tariff> successor(Tariff earlier) {
        return tariffs.stream().filter(tariff -> follows(tariff, earlier)).findFirst();
    }

    private Optional<Tariff> predecessor(Tariff later) {
        return tariffs.stream().filter(tariff -> follows(later, tariff)).findFirst();
    }

    // A successor begins later, so a chain cannot run in a circle.
    private static boolean follows(Tariff later, Tariff earlier) {
        return earlier.id().equals(later.succeeds())
                && later.validity().from().isAfter(earlier.validity().from());
    }

    /** The catalogue with one more tariff, which replaces any of the same id. */
    public Catalog with(Tariff added) {
        List<Tariff> all = new ArrayList<>(tariffs);
        all.removeIf(tariff -> tariff.id().equals(added.id()));
        for (Tariff other : all) {
            if (other.id().equals(added.succeeds()) && !follows(added, other)) {
                throw InputException.at(
                        "validity/from",
                        "catalog.successor-too-early",
                        other.name(),
                        other.validity().from());
            }
            if ((follows(added, other) || follows(other, added))
                    && Stream.of(Scope.SALE, Scope.DISTRIBUTION)
                            .anyMatch(half -> added.offers(half) != other.offers(half))) {
                throw InputException.at("succeeds", "catalog.successor-scope", other.name());
            }
            if (added.succeeds() != null && added.succeeds().equals(other.succeeds())) {
                String earlier = find(added.succeeds()).map(Tariff::name).orElse(added.succeeds());
                throw InputException.at("succeeds", "catalog.two-successors", earlier, other.name());
            }
        }
        all.add(added);
        return new Catalog(List.copyOf(all), statutes, sharedZones);
    }
}
