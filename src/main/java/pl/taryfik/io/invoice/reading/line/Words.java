package pl.taryfik.io.invoice.reading.line;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.io.catalog.Json;

/**
 * Sellers' words, from {@code invoice-words.json}. Its patterns are for text in small letters without accents or
 * punctuation, and match from the start of a word.
 */
public final class Words {
    /** How a unit is printed; {@code mega} where it counts thousands, and {@code grosz} where it is a price in grosze. */
    public record UnitName(
            Unit unit, @Nullable Boolean mega, @Nullable Boolean grosz, List<String> spellings) {
        public int shift() {
            return Boolean.TRUE.equals(mega) ? 3 : 0;
        }
    }

    /** Of the labels that fit a row's words and unit, the first names its charge. */
    public record Label(Charge charge, List<Unit> per, String words) {}

    /**
     * The file. Where an invoice has a {@code thirdZone}, its first two numbered zones are those {@code ofThree}.
     *
     * @param vatRates in percent, the usual one first
     * @param polishWords those that are still known with a Polish letter lost; a stem ends in a hyphen
     */
    public record Data(
            Map<String, String> sellers,
            Map<String, String> operators,
            List<Label> labels,
            Map<String, List<String>> zones,
            String thirdZone,
            Map<String, String> ofThree,
            List<UnitName> units,
            List<BigDecimal> vatRates,
            List<String> months,
            List<String> polishWords,
            Map<Cue, String> cues) {}

    public static final Data DATA = Json.bundled("common/invoice-words.json", Data.class);
    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();
    private static final Map<String, UnitName> UNITS = new HashMap<>();

    static {
        DATA.units().forEach(name -> name.spellings().forEach(each -> UNITS.put(Spelling.joined(each), name)));
    }

    private Words() {}

    public static Matcher matcher(String pattern, String folded) {
        return PATTERNS.computeIfAbsent(pattern, text -> Pattern.compile("(?<![a-z0-9])(?:" + text + ")"))
                .matcher(folded);
    }

    public static Matcher matcher(Cue cue, String folded) {
        return matcher(requireNonNull(DATA.cues().get(cue)), folded);
    }

    public static boolean says(String folded, Cue cue) {
        return matcher(cue, folded).find();
    }

    public static @Nullable UnitName unit(String text) {
        return UNITS.get(Spelling.joined(text));
    }

    /** The label that names a row's charge. A row with no unit, or counted in items, may have any. */
    public static Optional<Label> label(String folded, @Nullable Unit unit) {
        return DATA.labels().stream()
                .filter(label -> unit == null
                        || label.per().contains(unit)
                        || (unit == Unit.ITEM && label.per().contains(Unit.MONTH))
                        || (unit == Unit.KW && label.per().contains(Unit.KW_MONTH)))
                .filter(label -> matcher(label.words(), folded).find())
                .findFirst();
    }
}
