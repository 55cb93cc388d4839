package pl.taryfik.cases;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.text.Typed;

/** Reads a sheet's texts as numbers, dates and choices; a field with nothing typed reads as null. */
public record Values(CaseSheet sheet) {
    private static final int MOST_MONTHS_OR_DIGITS = 12;

    /** Every value that cannot be read on its own, by key. */
    public Map<String, Message> faults() {
        Map<String, Message> faults = new LinkedHashMap<>();
        for (String key : sheet.values().keySet()) {
            try {
                Field field = Field.ofKey(key)
                        .filter(found -> found.keyed() != key.equals(found.id()))
                        .orElseThrow(() -> InputException.at(key, "input.unknown-field", key));
                switch (field.kind()) {
                    case DATE -> date(field);
                    case FLAG -> flag(field);
                    case COUNT -> count(field);
                    case TEXT, CHOICE -> {
                        // Other choices are checked against the tariff; this one decides which fields are read.
                        if (field == Field.USAGE) {
                            choice(field, UsageMode.class);
                        }
                    }
                    default -> number(key);
                }
            } catch (InputException e) {
                faults.put(key, e.reason());
            }
        }
        return faults;
    }

    public void requireReadable() {
        faults().forEach((key, reason) -> {
            throw new InputException(key, reason);
        });
    }

    public @Nullable BigDecimal number(Field field) {
        return number(field.id());
    }

    public @Nullable BigDecimal number(String key) {
        String text = sheet.get(key);
        if (Spelling.tidy(text).isEmpty()) {
            return null;
        }
        Field field = Field.ofKey(key).orElseThrow();
        Measure measure = requireNonNull(field.kind().measure());
        return field == Field.POWER || field == Field.NEW_POWER || field == Field.MULTIPLIER
                ? measure.readPositive(key, text)
                : measure.read(key, text);
    }

    public BigDecimal required(String key) {
        return present(key, number(key));
    }

    public @Nullable Integer count(Field field) {
        if (!sheet.has(field)) {
            return null;
        }
        int count = Measure.COUNT.read(field.id(), sheet.get(field)).intValueExact();
        if ((field == Field.DIGITS || field == Field.BILLING_MONTHS) && count > MOST_MONTHS_OR_DIGITS) {
            throw InputException.at(field.id(), "input.too-large", count, MOST_MONTHS_OR_DIGITS);
        }
        return count;
    }

    public @Nullable LocalDate date(Field field) {
        return sheet.has(field) ? Typed.date(field.id(), sheet.get(field)) : null;
    }

    public @Nullable String text(Field field) {
        return sheet.has(field) ? Spelling.tidy(sheet.get(field)) : null;
    }

    public boolean flag(Field field) {
        return Objects.equals(yesOrNo(field), true);
    }

    @Nullable
    Boolean yesOrNo(Field field) {
        String answer = oneOf(field, List.of(CaseSheet.YES, "no"));
        return answer == null ? null : Boolean.valueOf(answer.equals(CaseSheet.YES));
    }

    @Nullable
    String oneOf(Field field, List<String> allowed) {
        String text = text(field);
        return text == null
                ? null
                : allowed.stream()
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> InputException.at(field.id(), "input.one-of", text, allowed));
    }

    public <E extends Enum<E> & Identified> @Nullable E choice(Field field, Class<E> type) {
        String text = text(field);
        return text == null ? null : constant(field.id(), text, type);
    }

    /** The values whose keys are the prefix and one of these zones; any other is refused. */
    public Map<Zone, BigDecimal> someZones(String prefix, List<Zone> known) {
        Map<Zone, BigDecimal> zones = new TreeMap<>();
        for (String item : sheet.items(prefix)) {
            Zone zone = Zone.find(known, item)
                    .orElseThrow(() -> InputException.at(
                            prefix + item,
                            "input.foreign-zone",
                            item,
                            known.stream().map(Zone::id).toList()));
            zones.put(zone, required(prefix + item));
        }
        return zones;
    }

    /** A value for each of these zones, and for no other. */
    public Map<Zone, BigDecimal> zones(String prefix, List<Zone> wanted) {
        Map<Zone, BigDecimal> zones = someZones(prefix, wanted);
        for (Zone zone : wanted) {
            if (!zones.containsKey(zone)) {
                throw InputException.at(prefix + zone.id(), "input.missing-zone", zone.id());
            }
        }
        return zones;
    }

    /** Runs a reading of the field's text, and lays any fault of it at that field. */
    static <T> T at(String key, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw new InputException(key, e.reason());
        }
    }

    static <T> T present(String key, @Nullable T value) {
        if (value == null) {
            throw InputException.at(key, "input.missing");
        }
        return value;
    }

    static <E extends Enum<E> & Identified> E constant(String key, String text, Class<E> type) {
        return Identified.find(type, text)
                .orElseThrow(() -> InputException.at(
                        key,
                        "input.one-of",
                        text,
                        Arrays.stream(type.getEnumConstants())
                                .map(each -> each.id())
                                .toList()));
    }
}
