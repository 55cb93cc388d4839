package pl.taryfik.calc.tariff;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Localized;

/**
 * A tariff's rules beyond its rate tables; one that is null is not in the document.
 *
 * @param groupChange the clause that allows one change of group in twelve months
 * @param resale the clause that divides energy between own use and resale
 * @param caution a warning for every bill
 * @param qualityOnOthers the clause that puts the quality charge on generated and passed-on energy
 */
public record Rules(
        @Nullable SizeLimit sizeLimit,
        @Nullable String groupChange,
        @Nullable PartMonth partMonth,
        @Nullable ExcessPower excessPower,
        @Nullable LowerPower lowerPower,
        @Nullable Reactive reactive,
        @Nullable Losses losses,
        @Nullable Unmetered unmetered,
        @Nullable MeterFault meterFault,
        @Nullable String resale,
        @Nullable String qualityOnOthers,
        @Nullable IndustrialRelief industrialRelief,
        @Nullable PriceCap priceCap,
        @Nullable CapacityHours capacityHours,
        @Nullable Localized caution,
        @Nullable DynamicPrice dynamicPrice) {

    public static final Rules NONE = only(null);

    public static Rules only(@Nullable DynamicPrice dynamicPrice) {
        return new Rules(
                null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, dynamicPrice);
    }

    /**
     * The most that a household pays for a kWh before excise, as one seller applies it.
     *
     * @param byAverage whether a month whose average price is under the cap keeps the tariff's prices
     * @param everyZone whether a capped month has the cap's price in the cheaper zones too
     */
    public record PriceCap(
            BigDecimal price,
            boolean byAverage,
            boolean everyZone,
            @Nullable Trust trust) {}

    /**
     * The capacity charge per kWh: on use in these hours of working days, by the day's coefficient.
     *
     * @param monthlyUpToKw low-voltage sites up to this power pay by the month instead, as households do
     */
    public record CapacityHours(HourRange hours, BigDecimal monthlyUpToKw, List<Coefficient> coefficients) {}

    /** Holds on a day whose mean use in the capacity hours is under this many times that in the others. */
    public record Coefficient(BigDecimal ratioBelow, BigDecimal value) {}

    /** The most that a small customer may have; the fuse counts on low voltage only. */
    public record SizeLimit(
            String clause, BigDecimal powerKw, @Nullable BigDecimal fuseAmps) {}

    /** How a contract's first and last months are charged; without a divisor, by that month's length. */
    public record PartMonth(String clause, @Nullable Integer divisor) {}

    /**
     * The charge for exceeding contracted power: {@code multiplier} × the fixed rate × the excesses.
     *
     * @param largest how many of a month's hourly excesses count; null for all
     * @param maximumCounts how many times a single maximum reading counts
     * @param groups those checked by default; empty for all
     * @param othersFromKw the contracted power from which the other groups are checked too
     * @param exemption the clause that waives the charge during a network failure
     */
    public record ExcessPower(
            String clause,
            BigDecimal multiplier,
            @Nullable Integer largest,
            int maximumCounts,
            List<String> groups,
            @Nullable BigDecimal othersFromKw,
            @Nullable String exemption) {
        public boolean checks(String group, @Nullable BigDecimal powerKw) {
            return groups.isEmpty()
                    || groups.contains(group)
                    || (othersFromKw != null && powerKw != null && powerKw.compareTo(othersFromKw) >= 0);
        }
    }

    /** The surcharge on the fixed rate after contracted power is lowered. */
    public record LowerPower(String clause, BigDecimal percent) {}

    /**
     * The charge for reactive energy: {@code multiplier} × a price.
     *
     * @param byVoltage multipliers that hold in place of the general one
     * @param pricePerMwh null where the variable network rate is the price, or the user gives it
     * @param marketPriced whether the price is one that the user must give
     * @param groups those charged by default when a profile has reactive series
     */
    public record Reactive(
            String clause,
            String wholeClause,
            String capacitiveClause,
            BigDecimal multiplier,
            Map<Voltage, BigDecimal> byVoltage,
            boolean marketPriced,
            @Nullable BigDecimal pricePerMwh,
            @Nullable Trust priceTrust,
            BigDecimal tgPhi0,
            BigDecimal lowestTgPhi0,
            List<String> groups) {

        public boolean atMarketPrice() {
            return marketPriced || pricePerMwh != null;
        }

        public BigDecimal multiplierFor(Group group) {
            return byVoltage.getOrDefault(requireNonNullElse(group.admits().voltage(), Voltage.LOW), multiplier);
        }
    }

    /** Transformer and line losses, with the percentages that hold where the contract names none. */
    public record Losses(
            String transformerClause,
            String lineClause,
            @Nullable BigDecimal energyPercent,
            @Nullable BigDecimal powerPercent,
            @Nullable BigDecimal reactivePercent) {}

    /** Billing without a meter; sirens and cathodic stations have rules of their own where the figures are given. */
    public record Unmetered(
            String clause,
            @Nullable BigDecimal sirenKwhMonthly,
            @Nullable BigDecimal lowestCathodicFactor) {}

    /** What replaces zone readings when a meter has failed. */
    public record MeterFault(
            String proportionsClause, @Nullable String fallbackClause) {}

    /** The share of an industrial customer's energy that bears the renewables charge. */
    public record IndustrialRelief(String clause, List<ReliefBand> bands) {}

    /** The share that is charged at some intensity of use, both in percent. */
    public record ReliefBand(Band intensity, BigDecimal percent) {}
}
