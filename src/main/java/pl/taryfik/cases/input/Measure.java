package pl.taryfik.cases.input;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Doubt;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Slip;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.core.Usual;
import pl.taryfik.calc.tariff.UsualRates;
import pl.taryfik.text.Typed;

/** What a figure counts: the units that may follow it, the largest value taken for a real one, and its usual range. */
public enum Measure implements Identified {
    KWH("kwh wh=-3 mwh=3 gwh=6", 100_000_000_000L, null),
    KWH_ERROR("kwh wh=-3 mwh=3", 100_000_000_000L, null),
    KVARH("kvarh varh=-3 mvarh=3", 100_000_000_000L, null),
    KW("kw w=-3 mw=3", 10_000_000, Usual.of("0.01", "5000", Slip.UNPREFIXED)),
    KWP("kwp kw wp=-3 w=-3", 10_000_000, Usual.of("0.3", "50", Slip.UNPREFIXED)),
    DEGREES("° st stopni deg", 90, null),
    AMPS("a", 100_000, Usual.of("1", "4000")),
    KV("kv v=-3", 1000, Usual.of("0.2", "400", Slip.UNPREFIXED)),
    METRES("m km=3", 1_000_000, Usual.of("1", "20000")),
    MONEY("zl gr=-2", 100_000_000_000L, null),
    BALANCE("zl gr=-2", 100_000_000_000L, null),
    PRICE("zl zl/kwh gr=-2 gr/kwh=-2 groszy=-2 grosze=-2 zl/mwh=-3", 50, UsualRates.ENERGY),
    PRICE_PER_MWH("zl zl/mwh zl/kwh=3", 50_000, Usual.of("30", "2500", Slip.PER_ONE, Slip.COMMA_LOST)),
    /** It may be negative. */
    MARKET_PRICE("zl zl/mwh zl/kwh=3", 10_000, null),
    MONTHLY_FEE("zl zl/mies zl/miesiąc zl/m-c zl/mc zl/mo zl/month gr=-2", 1_000_000, UsualRates.MONTHLY),
    PERCENT("% proc", 100, Usual.of("1", "100", Slip.FRACTION)),
    PERCENT_ERROR("% proc", 10_000, Usual.of("0.5", "100", Slip.FRACTION)),
    /** As an invoice prints it, in whatever unit. */
    FIGURE("x ×", 100_000_000_000L, null),
    FACTOR("x ×", 1_000_000, null),
    DAY_HOURS("h godz", 24, null),
    HOURS("h godz", 1_000_000, null),
    COUNT("szt x ×", 10_000, null),
    TIMES("szt x × razy", 9999, null),
    DAYS("dni dzień days day d", 9999, null),
    PERIOD_DAYS("dni dzień days day d", 9999, null);

    private static final int MOST_DECIMALS = 6;

    @SuppressWarnings("ImmutableEnumChecker") // The map is unmodifiable.
    private final Map<String, Integer> units;

    private final BigDecimal most;

    @SuppressWarnings("ImmutableEnumChecker") // A record of immutable parts.
    private final @Nullable Usual usual;

    Measure(String units, long most, @Nullable Usual usual) {
        Map<String, Integer> shifts = new HashMap<>();
        for (String unit : units.split(" ", -1)) {
            String[] parts = unit.split("=", -1);
            shifts.put(parts[0], parts.length == 1 ? 0 : Integer.parseInt(parts[1]));
        }
        this.units = Map.copyOf(shifts);
        this.most = BigDecimal.valueOf(most);
        this.usual = usual;
    }

    /** A fault is marked at {@code key}. */
    public BigDecimal read(String key, String text) {
        BigDecimal value = Typed.number(key, text, units);
        int decimals = this == MONEY || this == BALANCE || this == MARKET_PRICE ? 2 : MOST_DECIMALS;
        int scale = value.stripTrailingZeros().scale();
        if (value.signum() < 0 && !signed()) {
            throw InputException.at(key, "input.negative", text.strip());
        } else if (value.abs().compareTo(most) > 0) {
            Message guess = doubt(text, usual).map(Doubt::guess).orElse(null);
            throw guess == null
                    ? InputException.tooLarge("input.too-large", text.strip(), most)
                            .markedAt(key)
                    : InputException.at(key, "input.too-large-slip", text.strip(), most, guess);
        } else if (whole() && (scale > 0 || (value.signum() == 0 && positive()))) {
            throw InputException.at(key, "input.whole-number", text.strip(), positive() ? 1 : 0, most);
        } else if (scale > decimals) {
            throw InputException.at(key, "input.decimals", text.strip(), decimals);
        }
        return value;
    }

    /** The figure, however large; empty where the text is none. */
    public Optional<BigDecimal> figure(String text) {
        try {
            return Optional.of(Typed.number("", text, units));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** The range that holds for any customer, where there is one. */
    public @Nullable Usual usual() {
        return usual;
    }

    /** Questions a figure outside the range, and one whose mark could as well be for thousands. */
    public Optional<Doubt> doubt(String text, @Nullable Usual range) {
        return figure(text).flatMap(value -> {
            BigDecimal thousands = value.movePointRight(3);
            if (Typed.mayHoldThousands(text)
                    && thousands.abs().compareTo(most) <= 0
                    && (range == null || range.contains(thousands))) {
                return Optional.of(new Doubt(
                        Message.of("doubt.mark", Spelling.tidy(text)),
                        Message.of("doubt.thousands", Doubt.amount(thousands, this)),
                        thousands));
            }
            return range == null ? Optional.empty() : range.question(value, this);
        });
    }

    private boolean whole() {
        return this == COUNT || this == TIMES || this == DAYS || this == PERIOD_DAYS;
    }

    private boolean signed() {
        return this == KWH_ERROR || this == PERCENT_ERROR || this == BALANCE || this == FIGURE || this == MARKET_PRICE;
    }

    private boolean positive() {
        return this == COUNT || this == PERIOD_DAYS;
    }

    /** Like {@link #read}, for a quantity that cannot be zero. */
    public BigDecimal readPositive(String key, String text) {
        BigDecimal value = read(key, text);
        if (value.signum() == 0) {
            throw InputException.at(key, "input.zero");
        }
        return value;
    }
}
