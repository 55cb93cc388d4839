package pl.taryfik.io.usertariffs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Rate;
import pl.taryfik.calc.tariff.RateTable;
import pl.taryfik.calc.tariff.RateUnit;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneTable;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.catalog.TariffJson;

/** Adds charges to a draft, and takes them out. */
public final class DraftCharges {
    private static final List<Charge> OF_SELLERS =
            List.of(Charge.TRADE_FEE, Charge.ENERGY, Charge.RESALE_ENERGY, Charge.EXCISE);
    private static final List<Charge> OF_OPERATORS = List.of(
            Charge.NETWORK_VARIABLE,
            Charge.NETWORK_FIXED,
            Charge.SUBSCRIPTION,
            Charge.QUALITY,
            Charge.RENEWABLES,
            Charge.COGENERATION,
            Charge.CAPACITY,
            Charge.CAPACITY_ENERGY,
            Charge.TRANSITIONAL,
            Charge.SYSTEM);
    private static final Set<Charge> MONTHLY = EnumSet.of(
            Charge.TRADE_FEE, Charge.NETWORK_FIXED, Charge.TRANSITIONAL, Charge.SUBSCRIPTION, Charge.CAPACITY);
    private static final Set<Charge> ZONED = EnumSet.of(Charge.ENERGY, Charge.RESALE_ENERGY, Charge.NETWORK_VARIABLE);

    private static final String CAPACITY_HOURS = "capacityHours";

    private DraftCharges() {}

    /** The kinds that a tariff lacks, those of its own half first. */
    public static List<Charge> absent(Tariff tariff) {
        return (tariff.offers(Scope.SALE) ? Stream.of(OF_SELLERS, OF_OPERATORS) : Stream.of(OF_OPERATORS, OF_SELLERS))
                .flatMap(List::stream)
                .filter(kind -> !has(tariff, kind))
                .toList();
    }

    public static List<RateUnit> units(Charge kind) {
        return Stream.of(RateUnit.values())
                .filter(unit -> (unit.billed() != Unit.KWH) == MONTHLY.contains(kind))
                .toList();
    }

    /** A charge with empty fields, which must be filled before saving: one for everyone, or some for each group. */
    public static TariffDraft add(TariffDraft draft, Charge kind, RateUnit unit, boolean byGroup) {
        Tariff tariff = draft.original();
        TariffDraft added = draft.reshaped(json -> {
            ObjectNode table = json.withArrayProperty("charges")
                    .addObject()
                    .put("charge", kind.id())
                    .put("scope", scope(tariff, kind).id())
                    .put("unit", unit.id())
                    .put("clause", "");
            if (kind == Charge.EXCISE && has(tariff, Charge.ENERGY)) {
                table.put("billedWith", Charge.ENERGY.id());
            }
            if (kind == Charge.CAPACITY_ENERGY) {
                TariffJson.FORMAT
                        .stamp(json)
                        .withObjectProperty("rules")
                        .putIfAbsent(
                                CAPACITY_HOURS,
                                Json.bundled("common/levies.json", JsonNode.class)
                                        .get(CAPACITY_HOURS));
            }
            ArrayNode rows = table.putArray("rates");
            if (byGroup) {
                tariff.groups()
                        .forEach(group -> fill(
                                rows.addObject(),
                                ZONED.contains(kind) && !tariff.dynamic(),
                                group,
                                tariff.zoneTable(group)));
            } else {
                rows.addObject().put("value", 0);
            }
            rows.forEach(row -> ((ObjectNode) row).put("trust", Trust.OWN.id()));
        });
        int position = tariff.charges().size();
        List<Rate> rates = added.original().charges().get(position).rates();
        for (int row = 0; row < rates.size(); row++) {
            for (Zone zone : rates.get(row).zones().keySet()) {
                added = added.with(TariffDraft.figureKey(position, row, "zones/" + zone.id()), "");
            }
            if (rates.get(row).value() != null) {
                added = added.with(TariffDraft.figureKey(position, row, "value"), "");
            }
        }
        return added;
    }

    private static void fill(ObjectNode row, boolean zoned, Group group, ZoneTable hours) {
        row.putArray("groups").add(group.id());
        if (zoned) {
            hours.zones().forEach(zone -> row.withObjectProperty("zones").put(zone.id(), 0));
        } else {
            row.put("value", 0);
        }
    }

    // A charge of the other half would turn a seller into an operator, or the reverse.
    private static Scope scope(Tariff tariff, Charge kind) {
        return tariff.offers(Scope.SALE) && (OF_SELLERS.contains(kind) || !tariff.offers(Scope.DISTRIBUTION))
                ? Scope.SALE
                : Scope.DISTRIBUTION;
    }

    /** Whether the tariff would still price its halves of a bill, and have what its other charges are added to. */
    public static boolean isRemovable(Tariff tariff, Charge kind) {
        List<RateTable> rest = tariff.charges().stream()
                .filter(table -> table.charge() != kind)
                .toList();
        return !rest.isEmpty()
                && rest.stream().noneMatch(table -> table.billedWith() == kind)
                && kind != (tariff.offers(Scope.DISTRIBUTION) ? Charge.NETWORK_VARIABLE : Charge.ENERGY)
                && Stream.of(Scope.SALE, Scope.DISTRIBUTION)
                        .allMatch(
                                half -> tariff.offers(half) == rest.stream().anyMatch(table -> table.scope() == half));
    }

    /** From every group, since a charge is due in all of them or in none. */
    public static TariffDraft remove(TariffDraft draft, Charge kind) {
        return draft.reshaped(json -> {
            json.withArrayProperty("charges")
                    .removeIf(table -> table.path("charge").asText().equals(kind.id()));
            if (kind == Charge.CAPACITY_ENERGY) {
                json.withObjectProperty("rules").remove(CAPACITY_HOURS);
            }
        });
    }

    private static boolean has(Tariff tariff, Charge kind) {
        return tariff.charges().stream().anyMatch(table -> table.charge() == kind);
    }
}
