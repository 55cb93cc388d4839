package pl.taryfik.calc.fees;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Subject;

/** Published figures that tariffs only cite: the average wage and the competitive-market price of energy. */
public record Indicators(List<Wage> wages, List<MarketPrice> marketPrices) {
    /** A year's average monthly wage. */
    public record Wage(int year, BigDecimal amount) {}

    /** A year's average price, and the days on which it is the one last published. */
    public record MarketPrice(int year, LocalDate from, LocalDate to, BigDecimal perMwh) {}

    /** A price per kWh and the days that it holds for. */
    public record Priced(DateRange days, BigDecimal perKwh, Notice origin) {}

    public BigDecimal wage(int year) {
        return wages.stream()
                .filter(wage -> wage.year() == year)
                .findFirst()
                .orElseThrow()
                .amount();
    }

    public boolean hasMarketPrice(LocalDate day) {
        return marketPrices.stream().anyMatch(price -> !day.isBefore(price.from()) && !day.isAfter(price.to()));
    }

    /** The market prices through a period, or the user's own for all of it. */
    public List<Priced> marketPrices(DateRange period, @Nullable BigDecimal ownPerMwh) {
        if (ownPerMwh != null) {
            return List.of(new Priced(period, ownPerMwh.movePointLeft(3), Notice.info("fees.market.own", ownPerMwh)));
        }
        List<Priced> prices = new ArrayList<>();
        for (MarketPrice price : marketPrices) {
            period.overlap(new DateRange(price.from(), price.to()))
                    .ifPresent(days -> prices.add(new Priced(
                            days,
                            price.perMwh().movePointLeft(3),
                            Notice.warning("fees.market.published", price.perMwh(), String.valueOf(price.year())))));
        }
        if (prices.stream().mapToInt(price -> price.days().days()).sum() != period.days()) {
            throw InputException.unsupported("fees.market.unknown", period).about(Subject.FEE_MARKET_PRICE);
        }
        return prices;
    }
}
