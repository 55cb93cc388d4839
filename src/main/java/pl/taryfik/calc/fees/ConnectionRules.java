package pl.taryfik.calc.fees;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Band;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Voltage;

/**
 * A tariff's connection groups and fees.
 *
 * @param keptClause prices a temporary connection that stays as the final one
 * @param sharedRebuildClause divides the outlay on a rebuilding between the old power and the new
 */
public record ConnectionRules(
        Rules.SizeLimit sizeLimit,
        List<Tier> groups,
        @Nullable Length length,
        @Nullable Length chargingLength,
        @Nullable String keptClause,
        String increaseClause,
        String rebuildClause,
        @Nullable String sharedRebuildClause,
        String reserveClause,
        @Nullable String sourceClause,
        List<Reduction> reductions) {

    /** How long a connection is meant to last. */
    public enum Lifetime implements Identified {
        PERMANENT,
        TEMPORARY,
        EXISTING_NETWORK
    }

    /** How the connection is laid. */
    public enum Wiring implements Identified {
        CABLE,
        OVERHEAD
    }

    /** What is connected, where it is not a consumer. */
    public enum Plant implements Identified {
        RENEWABLE,
        COGENERATION,
        MICRO,
        STORAGE,
        OTHER
    }

    /**
     * A connection group; with neither rates nor a share of the outlay, its fee is agreed in the contract.
     *
     * @param charging whether it is for public charging stations only
     * @param increaseClause takes its share of the outlay on more power
     * @param rebuildMoreClause adds that share to the outlay on a rebuilding up to the old power
     */
    public record Tier(
            String id,
            String clause,
            Lifetime term,
            @Nullable Voltage voltage,
            Group.@Nullable Size size,
            Map<Wiring, BigDecimal> perKw,
            @Nullable BigDecimal outlayPercent,
            boolean lengthCharged,
            boolean charging,
            @Nullable String increaseClause,
            @Nullable String rebuildMoreClause) {}

    /** The fee for each metre beyond those that the rate covers. */
    public record Length(
            String clause,
            BigDecimal freeMetres,
            BigDecimal perMetre,
            @Nullable BigDecimal overheadPerMetre) {
        BigDecimal rate(Wiring wiring) {
            return wiring == Wiring.OVERHEAD ? requireNonNullElse(overheadPerMetre, perMetre) : perMetre;
        }
    }

    /** The share of the outlay that a kind of source pays while it keeps within the limits. */
    public record Reduction(
            Plant source,
            BigDecimal percent,
            @Nullable Band powerKw,
            @Nullable BigDecimal leastEfficiency,
            @Nullable String clause) {}

    /** The groups open on one voltage differ by size alone. */
    public Tier tier(
            Lifetime term, Voltage voltage, boolean charging, @Nullable BigDecimal kw, @Nullable BigDecimal fuseAmps) {
        boolean large = (kw != null && kw.compareTo(sizeLimit.powerKw()) > 0)
                || (fuseAmps != null && sizeLimit.fuseAmps() != null && fuseAmps.compareTo(sizeLimit.fuseAmps()) > 0);
        return groups.stream()
                .filter(tier -> tier.charging() == charging)
                .filter(tier -> tier.term() == term && (tier.voltage() == null || tier.voltage() == voltage))
                .filter(tier -> tier.size() == null || (tier.size() == Group.Size.LARGE) == large)
                .findFirst()
                .orElseThrow(() -> InputException.unsupported("input.no-such-rule", voltage));
    }

    public Optional<Reduction> reduction(Plant source) {
        return reductions.stream()
                .filter(reduction -> reduction.source() == source)
                .findFirst();
    }
}
