package pl.taryfik.calc.tariff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Subject;

/** The tariffs that are known, and the law and zones common to them. */
public record Catalog(List<Tariff> tariffs, Statutes statutes, List<Zone> sharedZones, List<Firm> firms) {
    /** Added to a bundled id that a user's tariff has taken. */
    public static final String DISPLACED = "-bundled";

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

    /** The tariff with this id, or the latest of the firm with this id. */
    public Optional<Tariff> find(String id) {
        for (Tariff tariff : tariffs) {
            if (tariff.id().equals(id)) {
                return Optional.of(tariff);
            }
        }
        return firm(id).map(this::tariffsOf).map(all -> all.get(all.size() - 1));
    }

    public Optional<Firm> firm(String id) {
        return firmThat(firm -> firm.id().equals(id));
    }

    /** The firm whose tariff this is, or whose tariff it succeeds. */
    public Optional<Firm> firmOf(Tariff tariff) {
        return firmOf(line(tariff));
    }

    private Optional<Firm> firmOf(List<Tariff> line) {
        String first = line.get(0).id();
        return firmThat(firm -> firm.tariffs().contains(first));
    }

    private Optional<Firm> firmThat(Predicate<Firm> wanted) {
        for (Firm firm : firms) {
            if (wanted.test(firm)) {
                return Optional.of(firm);
            }
        }
        return Optional.empty();
    }

    /** Like {@link #firmOf}, and also the firm whose dynamic offer this is. */
    public Optional<Firm> sellerOf(Tariff tariff) {
        String first = line(tariff).get(0).id();
        return firms.stream()
                .filter(firm -> firm.offers().contains(first))
                .findFirst()
                .or(() -> firmOf(tariff));
    }

    /** A firm's bundled tariffs and users' successors of them, oldest first. */
    public List<Tariff> tariffsOf(Firm firm) {
        List<Tariff> all = new ArrayList<>();
        firm.tariffs().forEach(id -> all.addAll(line(find(id).orElseThrow())));
        all.sort(Comparator.comparing(tariff -> tariff.validity().from()));
        return List.copyOf(all);
    }

    /** The seller that goes with an operator, as a firm or as a tariff, whichever names the operator. */
    public Optional<String> usualSeller(String operator) {
        return firm(operator).isPresent()
                ? firm(operator).map(Firm::usualSeller)
                : find(operator).map(Tariff::usualSeller);
    }

    /** The ids that a case may name for a half: firms, and then tariffs. */
    public List<String> ids(Scope half) {
        return Stream.concat(firms.stream().map(Firm::id), tariffs.stream().map(Tariff::id))
                .filter(id -> find(id).orElseThrow().offers(half))
                .toList();
    }

    public List<Tariff> offering(Scope half) {
        return tariffs.stream().filter(tariff -> tariff.offers(half)).toList();
    }

    /** A firm's tariffs, or a tariff with its successors and those that it succeeds. It must offer the half. */
    public TariffChain chain(Scope half, String id) {
        return chain(half, id, null, "");
    }

    /**
     * The chain for a group's bill. A firm's chosen tariff is the one in force at the end of {@code days}. A tariff that
     * is named is joined by its firm's others only where the days reach into it, and is otherwise a what-if.
     */
    public TariffChain chain(Scope half, String id, @Nullable DateRange days, String group) {
        Tariff named = find(id).filter(tariff -> tariff.offers(half))
                .orElseThrow(() -> InputException.of("input.no-such-tariff." + half.id(), id, ids(half))
                        .about(half == Scope.SALE ? Subject.SALE_TARIFF : Subject.DISTRIBUTION_TARIFF));
        boolean pinned = named.id().equals(id);
        List<Tariff> members = line(named);
        Firm firm = firmOf(members).orElse(null);
        if (firm != null && (!pinned || (days != null && reaches(days, members)))) {
            members = tariffsOf(firm);
        }
        Habits habits = (named.dynamic() ? sellerOf(named) : Optional.ofNullable(firm))
                .map(Firm::habits)
                .orElse(Habits.PLAIN);
        TariffChain whole = new TariffChain(named, members, members, habits);
        if (days == null) {
            return whole;
        }
        TariffChain fitting = named.findGroup(group).isPresent() ? whole.having(group) : whole;
        return new TariffChain(pinned ? named : fitting.on(days.to()), members, fitting.during(days), habits);
    }

    private static boolean reaches(DateRange days, List<Tariff> line) {
        return !days.to().isBefore(line.get(0).validity().from())
                && !line.get(line.size() - 1).validity().nearest(days.from()).isBefore(days.from());
    }

    /** A tariff with those linked to it as successors. */
    private List<Tariff> line(Tariff tariff) {
        List<Tariff> line = new ArrayList<>(List.of(tariff));
        for (Optional<Tariff> earlier = succeeded(tariff); earlier.isPresent(); earlier = succeeded(earlier.get())) {
            line.add(0, earlier.get());
        }
        for (Optional<Tariff> later = succeeding(tariff); later.isPresent(); later = succeeding(later.get())) {
            line.add(later.get());
        }
        return line;
    }

    /** The next tariff: a user's successor, or else its firm's next. */
    public Optional<Tariff> successor(Tariff earlier) {
        return succeeding(earlier).or(() -> neighbour(earlier, 1));
    }

    public Optional<Tariff> predecessor(Tariff later) {
        return succeeded(later).or(() -> neighbour(later, -1));
    }

    private Optional<Tariff> neighbour(Tariff tariff, int step) {
        List<Tariff> all = firmOf(tariff).map(this::tariffsOf).orElse(List.of());
        int place = all.stream().map(Tariff::id).toList().indexOf(tariff.id()) + step;
        return place >= 0 && place < all.size() ? Optional.of(all.get(place)) : Optional.empty();
    }

    private Optional<Tariff> succeeding(Tariff earlier) {
        for (Tariff tariff : tariffs) {
            if (follows(tariff, earlier)) {
                return Optional.of(tariff);
            }
        }
        return Optional.empty();
    }

    private Optional<Tariff> succeeded(Tariff later) {
        return later.succeeds() == null
                ? Optional.empty()
                : tariffs.stream().filter(tariff -> follows(later, tariff)).findFirst();
    }

    // A successor begins later, so a chain cannot run in a circle.
    private static boolean follows(Tariff later, Tariff earlier) {
        return earlier.id().equals(later.succeeds())
                && later.validity().from().isAfter(earlier.validity().from());
    }

    /** The catalogue with one more tariff, which replaces any of the same id; a firm or a firm's tariff steps aside. */
    public Catalog with(Tariff added) {
        if (firms.stream()
                .anyMatch(firm -> firm.id().equals(added.id())
                        || firm.offers().contains(added.id())
                        || firm.tariffs().contains(added.id()))) {
            return vacating(added.id()).with(added);
        }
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
        return new Catalog(List.copyOf(all), statutes, sharedZones, firms);
    }

    private Catalog vacating(String taken) {
        UnaryOperator<String> ids = id -> id.equals(taken) ? id + DISPLACED : id;
        return new Catalog(
                tariffs.stream()
                        .map(tariff -> tariff.with(ids.apply(tariff.id()), tariff.charges()))
                        .toList(),
                statutes,
                sharedZones,
                firms.stream().map(firm -> firm.renaming(ids)).toList());
    }
}
