package pl.taryfik.calc.billing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.usage.LoadProfile;

/**
 * The conventions by which a bill is reckoned.
 *
 * @param byDays whether every monthly charge is prorated by days
 * @param ratesOn one day whose rates price the whole period
 * @param vatPercent a rate in place of the statutory one
 * @param only the single half to bill, where a contract with both is compared on one
 */
public record Settings(
        boolean byDays,
        boolean keepFractions,
        boolean vatPerLine,
        @Nullable LocalDate ratesOn,
        @Nullable BigDecimal vatPercent,
        @Nullable Scope only) {

    public static final Settings DEFAULT = new Settings(false, false, false, null, null, null);

    /** Comparisons prorate, so that a week's profile bears a week's fixed charges. */
    public Settings forComparison(@Nullable LocalDate day, @Nullable Scope half) {
        return new Settings(true, keepFractions, vatPerLine, day, vatPercent, half);
    }

    public Settings withFractions() {
        return new Settings(byDays, true, vatPerLine, ratesOn, vatPercent, only);
    }

    BigDecimal round(BigDecimal kwh) {
        return keepFractions ? Decimals.trimmed(kwh, LoadProfile.SCALE) : kwh.setScale(0, RoundingMode.HALF_UP);
    }
}
