package pl.taryfik.calc.billing;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Fraction;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.usage.Usage;

/** Charges per month, or per kW of contracted power a month. */
final class MonthlyCharge {
    private MonthlyCharge() {}

    static List<BillLine> lines(Leg leg, Unit unit, Usage usage) {
        List<BillLine> lines = new ArrayList<>();
        for (RateBook book : leg.books()) {
            for (Charge charge : book.charges(Set.of(unit))) {
                if (charge == Charge.NETWORK_FIXED && usage.sirens()) {
                    continue;
                }
                List<Run> runs = book.runs(charge, null);
                // A change of VAT splits the line, and a charge may start or end, but each month is still charged once.
                boolean rateChanges = !leg.settings().wholeMonthsAtChange()
                        && runs.size() > 1
                        && runs.stream()
                                        .map(run -> run.price().rate(null).stripTrailingZeros())
                                        .filter(rate -> rate.signum() != 0)
                                        .distinct()
                                        .count()
                                > 1;
                for (Run run : runs) {
                    if (run.price().unit() == unit) {
                        addLines(lines, leg, charge, run, rateChanges);
                    }
                }
            }
        }
        return lines;
    }

    private static void addLines(List<BillLine> lines, Leg leg, Charge charge, Run run, boolean rateChanges) {
        List<Message> steps = new ArrayList<>();
        Fraction quantity = months(leg, charge, run, rateChanges, steps);
        if (quantity.signum() == 0 || run.price().rate(null).signum() == 0) {
            return;
        }
        int meters = leg.contract().supply().meters();
        if (run.price().unit() == Unit.KW_MONTH) {
            steps.add(Message.of("bill.working.power", leg.powerKw(), quantity));
            quantity = quantity.times(leg.powerKw());
        } else if (charge.dueInFull() && meters > 1) {
            steps.add(Message.of("bill.working.meters", meters));
            quantity = quantity.times(BigDecimal.valueOf(meters));
        }
        lines.add(run.line(null, null, quantity, steps));
        Rules.LowerPower rule = run.price().tariff().rules().lowerPower();
        if (charge == Charge.NETWORK_FIXED
                && leg.lowered()
                && rule != null
                && run.price().unit() == Unit.KW_MONTH) {
            BigDecimal fixed = run.price().rate(null);
            lines.add(run.derived(
                    Charge.POWER_REDUCTION,
                    null,
                    quantity,
                    Unit.KW_MONTH,
                    fixed.multiply(rule.percent()).movePointLeft(2).stripTrailingZeros(),
                    run.price().citing(rule.clause()),
                    List.of(Message.of("bill.working.lowered", rule.percent(), fixed))));
        }
    }

    private static Fraction months(Leg leg, Charge charge, Run run, boolean rateChanges, List<Message> steps) {
        DateRange range = run.range();
        // Without a meter, a household pays the monthly fixed rate however short the connection.
        boolean inFull = charge.dueInFull()
                || (leg.contract().details().admits().unmetered() && run.price().unit() == Unit.MONTH);
        boolean starts = range.from().equals(leg.period().from()) && isEdge(leg.start(), inFull);
        boolean ends = range.to().equals(leg.period().to()) && isEdge(leg.end(), inFull);
        MonthCount count;
        String key = "bill.working.months-by-days";
        PartMonths way = leg.settings().partMonths();
        if (way == PartMonths.DAYS || (way == PartMonths.FIXED_BY_DAYS && !inFull)) {
            count = MonthCount.byDays(range);
        } else if (rateChanges) {
            count = MonthCount.byDays(new DateRange(
                    inFull && starts ? range.from().withDayOfMonth(1) : range.from(),
                    inFull && ends ? YearMonth.from(range.to()).atEndOfMonth() : range.to()));
        } else {
            Rules.PartMonth rule = run.price().tariff().rules().partMonth();
            count = MonthCount.byFirstDays(range, starts, ends, inFull, rule == null ? null : rule.divisor());
            if (rule != null && count.hasPartMonths()) {
                steps.add(Message.of("bill.working.part-month-rule", rule.clause()));
            }
            key = starts || ends ? "bill.working.months-at-edge" : "bill.working.months-by-first-days";
        }
        steps.add(0, Message.of(key, count.terms()));
        return count.months();
    }

    // An amendment does not make a month that is due in full due twice.
    private static boolean isEdge(Leg.Edge edge, boolean inFull) {
        return edge == Leg.Edge.CONTRACT || (edge == Leg.Edge.AMENDMENT && !inFull);
    }
}
