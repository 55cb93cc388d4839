package pl.taryfik.io.usertariffs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.RateTable;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.io.catalog.TariffJson;

/** Adds groups to a draft, and takes them out. */
public final class DraftGroups {
    private static final Pattern SYMBOL = Pattern.compile("[A-Za-z0-9]{1,20}");

    private DraftGroups() {}

    /** A group with the conditions of {@code model}, and with hours and rates of its own that begin as the model's. */
    public static TariffDraft add(TariffDraft draft, String typedSymbol, Group model) {
        String symbol = typedSymbol.strip();
        if (!SYMBOL.matcher(symbol).matches()) {
            throw InputException.of("editor.group.symbol-form");
        } else if (draft.original().findGroup(symbol).isPresent()) {
            throw InputException.of("editor.group.symbol-taken", symbol);
        }
        return draft.reshaped(json -> {
            TariffJson.FORMAT.stamp(json);
            ObjectNode tables = json.withObjectProperty("zoneTables");
            String hours = symbol;
            while (tables.has(hours)) {
                hours += "+";
            }
            tables.set(
                    hours, tables.path(model.zoneTable()).<ObjectNode>deepCopy().put("clause", ""));
            ObjectNode group = json.path("groups")
                    .path(draft.original().groups().indexOf(model))
                    .deepCopy();
            group.put("id", symbol).put("zoneTable", hours).remove(List.of("aliases", "tradeName"));
            group.withObjectProperty("admits").put("clause", "");
            json.withArrayProperty("groups").add(group);
            List<RateTable> charges = draft.original().charges();
            for (int table = 0; table < charges.size(); table++) {
                addRows(
                        json.withArray("/charges/" + table + "/rates"),
                        charges.get(table).charge(),
                        symbol,
                        model);
            }
            json.path("rules").findValues("groups").stream()
                    .filter(list -> names(list, model))
                    .forEach(list -> ((ArrayNode) list).add(symbol));
        });
    }

    // A row that names no group holds for the new one too, and a charge set by law is the same in both.
    private static void addRows(ArrayNode rows, Charge charge, String symbol, Group model) {
        for (JsonNode row : rows.valueStream()
                .filter(each -> names(each.path("groups"), model))
                .toList()) {
            if (charge.setByLaw()) {
                ((ArrayNode) row.path("groups")).add(symbol);
            } else {
                ObjectNode copy = row.deepCopy();
                copy.put("trust", Trust.CARRIED.id()).putArray("groups").add(symbol);
                rows.add(copy);
            }
        }
    }

    /** Takes with it the rows and hours that no other group uses. */
    public static TariffDraft remove(TariffDraft draft, Group group) {
        List<Group> groups = draft.original().groups();
        if (groups.size() == 1) {
            throw InputException.of("editor.group.last");
        }
        return draft.reshaped(json -> {
            json.withArrayProperty("groups").remove(groups.indexOf(group));
            if (groups.stream()
                            .filter(each -> each.zoneTable().equals(group.zoneTable()))
                            .count()
                    == 1) {
                json.withObjectProperty("zoneTables").remove(group.zoneTable());
            }
            json.path("charges")
                    .forEach(table ->
                            ((ArrayNode) table.path("rates")).removeIf(row -> namesOnly(row.path("groups"), group)));
            json.withArrayProperty("charges")
                    .removeIf(table -> table.path("rates").isEmpty());
            // An empty list would stand for every group.
            Stream.of("charges", "rules")
                    .flatMap(part -> json.path(part).findValues("groups").stream())
                    .filter(list -> !namesOnly(list, group))
                    .forEach(list ->
                            ((ArrayNode) list).removeIf(name -> name.asText().equals(group.id())));
        });
    }

    private static boolean names(JsonNode list, Group group) {
        return list.valueStream().anyMatch(name -> name.asText().equals(group.id()));
    }

    private static boolean namesOnly(JsonNode list, Group group) {
        return !list.isEmpty()
                && list.valueStream().allMatch(name -> name.asText().equals(group.id()));
    }
}
