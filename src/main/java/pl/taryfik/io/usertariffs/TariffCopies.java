package pl.taryfik.io.usertariffs;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.tariff.Rate;
import pl.taryfik.calc.tariff.RateTable;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.catalog.TariffJson;
import pl.taryfik.text.Texts;

/** Makes a tariff the user's own, so that it claims no more of the original's authority than it has. */
public final class TariffCopies {
    private static final String OWN_PREFIX = "own-";

    // Each leaves room, within the schema's limit, for what is added to it.
    private static final int LONGEST_ID = 54;
    private static final int LONGEST_NAME = 66;

    private static final Pattern CLAUSE_FIELD =
            Pattern.compile("clause|\\w+Clause|groupChange|resale|qualityOnOthers|exemption");

    private TariffCopies() {}

    /** The same days and rates under another name, to stand beside the original. */
    public static JsonNode variant(TariffStore.Loaded tariffs, Tariff original, Texts texts) {
        ObjectNode copy = owned(tariffs, original, original.id());
        copy.put("name", texts.get("editor.copy-name", cut(original.name(), LONGEST_NAME)));
        copy.remove("succeeds");
        mark(copy, original, trust -> trust == Trust.CARRIED, Trust.CARRIED);
        mark(copy, original, trust -> trust == Trust.INVOICE, Trust.INVOICE);
        return copy;
    }

    /** The year after the original, at its last rates marked as carried; after one with no end, the next calendar year. */
    public static JsonNode successor(TariffStore.Loaded tariffs, Tariff original, LocalDate today) {
        LocalDate lastDay = TariffChain.of(original).latestDay();
        LocalDate from = original.validity().to() != null
                ? lastDay.plusDays(1)
                : LocalDate.of(Math.max(today.getYear(), lastDay.getYear()) + 1, 1, 1);
        ObjectNode copy = owned(tariffs, original, redated(original.id(), "-", original, from));
        copy.put("name", redated(cut(original.name(), LONGEST_NAME), " ", original, from));
        copy.put("succeeds", original.id());
        mark(copy, original, trust -> true, Trust.CARRIED);
        // Each was made for the original's own days.
        if (copy.path("rules") instanceof ObjectNode rules) {
            rules.remove(List.of("priceCap", "caution"));
        }
        copy.putObject("validity")
                .put("from", from.toString())
                .put("to", DateRange.yearFrom(from).to().toString());
        for (int table = 0; table < original.charges().size(); table++) {
            List<Rate> rates = original.charges().get(table).rates();
            ArrayNode rows = copy.path("charges").path(table).withArray("rates");
            for (int row = rates.size() - 1; row >= 0; row--) {
                ((ObjectNode) rows.get(row)).remove(List.of("from", "to"));
                if (!inForce(rates.get(row), lastDay)) {
                    rows.remove(row);
                }
            }
        }
        copy.withArray("charges").removeIf(table -> table.path("rates").isEmpty());
        return copy;
    }

    /** Marks the rates whose trust in the original is one of those {@code wanted}. */
    private static void mark(ObjectNode copy, Tariff original, Predicate<Trust> wanted, Trust as) {
        List<String> marks = new ArrayList<>();
        for (int position = 0; position < original.charges().size(); position++) {
            RateTable table = original.charges().get(position);
            for (int row = 0; row < table.rates().size(); row++) {
                if (wanted.test(
                        original.trustOf(new Tariff.Row(table, table.rates().get(row))))) {
                    marks.add(CarriedRates.mark(position, row));
                }
            }
        }
        Rules.Reactive reactive = original.rules().reactive();
        if (reactive != null
                && reactive.pricePerMwh() != null
                && wanted.test(requireNonNullElse(
                        reactive.priceTrust(), original.source().trust()))) {
            marks.add(CarriedRates.REACTIVE_MARK);
        }
        for (String mark : marks) {
            JsonPointer place = JsonPointer.compile(mark);
            ((ObjectNode) copy.at(place.head())).put(place.last().getMatchingProperty(), as.id());
            TariffJson.FORMAT.stamp(copy);
        }
    }

    /** A table whose figures were typed no longer stands at any clause. */
    static void uncite(ObjectNode table) {
        table.put("clause", "").remove("rule");
    }

    private static boolean inForce(Rate rate, LocalDate day) {
        return (rate.from() == null || !rate.from().isAfter(day))
                && (rate.to() == null || !rate.to().isBefore(day));
    }

    private static ObjectNode owned(TariffStore.Loaded tariffs, Tariff original, String id) {
        ObjectNode copy = (ObjectNode) tariffs.json(original.id());
        copy.remove("$schema");
        copy.put("id", unusedId(other -> tariffs.library().catalog().find(other).isPresent(), id));
        copy.set("decision", Json.MAPPER.valueToTree(Texts.both(texts -> texts.get("editor.decision"))));
        copy.putObject("source")
                .put("trust", Trust.OWN.id())
                .set("note", Json.MAPPER.valueToTree(Texts.both(texts -> texts.get("editor.source", original.name()))));
        for (JsonNode table : copy.path("charges")) {
            uncite((ObjectNode) table);
            ((ObjectNode) table).remove("source");
            table.path("rates").forEach(rate -> ((ObjectNode) rate).remove("trust"));
        }
        copy.path("groups").forEach(group -> ((ObjectNode) group.path("admits")).put("clause", ""));
        copy.path("zoneTables").forEach(table -> ((ObjectNode) table).put("clause", ""));
        if (original.source().trust() != Trust.OWN && original.source().trust() != Trust.INVOICE) {
            copy.path("zoneTables").forEach(table -> attribute(table, original.name()));
            attribute(copy.path("rules"), original.name());
        }
        if (copy.at("/rules/reactive") instanceof ObjectNode reactive && reactive.has("pricePerMwh")) {
            reactive.put("priceTrust", Trust.OWN.id());
        }
        if (copy.at("/rules/priceCap") instanceof ObjectNode cap) {
            cap.put("trust", Trust.OWN.id());
        }
        return copy;
    }

    /** Rules carry over untyped, so each of their clauses says whose it is. */
    private static void attribute(JsonNode rules, String document) {
        for (Map.Entry<String, JsonNode> field : rules.properties()) {

            String clause = field.getValue().asText();
            if (CLAUSE_FIELD.matcher(field.getKey()).matches() && !clause.isEmpty()) {
                field.setValue(TextNode.valueOf(clause + " (" + document + ")"));
            }
            attribute(field.getValue(), document);
        }
    }

    private static String redated(String text, String joint, Tariff original, LocalDate from) {
        String before = String.valueOf(original.validity().from().getYear());
        String after = String.valueOf(from.getYear());
        if (!text.contains(before)) {
            return text + joint + after;
        }
        return text.replace(before, before.equals(after) ? YearMonth.from(from).toString() : after);
    }

    static String unusedId(Predicate<String> taken, String wanted) {
        String stem = cut(wanted.startsWith(OWN_PREFIX) ? wanted : OWN_PREFIX + wanted, LONGEST_ID);
        String id = stem;
        for (int number = 2; taken.test(id); number++) {
            id = stem + "-" + number;
        }
        return id;
    }

    static String cut(String text, int longest) {
        return text.substring(0, Math.min(text.length(), longest));
    }
}
