package pl.taryfik.calc.billing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Fraction;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;

/** An unbroken stretch of days with one rate and one VAT rate: what one line covers. */
record Run(DateRange range, Price price, BigDecimal vatPercent) {
    /** Continued at an equal price. A provisional one takes over, so that the line does not hide it. */
    Run through(LocalDate last, Price later) {
        Trust trust = later.citation().trust();
        boolean weaker = trust.provisional() && trust.compareTo(price.citation().trust()) > 0;
        return new Run(new DateRange(range.from(), last), weaker ? later : price, vatPercent);
    }

    /** A line at the run's own rate, explained by {@code steps} and by what picked the rate. */
    BillLine line(@Nullable Zone zone, @Nullable Message variant, Fraction quantity, List<Message> steps) {
        List<Message> working = new ArrayList<>(steps);
        working.addAll(price.working(zone));
        return new BillLine(
                price.row().table().charge(),
                zone,
                variant,
                range,
                quantity,
                price.unit(),
                price.rate(zone),
                vatPercent,
                price.citation(),
                List.copyOf(working));
    }

    /** A line of a rule that derives its rate from the run's. */
    BillLine derived(
            Charge charge,
            @Nullable Zone zone,
            Fraction quantity,
            Unit unit,
            BigDecimal rate,
            Citation citation,
            List<Message> working) {
        return new BillLine(
                charge, zone, null, range, quantity, unit, rate, vatPercent, citation, List.copyOf(working));
    }
}
