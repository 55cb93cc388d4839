package pl.taryfik.calc.billing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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

    /** For a period with {@code scale} times the use. The highest power stays, and one-off items are left out. */
    public Adjustments times(BigDecimal scale) {
        return new Adjustments(
                power,
                new ReactiveUse(
                        reactive.fromProfile(),
                        times(reactive.inductive(), scale),
                        times(reactive.capacitive(), scale),
                        times(reactive.meteredExcess(), scale),
                        reactive.tgPhi0(),
                        reactive.pricePerMwh()),
                new CapacityUse(times(capacity.kwh(), scale), capacity.coefficient()),
                losses.stream()
                        .map(loss -> new Loss(
                                loss.place(),
                                loss.direction(),
                                times(loss.kwh(), scale),
                                loss.percent(),
                                loss.powerPercent(),
                                loss.reactivePercent()))
                        .toList(),
                times(resaleKwh, scale),
                times(qualityExtraKwh, scale),
                intensityPercent,
                List.of());
    }

    // Rounded down, so that a part of the use never exceeds the whole.
    private static @Nullable BigDecimal times(@Nullable BigDecimal energy, BigDecimal scale) {
        return energy == null ? null : energy.multiply(scale).setScale(0, RoundingMode.DOWN);
    }

    private static Map<Zone, BigDecimal> times(Map<Zone, BigDecimal> energy, BigDecimal scale) {
        Map<Zone, BigDecimal> scaled = new TreeMap<>(energy);
        scaled.replaceAll((zone, amount) -> amount.multiply(scale).setScale(0, RoundingMode.DOWN));
        return scaled;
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
