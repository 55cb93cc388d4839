package pl.taryfik.calc.tariff;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** What the law sets for every tariff: VAT, oldest rate first, and the calendar. */
public record Statutes(List<Vat> vat, PolishCalendar calendar) {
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
