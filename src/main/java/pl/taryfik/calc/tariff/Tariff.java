package pl.taryfik.calc.tariff;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.core.Subject;

/**
 * One tariff decision.
 *
 * @param succeeds the id of the tariff that this one replaces from its first day
 * @param usualSeller the id of the sale tariff that most of this operator's customers have
 */
public record Tariff(
        String id,
        String name,
        String firm,
        Localized decision,
        Validity validity,
        Source source,
        @Nullable String succeeds,
        @Nullable String usualSeller,
        List<Area> areas,
        Map<String, ZoneTable> zoneTables,
        List<Group> groups,
        List<RateTable> charges,
        Rules rules) {

    /** A row together with the table that it stands in. */
    public record Row(RateTable table, Rate rate) {}

    public Tariff with(String otherId, List<RateTable> tables) {
        return new Tariff(
                otherId,
                name,
                firm,
                decision,
                validity,
                source,
                succeeds,
                usualSeller,
                areas,
                zoneTables,
                groups,
                tables,
                rules);
    }

    /** Whether its energy rate is a margin on the market price. */
    public boolean dynamic() {
        return rules.dynamicPrice() != null;
    }

    /** Whether it stands for the customer's own contract, and so has no days or hours of its own. */
    public boolean contractual() {
        return source.contractual();
    }

    /** With one group and these rates in place of its own. */
    public Tariff inGroup(Group group, ZoneTable hours, List<RateTable> tables) {
        return new Tariff(
                id,
                name,
                firm,
                decision,
                validity,
                source,
                succeeds,
                usualSeller,
                areas,
                Map.of(group.zoneTable(), hours),
                List.of(group),
                tables,
                rules);
    }

    public boolean offers(Scope half) {
        for (RateTable table : charges) {
            if (table.scope() == half) {
                return true;
            }
        }
        return false;
    }

    public Optional<Group> findGroup(String symbol) {
        for (Group group : groups) {
            if (group.isCalled(symbol)) {
                return Optional.of(group);
            }
        }
        return Optional.empty();
    }

    public Group group(String symbol) {
        return findGroup(symbol)
                .orElseThrow(() -> InputException.of(
                                "input.no-such-group",
                                name,
                                symbol,
                                groups.stream().map(Group::id).toList())
                        .about(Subject.GROUP));
    }

    public Optional<Area> findArea(@Nullable String area) {
        return areas.stream().filter(candidate -> candidate.id().equals(area)).findFirst();
    }

    /** The area that a user means: by its id, its number from 1 or its name. */
    public Optional<Area> areaCalled(String text) {
        String words = Spelling.fold(text).replaceFirst("^(?:obszar|area|oddzial) ", "");
        return areas.stream()
                .filter(area -> area.id().equalsIgnoreCase(text))
                .findFirst()
                .or(() -> areas.stream()
                        .filter(area -> area.isCalled(words, areas.indexOf(area) + 1))
                        .findFirst());
    }

    public ZoneTable zoneTable(Group group) {
        return requireNonNull(zoneTables.get(group.zoneTable()));
    }

    /** The rows that can apply to a group, in every table. */
    public List<Row> rows(Group group) {
        List<Row> rows = new ArrayList<>();
        for (RateTable table : charges) {
            for (Rate rate : table.rates()) {
                if (rate.covers(group.id())) {
                    rows.add(new Row(table, rate));
                }
            }
        }
        return rows;
    }

    public Source sourceOf(RateTable table) {
        return requireNonNullElse(table.source(), source);
    }

    public Trust trustOf(Row row) {
        return requireNonNullElse(row.rate().trust(), sourceOf(row.table()).trust());
    }
}
