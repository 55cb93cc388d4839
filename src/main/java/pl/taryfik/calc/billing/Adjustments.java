package pl.taryfik.calc.billing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.tariff.Zone;

/**
 * The business inputs of a bill; those that are null or empty turn nothing on.
 *
 * @param qualityExtraKwh energy generated for own use or passed on, which also bears the quality charge
 * @param intensityPercent an industrial customer's intensity of use
 */
public record Adjustments(
        PowerCheck power,
        ReactiveUse reactive,
        CapacityUse capacity,
        List<Loss> losses,
        @Nullable BigDecimal resaleKwh,
        @Nullable BigDecimal qualityExtraKwh,
        @Nullable BigDecimal intensityPercent,
        List<ExtraLine> extras) {

    public static final Adjustments NONE = new Adjustments(
            new PowerCheck(null, null, List.of()),
            new ReactiveUse(null, Map.of(), Map.of(), Map.of(), null, null),
            CapacityUse.NONE,
            List.of(),
            null,
            null,
            null,
            List.of());

    public Adjustments withoutExtras() {
        return new Adjustments(
                power, reactive, capacity, losses, resaleKwh, qualityExtraKwh, intensityPercent, List.of());
    }

    /**
     * How drawn power is checked.
     *
     * @param fromProfile null to follow the tariff's default for the group
     * @param exempt stretches of network failure
     */
    public record PowerCheck(
            @Nullable BigDecimal maximumKw, @Nullable Boolean fromProfile, List<Outage> exempt) {}

    /** The kinds of reactive energy that a meter counts. */
    public enum Reactive {
        INDUCTIVE,
        METERED_EXCESS,
        CAPACITIVE
    }

    /** Use in the capacity charge's hours, and its coefficient; each is null where it is not stated. */
    public record CapacityUse(
            @Nullable BigDecimal kwh, @Nullable BigDecimal coefficient) {
        public static final CapacityUse NONE = new CapacityUse(null, null);
    }

    /** Half-open epoch hours in which exceeding the contracted power is not charged. */
    public record Outage(long fromHour, long toHour) {}

    /**
     * Reactive energy in kvarh, by zone or under {@link Zone#ALL_DAY}.
     *
     * @param fromProfile null to follow the tariff's default for the group
     * @param meteredExcess the excess above tgφ₀, where the meter measures it directly
     * @param pricePerMwh a market price in place of the tariff file's
     */
    public record ReactiveUse(
            @Nullable Boolean fromProfile,
            Map<Zone, BigDecimal> inductive,
            Map<Zone, BigDecimal> capacitive,
            Map<Zone, BigDecimal> meteredExcess,
            @Nullable BigDecimal tgPhi0,
            @Nullable BigDecimal pricePerMwh) {

        boolean typed() {
            return !(inductive.isEmpty() && capacitive.isEmpty() && meteredExcess.isEmpty());
        }
    }
}
