package pl.taryfik.cases;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.ExtraLine;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.usage.MeterData;

/**
 * A case exactly as typed, so that nothing is lost while it cannot be read. Values are keyed by {@link Field}.
 *
 * @param earlier another case, kept to explain how the bill has changed since
 */
public record CaseSheet(
        Map<String, String> values,
        @Nullable MeterData meter,
        List<ExtraLine> extras,
        @Nullable CaseSheet earlier) {
    /** The value of a flag that is set. */
    public static final String YES = "yes";

    private static final Pattern SPACES = Pattern.compile("\\s+");

    public static final CaseSheet EMPTY = of(Map.of());

    public CaseSheet {
        Map<String, String> filled = new TreeMap<>(values);
        filled.values().removeIf(String::isEmpty);
        values = Collections.unmodifiableMap(filled);
        extras = List.copyOf(extras);
    }

    public static CaseSheet of(Map<String, String> values) {
        return new CaseSheet(values, null, List.of(), null);
    }

    /** The text of a field; empty where nothing is typed. */
    public String get(String key) {
        return values.getOrDefault(key, "");
    }

    public String get(Field field) {
        return get(field.id());
    }

    public boolean has(Field field) {
        return field.keyed() ? !items(field.key("")).isEmpty() : !get(field).isBlank();
    }

    /** What follows the prefix in each key that has a value. */
    public List<String> items(String prefix) {
        return values.keySet().stream()
                .filter(key -> key.startsWith(prefix) && !get(key).isBlank())
                .map(key -> key.substring(prefix.length()))
                .toList();
    }

    public UsageMode mode() {
        return Identified.find(UsageMode.class, get(Field.USAGE)).orElse(UsageMode.KWH);
    }

    /** The case's own contract, as a comparison names it. */
    public Option option() {
        return new Option(get(Field.SALE), get(Field.DISTRIBUTION), get(Field.GROUP), "");
    }

    /** The contracts chosen for side-by-side comparison. */
    public List<Option> options() {
        return SPACES.splitAsStream(get(Field.OPTION))
                .filter(text -> !text.isEmpty())
                .map(Option::parse)
                .toList();
    }

    public CaseSheet with(Field field, String value) {
        return with(Map.of(field.id(), value));
    }

    /** An empty value clears its field. */
    public CaseSheet with(Map<String, String> changes) {
        Map<String, String> changed = new HashMap<>(values);
        changed.putAll(changes);
        return new CaseSheet(changed, meter, extras, earlier);
    }

    /** With the option's tariffs and group as the case's own. */
    public CaseSheet withContract(Option option) {
        return with(Map.of(
                Field.SALE.id(),
                option.sale(),
                Field.DISTRIBUTION.id(),
                option.distribution(),
                Field.GROUP.id(),
                option.group(),
                Field.AREA.id(),
                option.area().isEmpty() ? get(Field.AREA) : option.area()));
    }

    public CaseSheet withOptions(List<Option> options) {
        return with(Field.OPTION, options.stream().map(Option::toString).collect(Collectors.joining(" ")));
    }

    /** Bills from these data from now on, over their whole span. */
    public CaseSheet withMeter(MeterData data) {
        return new CaseSheet(values, data, extras, earlier)
                .with(Map.of(
                        Field.USAGE.id(),
                        UsageMode.PROFILE.id(),
                        Field.PROFILE_FROM.id(),
                        "",
                        Field.PROFILE_TO.id(),
                        ""));
    }

    public CaseSheet withExtras(List<ExtraLine> lines) {
        return new CaseSheet(values, meter, lines, earlier);
    }

    public CaseSheet withEarlier(@Nullable CaseSheet other) {
        return new CaseSheet(values, meter, extras, other);
    }

    public CaseSheet retaining(Predicate<String> wanted) {
        Map<String, String> kept = new HashMap<>(values);
        kept.keySet().removeIf(wanted.negate());
        return new CaseSheet(kept, meter, extras, earlier);
    }
}
