package pl.taryfik.calc.invoice;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;

/**
 * One priced row of an invoice. Energy counts in kWh and its rate is per kWh, also where the invoice has MWh.
 *
 * @param charge {@link Charge#EXTRA} for a discount, a service or a label that is not known
 * @param zone as the invoice calls it, which need not be the tariff's name; null where it names none
 * @param quantity with any coefficient multiplied in
 * @param gross whether the rate and the amount hold VAT
 * @param besideLine 0 where the row has its quantity and rate. Where only its amount is known, this is the {@link
 *     LinePlace#ordinal} of the bill's line that it was entered beside
 */
public record PrintedRow(
        Charge charge,
        @Nullable Zone zone,
        BigDecimal quantity,
        Unit unit,
        BigDecimal rate,
        Money amount,
        @Nullable BigDecimal vatPercent,
        boolean gross,
        Set<RowFlaw> flaws,
        int besideLine) {
    private static final BigDecimal GROSZ = new BigDecimal("0.01");
    private static final BigDecimal HALF = new BigDecimal("0.5");

    public PrintedRow(
            Charge charge,
            @Nullable Zone zone,
            BigDecimal quantity,
            Unit unit,
            BigDecimal rate,
            Money amount,
            @Nullable BigDecimal vatPercent,
            boolean gross) {
        this(charge, zone, quantity, unit, rate, amount, vatPercent, gross, Set.of(), 0);
    }

    /** A row of which only the net amount is known. */
    public static PrintedRow beside(LinePlace line, Money net) {
        return new PrintedRow(
                line.charge(),
                line.zone(),
                BigDecimal.ZERO,
                Unit.ITEM,
                BigDecimal.ZERO,
                net,
                null,
                false,
                Set.of(),
                line.ordinal());
    }

    /** Whether it has a quantity and a rate. */
    public boolean isItemised() {
        return besideLine == 0;
    }

    /** The line that it was entered beside. */
    public LinePlace line() {
        return new LinePlace(charge, requireNonNullElse(zone, Zone.ALL_DAY), besideLine);
    }

    public PrintedRow flawed(Set<RowFlaw> found) {
        return new PrintedRow(
                charge, zone, quantity, unit, rate, amount, vatPercent, gross, Set.copyOf(found), besideLine);
    }

    public Money net() {
        return Money.of(Decimals.ratio(amount.amount(), withVat()));
    }

    public BigDecimal netRate() {
        return gross ? rate.divide(withVat(), perMonth() ? 2 : 4, RoundingMode.HALF_UP) : rate;
    }

    /** The parts of its name. */
    public List<Object> name() {
        return Finding.name(charge, zone);
    }

    public boolean perMonth() {
        return unit == Unit.MONTH || unit == Unit.KW_MONTH;
    }

    /** Whether this is how the invoice would print a net rate. */
    public boolean hasRate(BigDecimal net) {
        int decimals = Math.max(rate.scale(), perMonth() ? 2 : 4);
        return net.multiply(withVat()).setScale(decimals, RoundingMode.HALF_UP).compareTo(rate) == 0;
    }

    /** Whether its rate is one that a tariff has for its charge in a group, for any supply. */
    public boolean hasRateIn(Tariff tariff, Group group) {
        return tariff.rows(group).stream()
                .filter(each -> each.table().charge() == charge)
                .anyMatch(each -> each.rate().figures().stream()
                        .anyMatch(figure -> hasRate(each.table().unit().toBilled(figure))));
    }

    /** How far the true quantity may lie from the printed one: a part month is printed rounded. */
    public BigDecimal leeway() {
        return perMonth() && quantity.stripTrailingZeros().scale() > 0
                ? HALF.movePointLeft(Math.max(2, quantity.scale()))
                : BigDecimal.ZERO;
    }

    /** Whether quantity × rate gives the amount. A gross rate is itself rounded. */
    public boolean multiplies() {
        BigDecimal blur = leeway().multiply(rate.abs())
                .add(
                        gross
                                ? quantity.abs()
                                        .multiply(HALF.movePointLeft(Math.max(2, rate.scale())))
                                        .add(GROSZ)
                                : BigDecimal.ZERO);
        return quantity.multiply(rate).subtract(amount.amount()).abs().compareTo(blur.add(GROSZ)) < 0;
    }

    public PrintedRow in(@Nullable Zone other) {
        return new PrintedRow(charge, other, quantity, unit, rate, amount, vatPercent, gross, flaws, besideLine);
    }

    public PrintedRow counting(Unit other) {
        return new PrintedRow(charge, zone, quantity, other, rate, amount, vatPercent, gross, flaws, besideLine);
    }

    public PrintedRow taxed(@Nullable BigDecimal percent, boolean included) {
        return new PrintedRow(charge, zone, quantity, unit, rate, amount, percent, included, flaws, besideLine);
    }

    public PrintedRow as(Charge other) {
        return new PrintedRow(other, zone, quantity, unit, rate, amount, vatPercent, gross, flaws, besideLine);
    }

    public PrintedRow priced(BigDecimal otherQuantity, BigDecimal otherRate, Money otherAmount) {
        return new PrintedRow(
                charge, zone, otherQuantity, unit, otherRate, otherAmount, vatPercent, gross, flaws, besideLine);
    }

    private BigDecimal withVat() {
        return gross && vatPercent != null ? BigDecimal.ONE.add(vatPercent.movePointLeft(2)) : BigDecimal.ONE;
    }
}
