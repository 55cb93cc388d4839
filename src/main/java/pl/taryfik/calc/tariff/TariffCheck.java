package pl.taryfik.calc.tariff;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import pl.taryfik.calc.core.InputException;

/** Finds what a schema cannot: hours or customers that a tariff leaves without a rate, or gives two. */
public final class TariffCheck {
    private final Tariff tariff;

    private TariffCheck(Tariff tariff) {
        this.tariff = tariff;
    }

    /** Throws at the first fault, with the path of its field, such as {@code zoneTables/night}. */
    public static void require(Tariff tariff) {
        TariffCheck check = new TariffCheck(tariff);
        LocalDate end = tariff.validity().to();
        if (end != null && end.isBefore(tariff.validity().from())) {
            throw InputException.at(
                    "validity/to", "input.reversed-dates", tariff.validity().from(), end);
        }
        tariff.zoneTables().forEach((name, table) -> checkHours("zoneTables/" + name, table));
        tariff.zoneTables().forEach((name, table) -> checkZoneNames("zoneTables/" + name + "/zones", table.zones()));
        check.checkNames();
        if (tariff.rules().capacityHours() == null
                && tariff.charges().stream().anyMatch(table -> table.charge() == Charge.CAPACITY_ENERGY)) {
            throw InputException.at("rules", "catalog.no-capacity-hours");
        }
        if (tariff.dynamic()) {
            check.checkMargin();
        }
        tariff.groups().forEach(check::checkRates);
    }

    private void checkMargin() {
        boolean alike = tariff.charges().stream()
                .flatMap(table -> table.rates().stream())
                .allMatch(rate -> rate.value() != null);
        if (!alike
                || tariff.offers(Scope.DISTRIBUTION)
                || tariff.rules().priceCap() != null
                || tariff.charges().stream().noneMatch(table -> table.charge() == Charge.ENERGY)) {
            throw InputException.at("rules/dynamicPrice", "dynamic.fault.tariff");
        }
    }

    private static void checkHours(String path, ZoneTable table) {
        for (int month = 1; month <= 12; month++) {
            int count = 0;
            for (ZoneTable.Season season : table.seasons()) {
                count += season.covers(month) ? 1 : 0;
            }
            if (count != 1) {
                throw InputException.at(path + "/seasons", "catalog.month-cover", month, count);
            }
        }
        for (int index = 0; index < table.seasons().size(); index++) {
            ZoneTable.Season season = table.seasons().get(index);
            for (ZoneTable.Days days : season.kindsOfDay()) {
                checkDay(path + "/seasons/" + index, season.hoursOn(days), table.zones());
            }
        }
        if (table.choice() != null
                && (table.zones().size() != 2 || table.choice().placings().isEmpty())) {
            throw InputException.at(path + "/choice", "catalog.bad-choice");
        }
    }

    private static void checkDay(String path, Map<Zone, List<HourRange>> hours, List<Zone> zones) {
        int[] covered = new int[24];
        hours.forEach((zone, ranges) -> {
            if (!zones.contains(zone)) {
                throw InputException.at(path, "catalog.unknown-name", zone.id());
            }
            for (HourRange range : ranges) {
                for (int offset = 0; offset < range.length(); offset++) {
                    covered[(range.from() + offset) % 24]++;
                }
            }
        });
        for (int hour = 0; hour < 24; hour++) {
            if (covered[hour] != 1) {
                throw InputException.at(
                        path,
                        covered[hour] == 0 ? "catalog.hour-left-out" : "catalog.hour-twice",
                        HourRange.starting(hour, 1));
            }
        }
    }

    // Energy typed under a name that two zones answer to could be billed in the wrong one.
    private static void checkZoneNames(String path, List<Zone> zones) {
        for (int index = 0; index < zones.size(); index++) {
            Zone zone = zones.get(index);
            for (Zone earlier : zones.subList(0, index)) {
                zone.names().filter(earlier::isCalled).findFirst().ifPresent(name -> {
                    throw InputException.at(path, "catalog.zones-alike", earlier.id(), zone.id(), name);
                });
            }
        }
    }

    private void checkNames() {
        Set<String> groups = new HashSet<>();
        Set<String> symbols = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Group group : tariff.groups()) {
            groups.add(group.id());
            if (!symbols.add(group.id()) || !group.aliases().stream().allMatch(symbols::add)) {
                throw InputException.at("groups", "catalog.group-twice", group.id());
            }
            requireKnown(
                    "groups/" + group.id() + "/zoneTable",
                    List.of(group.zoneTable()),
                    tariff.zoneTables().keySet());
        }
        List<String> areas = tariff.areas().stream().map(Area::id).toList();
        for (int index = 0; index < tariff.charges().size(); index++) {
            RateTable table = tariff.charges().get(index);
            String path = "charges/" + index;
            Charge host = table.billedWith();
            if (host != null
                    && tariff.charges().stream()
                            .noneMatch(other -> other.charge() == host && other.billedWith() == null)) {
                throw InputException.at(path + "/billedWith", "catalog.unknown-name", host.id());
            }
            for (Rate rate : table.rates()) {
                requireKnown(path, rate.groups(), groups);
                requireKnown(path, rate.areas(), areas);
            }
        }
    }

    private static void requireKnown(String path, List<String> names, Collection<String> known) {
        for (String name : names) {
            if (!known.contains(name)) {
                throw InputException.at(path, "catalog.unknown-name", name);
            }
        }
    }

    private void checkRates(Group group) {
        Map<Charge, List<Rate>> byCharge = new EnumMap<>(Charge.class);
        for (RateTable table : tariff.charges()) {
            byCharge.putIfAbsent(table.charge(), new ArrayList<>());
        }
        List<Zone> zones = tariff.zoneTable(group).zones();
        for (Tariff.Row row : tariff.rows(group)) {
            Rate rate = row.rate();
            requireNonNull(byCharge.get(row.table().charge())).add(rate);
            if ((rate.value() == null && !rate.zones().keySet().equals(Set.copyOf(zones)))
                    || (rate.discount() != null
                            && !rate.zones().containsKey(rate.discount().zone()))) {
                throw InputException.at(
                        "charges/" + tariff.charges().indexOf(row.table()),
                        "catalog.zone-rates",
                        row.table().charge(),
                        group.id(),
                        zones.stream().map(Zone::id).toList(),
                        rate.zones().keySet().stream().map(Zone::id).toList());
            }
        }
        byCharge.forEach((charge, rates) -> {
            // Resale is not open to every group, and an unmetered group borrows another's rates.
            if (!(rates.isEmpty()
                    && (charge == Charge.RESALE_ENERGY || group.admits().unmetered()))) {
                RateCoverage.require(tariff, group, charge, rates);
            }
        });
    }
}
