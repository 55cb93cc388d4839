package pl.taryfik.calc.tariff;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import pl.taryfik.calc.market.ProsumerLaw;

/** What the law sets for every tariff: VAT, oldest rate first, the calendar and prosumers' credit. */
public record Statutes(List<Vat> vat, PolishCalendar calendar, ProsumerLaw prosumers) {
    /** The rate from a day until the next one. */
    public record Vat(LocalDate from, BigDecimal percent) {}

    public BigDecimal vatOn(LocalDate day) {
        Vat found = vat.get(0);
        for (Vat rate : vat) {
            if (!rate.from().isAfter(day)) {
                found = rate;
            }
        }
        return found.percent();
    }
}
