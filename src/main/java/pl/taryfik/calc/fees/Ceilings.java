package pl.taryfik.calc.fees;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;

/**
 * The most energy that may be charged where the true amount is not known, in kWh.
 *
 * @param threePhaseAmps the rated current up to which a direct meter has the flat ceiling
 * @param indirectFactor per kV; null where the tariff does not know indirect metering
 */
public record Ceilings(
        BigDecimal perFuseAmp,
        BigDecimal leastFuseAmps,
        BigDecimal onePhase,
        BigDecimal threePhase,
        BigDecimal threePhaseAmps,
        BigDecimal perMeterAmp,
        @Nullable BigDecimal indirectFactor) {

    /** One ceiling and how it comes about. */
    public record Ceiling(BigDecimal kwh, Message working) {}

    /** Where there was no fuse, {@code amps} is the one that should have been there, and has a floor. */
    public Ceiling byFuse(int phases, BigDecimal amps, boolean fuseMissing) {
        BigDecimal counted = fuseMissing ? amps.max(leastFuseAmps) : amps;
        return new Ceiling(
                counted.multiply(perFuseAmp).multiply(BigDecimal.valueOf(phases)),
                Message.of("fees.ceiling.fuse", phases, counted, perFuseAmp));
    }

    public Ceiling onePhaseMeter() {
        return new Ceiling(onePhase, Message.of("fees.ceiling.one-phase"));
    }

    public Ceiling directMeter(BigDecimal ratedAmps) {
        return ratedAmps.compareTo(threePhaseAmps) <= 0
                ? new Ceiling(threePhase, Message.of("fees.ceiling.three-phase", threePhaseAmps))
                : byCurrent(ratedAmps);
    }

    /** A large direct meter's rated current, or a current transformer's primary one. */
    public Ceiling byCurrent(BigDecimal amps) {
        return new Ceiling(amps.multiply(perMeterAmp), Message.of("fees.ceiling.current", amps, perMeterAmp));
    }

    public Ceiling indirectMeter(BigDecimal kv, BigDecimal transformerAmps, BigDecimal loadAmps) {
        BigDecimal factor = Objects.requireNonNull(indirectFactor);
        BigDecimal amps = transformerAmps.min(loadAmps);
        return new Ceiling(
                Decimals.trimmed(factor.multiply(kv).multiply(amps).multiply(perMeterAmp), 6),
                Message.of("fees.ceiling.indirect", factor, kv, amps, perMeterAmp));
    }
}
