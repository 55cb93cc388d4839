package pl.taryfik.io.casefile;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Money;

/** A node of a case's JSON with its path, read strictly: a fault names the path. */
record Place(JsonNode node, String path) {
    Place get(String name) {
        return new Place(node.path(name), path.isEmpty() ? name : path + "/" + name);
    }

    boolean present() {
        return !node.isMissingNode() && !node.isNull();
    }

    <T> @Nullable T optional(Function<Place, T> reading) {
        return present() ? reading.apply(this) : null;
    }

    /** Requires an object with no other fields than these. */
    Place having(String... names) {
        for (String name : names()) {
            if (!List.of(names).contains(name)) {
                throw InputException.at(path, "catalog.field-unknown", name);
            }
        }
        return this;
    }

    List<String> names() {
        require(node.isObject());
        return node.properties().stream().map(Map.Entry::getKey).toList();
    }

    /** An absent list is an empty one. */
    <T> List<T> list(Function<Place, T> reading) {
        require(!present() || node.isArray());
        return IntStream.range(0, node.size())
                .mapToObj(index -> reading.apply(new Place(node.get(index), path + "/" + index)))
                .toList();
    }

    String text() {
        require(node.isTextual());
        return node.textValue();
    }

    boolean flag() {
        require(node.isBoolean());
        return node.booleanValue();
    }

    int whole(int least, int most) {
        require(node.isInt() && node.intValue() >= least && node.intValue() <= most);
        return node.intValue();
    }

    Money money() {
        require(text().matches("-?\\d{1,30}(\\.\\d{1,2})?"));
        return Money.of(new BigDecimal(text()));
    }

    BigDecimal percent() {
        require(text().matches("100|\\d{1,2}(\\.\\d{1,6})?"));
        return new BigDecimal(text());
    }

    BigDecimal figure() {
        require(text().matches("-?\\d{1,30}(\\.\\d{1,40})?"));
        return new BigDecimal(text());
    }

    LocalDate date() {
        try {
            require(text().matches("\\d{4}-\\d\\d-\\d\\d"));
            return LocalDate.parse(text());
        } catch (DateTimeParseException e) {
            throw fault();
        }
    }

    <E extends Enum<E> & Identified> E constant(Class<E> type) {
        return Identified.find(type, text()).orElseThrow(this::fault);
    }

    /** An absent flag is not set. */
    boolean isSet() {
        return present() && flag();
    }

    Localized localized() {
        having("pl", "en");
        return new Localized(get("pl").text(), get("en").text());
    }

    void require(boolean condition) {
        if (!condition) {
            throw fault();
        }
    }

    InputException fault() {
        return present()
                ? InputException.at(path, "casefile.bad-value")
                : InputException.missing("casefile.no-value").markedAt(path);
    }
}
