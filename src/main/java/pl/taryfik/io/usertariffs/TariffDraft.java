package pl.taryfik.io.usertariffs;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.taryfik.calc.core.Doubt;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.tariff.Rate;
import pl.taryfik.calc.tariff.RateTable;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.calc.tariff.UsualRates;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.catalog.TariffJson;
import pl.taryfik.text.Typed;

/**
 * A tariff being edited: its JSON, and what has been typed over it, exactly as typed.
 *
 * @param original what {@code json} holds
 * @param typed text by the JSON pointer of its field
 */
public record TariffDraft(JsonNode json, Tariff original, Map<String, String> typed) {
    public static final String NAME = "/name";
    public static final String FIRM = "/firm";
    public static final String FROM = "/validity/from";
    public static final String TO = "/validity/to";
    public static final String SUCCEEDS = "/succeeds";
    public static final String REACTIVE_PRICE = "/rules/reactive/pricePerMwh";

    static final int LONGEST_NAME = 80;
    private static final int LONGEST_TEXT = 2000;

    private static final Pattern FIGURE = Pattern.compile("/charges/(\\d+)/rates/(\\d+)/.+");

    /** The tariff as typed; it can be saved only where there is no fault. Faults are keyed by pointer. */
    public record Checked(JsonNode json, Map<String, Message> faults) {}

    public static TariffDraft of(JsonNode json) {
        return new TariffDraft(json, TariffJson.read(json), Map.of());
    }

    /** Where a figure of a row stands; {@code field} is its path within the row. */
    public static String figureKey(int table, int row, String field) {
        return "/charges/" + table + "/rates/" + row + "/" + field;
    }

    /** Any text typed here revives a charge that has ended. */
    public static String untilKey(int table) {
        return "/charges/" + table + "/until";
    }

    public static String seasonKey(String zoneTable, int season) {
        return JsonPointer.compile("/zoneTables").appendProperty(zoneTable) + "/seasons/" + season;
    }

    public static String hoursKey(String zoneTable, int season, Zone zone) {
        return seasonKey(zoneTable, season) + "/hours/" + zone.id();
    }

    public TariffDraft with(String key, String text) {
        Map<String, String> changed = new LinkedHashMap<>(typed);
        changed.put(key, text);
        return new TariffDraft(json, original, Collections.unmodifiableMap(changed));
    }

    /** Reads every typed field, and then the whole as one more of these tariffs. */
    public Checked check(TariffStore.Loaded tariffs) {
        ObjectNode edited = json.deepCopy();
        Map<String, Message> faults = new LinkedHashMap<>();
        typed.forEach((key, text) -> {
            try {
                put(edited, key, text.strip());
            } catch (InputException e) {
                faults.put(key, e.reason());
            }
        });
        JsonNode stored = edited;
        try {
            // Read back from its bytes, so that it equals what its file will give.
            stored = Json.parse(TariffStore.bytes(edited));
            tariffs.with(stored);
        } catch (InputException e) {
            faults.putIfAbsent("/" + e.field(), e.reason());
        }
        return new Checked(stored, faults);
    }

    private void put(ObjectNode edited, String key, String text) {
        JsonPointer pointer = JsonPointer.compile(key);
        ObjectNode parent = (ObjectNode) edited.at(pointer.head());
        String field = pointer.last().getMatchingProperty();
        if (key.startsWith("/zoneTables/")) {
            ArrayNode hours = parent.arrayNode();
            HourRange.parseAll(text).forEach(range -> hours.add(range.toString()));
            if (!hours.equals(parent.replace(field, hours))) {
                ((ObjectNode) edited.at(pointer.head().head().head().head())).put("clause", "");
            }
        } else if (field.equals("until")) {
            if (!text.isEmpty()) {
                parent.remove(field);
            }
        } else if (text.isEmpty() && (key.equals(TO) || key.equals(SUCCEEDS))) {
            parent.remove(field);
        } else if (text.isEmpty() && !key.equals(FIRM)) {
            throw InputException.of("input.missing");
        } else if (key.equals(FROM) || key.equals(TO)) {
            parent.put(field, Typed.date("", text).toString());
            if (key.equals(FROM) && !parent.get(field).equals(json.at(FROM))) {
                parent.remove("assumed");
            }
        } else if (key.equals(REACTIVE_PRICE)) {
            parent.put(field, Measure.PRICE_PER_MWH.read("", text)).put("priceTrust", Trust.OWN.id());
        } else if (key.startsWith("/charges/")) {
            parent.put(field, figure(edited, key, text));
        } else {
            int longest = key.equals(NAME) ? LONGEST_NAME : LONGEST_TEXT;
            if (text.length() > longest) {
                throw InputException.of("editor.too-long", longest);
            }
            parent.put(field, text);
        }
    }

    /** Questions a rate, as typed or as it stood. */
    public Optional<Doubt> doubt(String key) {
        Matcher place = FIGURE.matcher(key);
        if (!place.matches()) {
            return Optional.empty();
        }
        RateTable table = original.charges().get(Integer.parseInt(place.group(1)));
        Rate rate = table.rates().get(Integer.parseInt(place.group(2)));
        boolean household = original.groups().stream()
                .filter(group -> rate.covers(group.id()))
                .allMatch(group -> group.admits().household());
        return (typed.containsKey(key)
                        ? measure(table).figure(typed.get(key))
                        : Optional.of(json.at(key).decimalValue()))
                .flatMap(value -> UsualRates.question(table, value, household));
    }

    private static Measure measure(RateTable table) {
        return switch (table.unit()) {
            case PER_KWH -> Measure.PRICE;
            case PER_MWH -> Measure.PRICE_PER_MWH;
            default -> Measure.MONTHLY_FEE;
        };
    }

    /** A changed figure is the user's own, whatever the row's source was. */
    private BigDecimal figure(ObjectNode edited, String key, String text) {
        MatchResult place = FIGURE.matcher(key).results().findFirst().orElseThrow();
        int position = Integer.parseInt(place.group(1));
        int row = Integer.parseInt(place.group(2));
        RateTable table = original.charges().get(position);
        BigDecimal value = measure(table).read("", text);
        if (value.compareTo(json.at(key).decimalValue()) != 0
                && original.trustOf(new Tariff.Row(table, table.rates().get(row))) != Trust.OWN) {
            ObjectNode node = (ObjectNode) edited.path("charges").path(position);
            TariffCopies.uncite(node);
            ((ObjectNode) node.path("rates").path(row)).put("trust", Trust.OWN.id());
        }
        return value;
    }
}
