package pl.taryfik.calc.fees;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;

/**
 * The charges for taking energy illegally.
 *
 * @param singleZoneWithoutContract whether use without a contract is priced in a single-zone group only
 * @param fuseDecidesGroup whether the fuse, beside voltage and power, decides that group
 * @param jobs the fees for putting the metering right
 */
public record IllegalUseRules(
        Penalty noContract,
        Penalty proven,
        Penalty bypass,
        Penalty tampering,
        boolean singleZoneWithoutContract,
        boolean fuseDecidesGroup,
        Ceilings ceilings,
        List<Job> jobs,
        PowerSeal powerSeal) {

    /** How the energy was taken. */
    public enum Offence implements Identified {
        NO_CONTRACT,
        PROVEN,
        BYPASS,
        TAMPERING
    }

    /** The multiple of the prices and rates that is charged. */
    public record Penalty(String clause, BigDecimal multiplier) {}

    /** The fee for a broken seal on the power indicator, as a share of the monthly fixed charge. */
    public record PowerSeal(String clause, BigDecimal percent) {}

    Penalty penalty(Offence offence) {
        return switch (offence) {
            case NO_CONTRACT -> noContract;
            case PROVEN -> proven;
            case BYPASS -> bypass;
            case TAMPERING -> tampering;
        };
    }

    /** The fees for putting the metering right; {@code seal} is given where the power indicator's was broken. */
    public Fee related(List<Job.Order> orders, @Nullable GroupRates seal) {
        Fee fees = new ServiceList(null, jobs).price(orders, false);
        List<Fee.Item> items = new ArrayList<>(fees.items());
        if (seal != null) {
            BigDecimal kw = Objects.requireNonNull(seal.supply().powerKw());
            items.add(new Fee.Item(
                    Message.of("fees.illegal.seal"),
                    Message.of("fees.illegal.seal-working", powerSeal.percent(), kw, seal.fixedRate()),
                    powerSeal.clause(),
                    Money.of(kw.multiply(seal.fixedRate())
                            .multiply(powerSeal.percent())
                            .movePointLeft(2))));
        }
        return new Fee(Message.of("fees.illegal.related"), items, fees.notices(), true);
    }
}
