package pl.taryfik.calc.offer;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.tariff.DynamicPrice;
import pl.taryfik.calc.tariff.Habits;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.calc.tariff.Zone;

/**
 * What a seller charges for energy. The customer's own contract is an offer too.
 *
 * <p>Only a regulated tariff has groups and hours of its own. Any other offer at most names zones, so it is put to use
 * with {@link #soldIn}, which borrows the group and its hours from the operator.
 *
 * @param monthlyFee net złoty, in place of any fee that the seller has published; otherwise null
 * @param habits how the seller rounds
 */
public record Offer(Price price, @Nullable BigDecimal monthlyFee, Habits habits) {
    /** How the energy is priced. */
    public sealed interface Price {}

    /** A seller's tariff, as the regulator approved it. */
    public record Regulated(TariffChain tariffs) implements Price {}

    /** A margin on the market price, on the terms that the seller has published. */
    public record Published(TariffChain priceLists) implements Price {}

    /** Net złoty per kWh in each zone, with the excise inside. */
    public record Fixed(Map<Zone, BigDecimal> perKwh) implements Price {}

    /** A margin on the market price in net złoty per kWh, with the excise on top. */
    public record Indexed(BigDecimal margin, DynamicPrice limits, BigDecimal excisePerKwh) implements Price {}

    /** An offer that the catalogue has. */
    public static Offer of(TariffChain listed) {
        return new Offer(
                listed.chosen().dynamic() ? new Published(listed) : new Regulated(listed), null, listed.habits());
    }

    public Offer withFee(@Nullable BigDecimal fee) {
        return new Offer(price, fee, habits);
    }

    /**
     * The seller's half of a contract in one group.
     *
     * @param lender the tariff whose group and hours the meter follows; a published offer can do without one
     */
    public TariffChain soldIn(@Nullable Tariff lender, String group) {
        TariffChain rates;
        if (price instanceof Regulated regulated) {
            rates = regulated.tariffs();
        } else if (price instanceof Published published) {
            rates = lender == null
                    ? published.priceLists()
                    : published.priceLists().mapped(list -> OfferRates.lent(list, lender, group));
        } else {
            rates = TariffChain.of(OfferRates.agreed(price, requireNonNull(lender), group));
        }
        return (monthlyFee == null ? rates : rates.mapped(tariff -> OfferRates.withFee(tariff, monthlyFee)))
                .with(habits);
    }
}
