package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.dynamic.Market;
import pl.taryfik.calc.tariff.Habits;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.usage.LoadProfile;

/**
 * The conventions by which a bill is reckoned.
 *
 * @param wholeMonthsAtChange whether a month stays whole, at the rate of its first day, when a monthly rate changes
 * @param vatPerLine null, as {@code leviesByZone}, to follow the seller's habit
 * @param ratesOn one day whose rates price the whole period
 * @param vatPercent a rate in place of the statutory one
 * @param only the single half to bill, where a contract with both is compared on one
 */
public record Settings(
        PartMonths partMonths,
        boolean wholeMonthsAtChange,
        boolean keepFractions,
        @Nullable Boolean vatPerLine,
        @Nullable Boolean leviesByZone,
        @Nullable LocalDate ratesOn,
        @Nullable BigDecimal vatPercent,
        @Nullable Scope only,
        Market market) {

    public static final Settings DEFAULT =
            new Settings(PartMonths.WHOLE, false, false, null, null, null, null, null, Market.NONE);

    public Settings with(Market other) {
        return new Settings(
                partMonths,
                wholeMonthsAtChange,
                keepFractions,
                vatPerLine,
                leviesByZone,
                ratesOn,
                vatPercent,
                only,
                other);
    }

    /** Comparisons prorate, so that a week's profile bears a week's fixed charges. */
    public Settings forComparison(@Nullable LocalDate day, @Nullable Scope half) {
        return new Settings(
                PartMonths.DAYS, false, keepFractions, vatPerLine, leviesByZone, day, vatPercent, half, market);
    }

    public Settings withFractions() {
        return new Settings(
                partMonths, wholeMonthsAtChange, true, vatPerLine, leviesByZone, ratesOn, vatPercent, only, market);
    }

    /** The habits of a contract's seller, as far as these settings leave them. */
    public Habits habits(Contract contract) {
        Habits usual = contract.sale() == null ? Habits.PLAIN : contract.sale().habits();
        return new Habits(
                requireNonNullElse(leviesByZone, usual.leviesByZone()),
                requireNonNullElse(vatPerLine, usual.vatPerLine()),
                usual.exciseOnRawImport(),
                usual.creditsAtOnce());
    }

    BigDecimal round(BigDecimal kwh) {
        return keepFractions ? Decimals.trimmed(kwh, LoadProfile.SCALE) : kwh.setScale(0, RoundingMode.HALF_UP);
    }
}
