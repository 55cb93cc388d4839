package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Fraction;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.Usage;

/** The charge for drawing more than the contracted power. */
final class ExcessPowerCharge {
    private final List<Leg> legs;
    private final Adjustments.PowerCheck check;
    private final BigDecimal lossFactor;
    private final List<BillLine> lines = new ArrayList<>();
    private final List<Bill.Excess> charged = new ArrayList<>();

    ExcessPowerCharge(List<Leg> legs, Usage usage, Adjustments.PowerCheck check, BigDecimal lossFactor) {
        this.legs = legs;
        this.check = check;
        this.lossFactor = lossFactor;
        Leg last = legs.get(legs.size() - 1);
        Optional<Rules.ExcessPower> rule = last.contract()
                .networkRule(Rules::excessPower)
                .filter(any -> !fixedRuns(last).isEmpty());
        if (rule.isEmpty() || lossFactor.signum() == 0) {
            return;
        }
        if (check.maximumKw() != null) {
            fromMaximum(last, check.maximumKw(), rule.get());
        } else if (requireNonNullElse(
                check.fromProfile(),
                rule.get()
                        .checks(
                                last.contract().group(),
                                last.contract().supply().powerKw()))) {
            usage.intervals().ifPresent(data -> fromProfile(data.consumption(), rule.get()));
        }
    }

    List<BillLine> lines() {
        return lines;
    }

    List<Bill.Excess> charged() {
        return List.copyOf(charged);
    }

    private static List<Run> fixedRuns(Leg leg) {
        return leg.runs(Charge.NETWORK_FIXED, null).stream()
                .filter(run -> run.price().unit() == Unit.KW_MONTH)
                .toList();
    }

    /** A maximum has no date, so it is set against the power and rate with which the period closes. */
    private void fromMaximum(Leg leg, BigDecimal reading, Rules.ExcessPower rule) {
        BigDecimal maximum = reading.multiply(lossFactor);
        BigDecimal excess = maximum.subtract(leg.powerKw());
        if (excess.signum() > 0) {
            List<Run> runs = fixedRuns(leg);
            add(
                    runs.get(runs.size() - 1),
                    rule,
                    excess.multiply(BigDecimal.valueOf(rule.maximumCounts())),
                    Message.of("bill.working.excess-maximum", maximum, leg.powerKw(), excess, rule.maximumCounts()));
        }
    }

    private void fromProfile(LoadProfile profile, Rules.ExcessPower rule) {
        DateRange period = new DateRange(
                legs.get(0).period().from(), legs.get(legs.size() - 1).period().to());
        for (DateRange month : period.byMonth()) {
            List<Bill.Excess> excesses = new ArrayList<>();
            for (Leg leg : legs) {
                if (leg.contract().supply().powerKw() != null) {
                    month.overlap(leg.period()).ifPresent(days -> collect(profile, days, leg.powerKw(), excesses));
                }
            }
            excesses.stream()
                    .sorted(Comparator.comparing(Bill.Excess::kw).reversed())
                    .limit(requireNonNullElse(rule.largest(), Integer.MAX_VALUE))
                    .sorted(Comparator.comparingLong(Bill.Excess::epochHour))
                    .forEach(charged::add);
        }
        for (Leg leg : legs) {
            for (Run run : fixedRuns(leg)) {
                long from = run.range().startHour();
                long to = run.range().endHour();
                List<BigDecimal> kw = charged.stream()
                        .filter(excess -> excess.epochHour() >= from && excess.epochHour() < to)
                        .map(Bill.Excess::kw)
                        .toList();
                if (!kw.isEmpty()) {
                    Message which = rule.largest() == null
                            ? Message.of("bill.working.excess-all")
                            : Message.of("bill.working.excess-largest", rule.largest());
                    add(
                            run,
                            rule,
                            Decimals.sum(kw),
                            Message.of(
                                    "bill.working.excess-profile",
                                    kw.size(),
                                    leg.powerKw(),
                                    Collections.max(kw),
                                    which));
                }
            }
        }
    }

    private void collect(LoadProfile profile, DateRange days, BigDecimal contractedKw, List<Bill.Excess> excesses) {
        long limit = Decimals.ratio(contractedKw, lossFactor)
                .movePointRight(LoadProfile.SCALE)
                .longValue();
        long end = days.endHour();
        for (long hour = days.startHour(); hour < end; hour++) {
            long peak = profile.peakPower(hour);
            if (peak > limit && !exempt(hour)) {
                excesses.add(new Bill.Excess(
                        hour,
                        Decimals.trimmed(
                                LoadProfile.toKwh(peak).multiply(lossFactor).subtract(contractedKw), 10)));
            }
        }
    }

    private boolean exempt(long hour) {
        return check.exempt().stream().anyMatch(outage -> hour >= outage.fromHour() && hour < outage.toHour());
    }

    private void add(Run run, Rules.ExcessPower rule, BigDecimal kw, Message step) {
        BigDecimal fixed = run.price().rate(null);
        List<Message> working =
                new ArrayList<>(List.of(step, Message.of("bill.working.excess-rate", rule.multiplier(), fixed)));
        if (!check.exempt().isEmpty() && rule.exemption() != null) {
            working.add(Message.of("bill.working.excess-exempt", rule.exemption()));
        }
        lines.add(run.derived(
                Charge.POWER_EXCESS,
                null,
                Fraction.of(kw),
                Unit.KW,
                fixed.multiply(rule.multiplier()),
                run.price().citing(rule.clause()),
                working));
    }
}
