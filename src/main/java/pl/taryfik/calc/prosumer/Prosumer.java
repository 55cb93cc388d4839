package pl.taryfik.calc.prosumer;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Memos;
import pl.taryfik.calc.market.ProsumerLaw;
import pl.taryfik.calc.tariff.Habits;

/**
 * A customer with panels, through one period.
 *
 * @param modulesKw null where it is not stated
 * @param opening what the bank or the deposit holds at the start
 * @param earnings the export's worth by month, which no tariff changes; empty under net-metering
 */
public record Prosumer(
        Scheme scheme,
        @Nullable BigDecimal modulesKw,
        DateRange period,
        Export export,
        List<Lot> opening,
        Valuation valuation,
        List<Earning> earnings) {
    // Most keystrokes leave the export and its prices alone. Two, since the adviser tries another scheme.
    private static final Memos.Kind<Worth, List<Earning>> WORTHS = new Memos.Kind<>(2);

    private record Worth(Scheme scheme, DateRange period, Valuation valuation) {}

    public static Prosumer of(
            Scheme scheme,
            @Nullable BigDecimal modulesKw,
            DateRange period,
            Export export,
            List<Lot> opening,
            Valuation valuation) {
        return new Prosumer(
                scheme,
                modulesKw,
                period,
                export,
                opening,
                valuation,
                scheme.hasDeposit() ? earnings(scheme, export, period, valuation) : List.of());
    }

    /** Measured hours decide the worth alone, and only they take long to value. */
    private static List<Earning> earnings(Scheme scheme, Export export, DateRange period, Valuation valuation) {
        Supplier<List<Earning>> work = () -> valuation.of(scheme, export, period);
        return export.hours()
                .map(hours -> hours.memos().get(WORTHS, new Worth(scheme, period, valuation), work))
                .orElseGet(work);
    }

    /** {@code divided} is the same export in other zones, so its worth is kept. */
    public Prosumer with(Export divided, List<Lot> held) {
        return new Prosumer(scheme, modulesKw, period, divided, held, valuation, earnings);
    }

    /** With another export, valued anew. */
    public Prosumer exporting(Export other, @Nullable BigDecimal kw) {
        return new Prosumer(
                scheme,
                kw,
                period,
                other,
                opening,
                valuation,
                scheme.hasDeposit() ? valuation.of(scheme, other, period) : List.of());
    }

    public ProsumerLaw law() {
        return valuation.statutes().prosumers();
    }

    /** How much of a month's value can be refunded when its deposit expires. */
    public BigDecimal refundPercent() {
        ProsumerLaw.DepositRules rules = law().deposit();
        return scheme == Scheme.RCE ? rules.refundPercentByInterval() : rules.refundPercentMonthly();
    }

    /** The last day on which a month's export can be used. A deposit's months begin with its crediting. */
    public static LocalDate lastDay(YearMonth exported, Scheme scheme, Habits habits, ProsumerLaw law) {
        return exported.plusMonths(law.lifeMonths() - (scheme.hasDeposit() && habits.creditsAtOnce() ? 1L : 0L))
                .atEndOfMonth();
    }

    /** {@link LocalDate#MAX} for a lot without a date. */
    LocalDate lastDay(Lot lot, Habits habits) {
        return lot.month() == null ? LocalDate.MAX : lastDay(lot.month(), scheme, habits, law());
    }
}
