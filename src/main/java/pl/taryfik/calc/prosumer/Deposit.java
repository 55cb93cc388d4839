package pl.taryfik.calc.prosumer;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Habits;

/** Net-billing: export's worth pays for later energy, oldest first, and what expires is partly refunded. */
public final class Deposit {
    private final Prosumer prosumer;
    private final Habits habits;
    private final List<Lot> lots;
    private final Map<YearMonth, BigDecimal> values = new HashMap<>();

    private Deposit(Prosumer prosumer, Habits habits) {
        this.prosumer = prosumer;
        this.habits = habits;
        this.lots = new ArrayList<>(prosumer.opening());
        lots.sort(Lot.OLDEST_FIRST);
    }

    /** {@code payable} is the gross energy of each of the period's months. */
    public static Ledger settle(Prosumer prosumer, Habits habits, List<Money> payable) {
        Deposit deposit = new Deposit(prosumer, habits);
        List<Ledger.Row> rows = new ArrayList<>();
        for (int index = 0; index < payable.size(); index++) {
            rows.add(deposit.month(
                    prosumer.earnings().get(index), payable.get(index).amount()));
        }
        return new Ledger(
                prosumer,
                List.copyOf(rows),
                deposit.lots.stream()
                        .map(lot -> new Ledger.Remainder(
                                lot,
                                lot.month() == null ? null : prosumer.lastDay(lot, habits),
                                deposit.refundable(lot)))
                        .toList(),
                Map.of());
    }

    private Ledger.Row month(Earning earning, BigDecimal payable) {
        BigDecimal credited = credit(earning);
        BigDecimal used = pay(earning.month(), payable);
        BigDecimal refunded = Money.ZERO.amount();
        BigDecimal lost = Money.ZERO.amount();
        lots.removeIf(lot -> lot.left().signum() == 0);
        for (Iterator<Lot> open = lots.iterator(); open.hasNext(); ) {
            Lot lot = open.next();
            if (!prosumer.lastDay(lot, habits).isAfter(earning.days().to())) {
                BigDecimal refund = refundable(lot);
                refunded = refunded.add(refund);
                lost = lost.add(lot.left().subtract(refund));
                open.remove();
            }
        }
        BigDecimal left = Money.sum(lots, lot -> Money.of(lot.left())).amount();
        return new Ledger.Row(earning.days(), earning.kwh(), earning, credited, payable, used, refunded, lost, left);
    }

    /** A month that began on the last bill makes one lot with its earlier part. */
    private BigDecimal credit(Earning earning) {
        YearMonth month = earning.month();
        BigDecimal credited = Money.of(
                        earning.value().multiply(prosumer.law().deposit().multiplierIn(month)))
                .amount();
        Lot last = lots.isEmpty() ? null : lots.get(lots.size() - 1);
        if (last != null && month.equals(last.month())) {
            lots.set(
                    lots.size() - 1,
                    new Lot(month, null, last.left().add(credited), last.whole().add(credited)));
            values.put(month, earning.value().add(unmultiplied(month, last.whole())));
        } else {
            lots.add(new Lot(month, null, credited, credited));
            values.put(month, earning.value());
        }
        return credited;
    }

    private BigDecimal pay(YearMonth month, BigDecimal payable) {
        BigDecimal used = Money.ZERO.amount();
        for (int index = 0; index < lots.size() && used.compareTo(payable) < 0; index++) {
            Lot lot = lots.get(index);
            if (habits.creditsAtOnce() || !month.equals(lot.month())) {
                BigDecimal taken = lot.left().min(payable.subtract(used));
                lots.set(index, lot.less(taken));
                used = used.add(taken);
            }
        }
        return used;
    }

    /** The limit is a part of the month's whole value before the multiplier. */
    private BigDecimal refundable(Lot lot) {
        YearMonth month = lot.month();
        if (month == null) {
            return Money.ZERO.amount();
        }
        BigDecimal percent = prosumer.refundPercent();
        BigDecimal value = values.computeIfAbsent(month, any -> unmultiplied(month, lot.whole()));
        return Money.of(value.multiply(percent).movePointLeft(2).min(lot.left()))
                .amount();
    }

    private BigDecimal unmultiplied(YearMonth month, BigDecimal credited) {
        return Decimals.ratio(credited, prosumer.law().deposit().multiplierIn(month));
    }
}
