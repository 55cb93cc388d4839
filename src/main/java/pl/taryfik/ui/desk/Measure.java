package pl.taryfik.ui.desk;

import java.math.BigDecimal;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.text.Typed;

/** What a figure counts, with the largest value that is taken for a real one. */
enum Measure implements Identified {
    KW("kW", 10_000_000),
    AMPS("A", 100_000),
    KV("kV", 1000),
    METRES("m", 1_000_000),
    KWH("kWh", 100_000_000_000L),
    KWH_ERROR("kWh", 100_000_000_000L),
    MONEY("zł", 100_000_000_000L),
    PRICE_PER_MWH("zł/MWh", 50_000),
    PERCENT("%", 100),
    PERCENT_ERROR("%", 10_000),
    FACTOR("", 100),
    DAY_HOURS("h", 24),
    HOURS("h", 10_000),
    TIMES("×", 0),
    DAYS("", 0),
    PERIOD_DAYS("", 0);

    private static final int MOST_DECIMALS = 6;
    private static final int MOST_TIMES = 9999;

    private final String symbol;
    private final long most;

    Measure(String symbol, long most) {
        this.symbol = symbol;
        this.most = most;
    }

    String symbol() {
        return symbol;
    }

    /** A fault is marked at {@code key}. */
    BigDecimal read(String key, String text) {
        if (whole()) {
            return BigDecimal.valueOf(Typed.count(key, text, positive() ? 1 : 0, MOST_TIMES));
        }
        BigDecimal value = signed() ? Typed.number(key, text) : Typed.amount(key, text, most());
        int decimals = this == MONEY ? 2 : MOST_DECIMALS;
        if (value.abs().compareTo(most()) > 0) {
            throw InputException.at(key, "input.between", value, most().negate(), most());
        } else if (value.stripTrailingZeros().scale() > decimals) {
            throw InputException.at(key, "input.decimals", text.strip(), decimals);
        } else if (value.signum() == 0 && positive()) {
            throw InputException.at(key, "input.zero");
        }
        return value;
    }

    private BigDecimal most() {
        return BigDecimal.valueOf(most);
    }

    private boolean whole() {
        return most == 0;
    }

    private boolean signed() {
        return this == KWH_ERROR || this == PERCENT_ERROR;
    }

    private boolean positive() {
        return this == KW || this == AMPS || this == KV || this == FACTOR || this == PERIOD_DAYS;
    }
}
