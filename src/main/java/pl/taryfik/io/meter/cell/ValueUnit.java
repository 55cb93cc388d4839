package pl.taryfik.io.meter.cell;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Spelling;

/** The unit of a file's values: energy, or the mean power of an interval. */
public enum ValueUnit implements Identified {
    KWH(0, false),
    WH(-3, false),
    MWH(3, false),
    KW(0, true),
    W(-3, true);

    // A lone W needs its brackets, since "w" is a Polish word.
    private static final Pattern STATED = Pattern.compile(
            "(?<!\\p{L})((?:[km][\\h_-]?)?w[\\h_-]?h|k[\\h_-]?w)(?!\\p{L})|[\\[(](w)[\\])]", Pattern.CASE_INSENSITIVE);

    private final int exponent;
    private final boolean power;

    ValueUnit(int exponent, boolean power) {
        this.exponent = exponent;
        this.power = power;
    }

    /** Reactive units count as their active twins. */
    public static Optional<ValueUnit> statedIn(String name) {
        Matcher match = STATED.matcher(name.replaceAll("(?i)var", "W"));
        return match.find()
                ? Identified.find(ValueUnit.class, Spelling.joined(match.group(match.group(1) == null ? 2 : 1)))
                : Optional.empty();
    }

    /** The power of ten that turns a value into kWh or kW. */
    int exponent() {
        return exponent;
    }

    public boolean power() {
        return power;
    }
}
