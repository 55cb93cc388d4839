package pl.taryfik.calc.comparison;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.Optional;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Charge;

/**
 * The month in which a dynamic price was highest.
 *
 * @param rate złoty per kWh, and {@code energy} what the month's kWh cost at it; both with excise and VAT
 */
public record DearestMonth(YearMonth month, BigDecimal rate, Money energy) {

    /** Empty for a fixed price, and where no energy is billed. */
    public static Optional<DearestMonth> of(Bill bill) {
        return bill.lines().stream()
                .filter(line -> bill.contract().dynamic()
                        && line.charge() == Charge.ENERGY
                        && line.quantity().signum() > 0)
                .map(line -> new DearestMonth(
                        YearMonth.from(line.period().from()),
                        line.rate()
                                .multiply(Decimals.HUNDRED.add(line.vatPercent()))
                                .movePointLeft(2)
                                .setScale(4, RoundingMode.HALF_UP),
                        line.net().plus(line.net().percent(line.vatPercent()))))
                .max(Comparator.comparing(DearestMonth::rate));
    }

    public Message describe() {
        return Message.of("dynamic.dearest", month, rate.setScale(2, RoundingMode.HALF_UP), energy);
    }
}
