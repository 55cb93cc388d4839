package pl.taryfik.io.usertariffs;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.taryfik.calc.core.Doubt;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.tariff.Rate;
import pl.taryfik.calc.tariff.RateTable;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.calc.tariff.UsualRates;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneTable;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.catalog.TariffJson;
import pl.taryfik.text.Typed;

/**
 * A tariff being edited: its JSON, and what has been typed over it, exactly as typed.
 *
 * @param original what {@code json} holds
 * @param typed text by the JSON pointer of its field
 * @param touched whether anything has been typed, added or removed
 */
public record TariffDraft(JsonNode json, Tariff original, Map<String, String> typed, boolean touched) {
    public static final String NAME = "/name";
    public static final String FIRM = "/firm";
    public static final String FROM = "/validity/from";
    public static final String TO = "/validity/to";
    public static final String SUCCEEDS = "/succeeds";
    public static final String REACTIVE_PRICE = "/rules/reactive/pricePerMwh";

    /** Any text typed here drops the tariff's caution. */
    public static final String CAUTION = "/rules/caution";

    static final int LONGEST_NAME = 80;
    private static final int LONGEST_TEXT = 2000;

    private static final Pattern FIGURE = Pattern.compile("/charges/(\\d+)/rates/(\\d+)/.+");

    /** The tariff as typed; it can be saved only where there is no fault. Faults are keyed by pointer. */
    public record Checked(JsonNode json, Map<String, InputException> faults) {}

    public static TariffDraft of(JsonNode json) {
        return new TariffDraft(json, TariffJson.read(json), Map.of(), false);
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

    public static String hoursKey(String zoneTable, int season, ZoneTable.Days days, Zone zone) {
        String field = switch (days) {
            case WORKING -> "/hours/";
            case SATURDAYS -> "/saturdayHours/";
            case OFF -> "/daysOffHours/";
        };
        return seasonKey(zoneTable, season) + field + zone.id();
    }

    public TariffDraft with(String key, String text) {
        Map<String, String> changed = new LinkedHashMap<>(typed);
        changed.put(key, text);
        return new TariffDraft(json, original, Collections.unmodifiableMap(changed), true);
    }

    public CarriedRates carried() {
        return new CarriedRates(original, typed);
    }

    /** With these carried rows checked and found unchanged. */
    public TariffDraft confirmed(List<String> marks) {
        Map<String, String> changed = new LinkedHashMap<>(typed);
        marks.forEach(mark -> changed.put(mark, Trust.OWN.id()));
        return new TariffDraft(json, original, Collections.unmodifiableMap(changed), true);
    }

    /** With a row as it was when the draft was opened. */
    public TariffDraft restored(String mark) {
        Map<String, String> changed = new LinkedHashMap<>(typed);
        carried().keysOf(mark).forEach(changed::remove);
        return new TariffDraft(json, original, Collections.unmodifiableMap(changed), true);
    }

    /** With parts added or removed. What was typed follows its field to its new place, or goes with it. */
    TariffDraft reshaped(Consumer<ObjectNode> change) {
        ObjectNode edited = json.deepCopy();
        Map<String, JsonNode> holders = new LinkedHashMap<>();
        typed.keySet()
                .forEach(key ->
                        holders.put(key, edited.at(JsonPointer.compile(key).head())));
        change.accept(edited);
        IdentityHashMap<JsonNode, JsonPointer> places = new IdentityHashMap<>();
        locate(edited, JsonPointer.empty(), places);
        Map<String, String> moved = new LinkedHashMap<>();
        holders.forEach((key, holder) -> {
            if (places.containsKey(holder)) {
                moved.put(places.get(holder) + key.substring(key.lastIndexOf('/')), typed.getOrDefault(key, ""));
            }
        });
        return new TariffDraft(edited, TariffJson.read(edited), Collections.unmodifiableMap(moved), true);
    }

    private static void locate(JsonNode node, JsonPointer place, IdentityHashMap<JsonNode, JsonPointer> places) {
        places.put(node, place);
        node.forEachEntry((name, child) -> locate(child, place.appendProperty(name), places));
        for (int index = 0; node.isArray() && index < node.size(); index++) {
            locate(node.get(index), place.appendIndex(index), places);
        }
    }

    /** Reads every typed field, and then the whole as one more of these tariffs. */
    public Checked check(TariffStore.Loaded tariffs) {
        ObjectNode edited = json.deepCopy();
        Map<String, InputException> faults = new LinkedHashMap<>();
        typed.forEach((key, text) -> {
            try {
                put(edited, key, text.strip());
            } catch (InputException e) {
                faults.put(key, e);
            }
        });
        JsonNode stored = edited;
        try {
            // Read back from its bytes, so that it equals what its file will give.
            stored = Json.parse(TariffStore.bytes(edited));
            tariffs.with(stored);
        } catch (InputException e) {
            faults.putIfAbsent("/" + e.field(), e);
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
        } else if (CarriedRates.isMark(key)) {
            parent.put(field, Trust.OWN.id());
        } else if (field.equals("until") || key.equals(CAUTION)) {
            if (!text.isEmpty()) {
                parent.remove(field);
            }
        } else if (text.isEmpty() && (key.equals(TO) || key.equals(SUCCEEDS))) {
            parent.remove(field);
        } else if (text.isEmpty() && !key.equals(FIRM)) {
            throw InputException.missing("input.missing");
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
                throw InputException.tooLarge("editor.too-long", longest);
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

    /** A changed figure, or a carried one that is typed again, is the user's own, whatever the row's source was. */
    private BigDecimal figure(ObjectNode edited, String key, String text) {
        MatchResult place = FIGURE.matcher(key).results().findFirst().orElseThrow();
        int position = Integer.parseInt(place.group(1));
        int row = Integer.parseInt(place.group(2));
        RateTable table = original.charges().get(position);
        BigDecimal value = measure(table).read("", text);
        Trust trust = original.trustOf(new Tariff.Row(table, table.rates().get(row)));
        if (trust == Trust.CARRIED
                || (trust != Trust.OWN && value.compareTo(json.at(key).decimalValue()) != 0)) {
            ObjectNode node = (ObjectNode) edited.path("charges").path(position);
            TariffCopies.uncite(node);
            ((ObjectNode) node.path("rates").path(row)).put("trust", Trust.OWN.id());
        }
        return value;
    }
}
