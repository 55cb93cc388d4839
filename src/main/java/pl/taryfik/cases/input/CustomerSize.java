package pl.taryfik.cases.input;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Slip;
import pl.taryfik.calc.core.Usual;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Voltage;

/** How much a kind of customer usually draws in so many days. The ranges are wide: they are to catch a factor of 100 or 1000. */
public record CustomerSize(
        boolean household, Usual power, @Nullable BigDecimal contractedKw, int days) {
    private static final Slip[] SLIPS = {Slip.MEGA, Slip.UNPREFIXED, Slip.COMMA_LOST};
    private static final Usual SMALL = Usual.of("0.01", "100", Slip.UNPREFIXED);
    private static final Usual LOW_VOLTAGE = Usual.of("1", "3000", Slip.UNPREFIXED, Slip.MEGA);
    private static final Usual MEDIUM_VOLTAGE = Usual.of("5", "50000", Slip.UNPREFIXED, Slip.MEGA);
    private static final Usual HIGH_VOLTAGE = Usual.of("100", "1000000", Slip.UNPREFIXED, Slip.MEGA);
    private static final int LEAST_KWH_A_YEAR = 12;

    // Room for a heat pump and a car: a cold day, and a winter's surplus over the rest of the year.
    private static final int HOUSEHOLD_DAY_KWH = 300;
    private static final int HOUSEHOLD_WINTER_KWH = 15_000;
    private static final int HOUSEHOLD_MEAN_DAY_KWH = 125;

    public static final CustomerSize HOUSEHOLD = new CustomerSize(true, SMALL, null, 365);

    public static CustomerSize of(Group.Admission admits, @Nullable BigDecimal contractedKw, int days) {
        Usual power = switch (requireNonNullElse(admits.voltage(), Voltage.LOW)) {
            case HIGH -> HIGH_VOLTAGE;
            case MEDIUM -> admits.size() == Group.Size.SMALL ? SMALL : MEDIUM_VOLTAGE;
            case LOW -> admits.size() == Group.Size.LARGE ? LOW_VOLTAGE : SMALL;
        };
        boolean credible = contractedKw != null && contractedKw.signum() > 0 && power.contains(contractedKw);
        return new CustomerSize(admits.household(), power, credible ? contractedKw : null, days);
    }

    public CustomerSize over(int otherDays) {
        return new CustomerSize(household, power, contractedKw, otherDays);
    }

    public Usual yearly() {
        return over(365).use();
    }

    /** The most that is drawn at once, in kW. */
    public Usual peak() {
        return contractedKw == null || household
                ? power
                : new Usual(power.least(), contractedKw.multiply(BigDecimal.valueOf(5)), power.slips());
    }

    public Usual use() {
        BigDecimal most = household
                ? BigDecimal.valueOf(Math.min(
                        (long) HOUSEHOLD_DAY_KWH * days, HOUSEHOLD_WINTER_KWH + (long) HOUSEHOLD_MEAN_DAY_KWH * days))
                : requireNonNullElse(contractedKw, power.most()).multiply(BigDecimal.valueOf(36L * days));
        return new Usual(Decimals.share(BigDecimal.valueOf(LEAST_KWH_A_YEAR), days, 365), most, List.of(SLIPS));
    }

    /** A part of the use, such as one zone's, may be as small as it likes. */
    public Usual part() {
        return new Usual(BigDecimal.ZERO, use().most(), List.of(SLIPS));
    }
}
