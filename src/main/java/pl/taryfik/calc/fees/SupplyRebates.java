package pl.taryfik.calc.fees;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Voltage;
import pl.taryfik.calc.tariff.Zone;

/**
 * The rebates for voltage out of limits and for energy not delivered.
 *
 * @param limitPercent the deviation at which the day's whole energy is given back
 * @param estimateClause says how a day's energy is found where the meter cannot tell it
 * @param higherVoltageMultiplier takes the place of {@code outageMultiplier} above 1 kV
 */
public record SupplyRebates(
        String voltageClause,
        BigDecimal limitPercent,
        BigDecimal hourly,
        @Nullable String estimateClause,
        String outageClause,
        BigDecimal outageMultiplier,
        @Nullable BigDecimal higherVoltageMultiplier,
        @Nullable Localized note) {
    private static final BigDecimal DAY_HOURS = BigDecimal.valueOf(24);

    /** A zone's energy and its price per kWh. */
    public record Energy(Zone zone, BigDecimal kwh, BigDecimal price) {
        /** The part of a day's energy that falls on some hours. */
        public Energy during(BigDecimal hours) {
            return new Energy(zone, Decimals.ratio(kwh.multiply(hours), DAY_HOURS), price);
        }

        private BigDecimal shownKwh() {
            return Decimals.trimmed(kwh, 4);
        }
    }

    /** Whether the hours of the deviation are paid for too. */
    public boolean severe(BigDecimal deviationPercent) {
        return deviationPercent.compareTo(limitPercent) > 0;
    }

    /** One day's rebate; the deviation is what lies beyond the permitted limit. */
    public Fee voltage(BigDecimal deviationPercent, List<Energy> day, BigDecimal hours) {
        boolean severe = severe(deviationPercent);
        BigDecimal part = severe
                ? BigDecimal.ONE
                : Decimals.ratio(deviationPercent, limitPercent).pow(2);
        List<Fee.Item> items = new ArrayList<>();
        for (Energy energy : day) {
            items.add(item(
                    energy,
                    part,
                    severe
                            ? Message.of("fees.rebate.whole", energy.shownKwh(), energy.price())
                            : Message.of(
                                    "fees.rebate.squared",
                                    deviationPercent,
                                    limitPercent,
                                    energy.shownKwh(),
                                    energy.price()),
                    voltageClause));
        }
        if (severe) {
            items.add(new Fee.Item(
                    Message.of("fees.rebate.hours", limitPercent),
                    Message.of("fees.job.hours", hours, Money.of(hourly)),
                    voltageClause,
                    Money.of(hours.multiply(hourly).negate())));
        }
        return new Fee(Message.of("fees.rebate.voltage"), items, Fee.remark(note), true);
    }

    public Fee outage(List<Energy> undelivered, Voltage voltage) {
        BigDecimal multiplier = voltage == Voltage.LOW
                ? outageMultiplier
                : requireNonNullElse(higherVoltageMultiplier, outageMultiplier);
        List<Fee.Item> items = undelivered.stream()
                .map(energy -> item(
                        energy,
                        multiplier,
                        Message.of("fees.multiple", multiplier, energy.shownKwh(), Unit.KWH, energy.price()),
                        outageClause))
                .toList();
        return new Fee(Message.of("fees.rebate.outage"), items, Fee.remark(note), true);
    }

    private static Fee.Item item(Energy energy, BigDecimal factor, Message working, String clause) {
        return new Fee.Item(
                ChargeLabels.of(Charge.ENERGY, energy.zone()),
                working,
                clause,
                Money.of(factor.multiply(energy.kwh()).multiply(energy.price()).negate()));
    }
}
