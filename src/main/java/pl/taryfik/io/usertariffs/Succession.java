package pl.taryfik.io.usertariffs;

import java.util.List;
import java.util.Optional;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Zone;

/** Checks that a bill can pass between a tariff and those before and after it. */
final class Succession {
    private Succession() {}

    static void require(Catalog catalog, Tariff added) {
        for (Tariff later : catalog.tariffs()) {
            if (added.id().equals(later.succeeds())
                    && !later.validity().from().isAfter(added.validity().from())) {
                throw InputException.at(
                        "validity/from",
                        "editor.after-successor",
                        later.name(),
                        later.validity().from());
            }
        }
        for (Scope half : List.of(Scope.SALE, Scope.DISTRIBUTION)) {
            if (added.offers(half)) {
                catalog.chain(half, added.id()).tariffs().forEach(other -> requireSameZones(added, other));
            }
        }
    }

    // Readings are taken by zone, so a group's zones must outlast the change, though their hours may move.
    private static void requireSameZones(Tariff added, Tariff other) {
        for (Group group : added.groups()) {
            Optional<List<Zone>> zones = other.findGroup(group.id())
                    .map(same -> other.zoneTable(same).zones());
            if (zones.isPresent() && !zones.get().equals(added.zoneTable(group).zones())) {
                throw InputException.at("succeeds", "input.zones-differ", group.id(), added.name(), other.name());
            }
        }
    }
}
