package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Adjustments.Reactive;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Fraction;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.RateUnit;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.Usage;
import pl.taryfik.calc.usage.ZoneEnergy;

/** The charges for inductive energy above tgφ₀ or without active use, and for capacitive energy. */
final class ReactiveCharge {

    /** The energy of some days that are reckoned together, and the days of them that one line covers. */
    private record Reckoning(BigDecimal kwh, BigDecimal kvarh, int daysOnLine, int days) {
        BigDecimal onLine(BigDecimal quantity) {
            return Decimals.share(quantity, daysOnLine, days);
        }
    }

    private final Leg leg;
    private final Adjustments.ReactiveUse use;
    private final Rules.Reactive rule;
    private final BigDecimal lossFactor;
    private final BigDecimal tgPhi0;
    private final List<BillLine> lines = new ArrayList<>();

    private ReactiveCharge(Leg leg, Adjustments.ReactiveUse use, Rules.Reactive rule, BigDecimal lossFactor) {
        this.leg = leg;
        this.use = use;
        this.rule = rule;
        this.lossFactor = lossFactor;
        this.tgPhi0 = requireNonNullElse(use.tgPhi0(), rule.tgPhi0());
        if (tgPhi0.compareTo(rule.lowestTgPhi0()) < 0 || tgPhi0.compareTo(rule.tgPhi0()) > 0) {
            throw InputException.of("input.tg-phi0", tgPhi0, rule.lowestTgPhi0(), rule.tgPhi0())
                    .about(Subject.TG_PHI0);
        }
    }

    static List<BillLine> lines(Leg leg, Usage usage, Adjustments.ReactiveUse use, BigDecimal lossFactor) {
        Rules.Reactive rule = leg.contract().networkRule(Rules::reactive).orElse(null);
        if (rule == null) {
            return List.of();
        }
        ReactiveCharge charge = new ReactiveCharge(leg, use, rule, lossFactor);
        if (use.typed()) {
            charge.fromReadings(Reactive.INDUCTIVE, use.inductive());
            charge.fromReadings(Reactive.METERED_EXCESS, use.meteredExcess());
            charge.fromReadings(Reactive.CAPACITIVE, use.capacitive());
        } else if (requireNonNullElse(
                use.fromProfile(), rule.groups().contains(leg.contract().group()))) {
            usage.intervals().ifPresent(data -> {
                charge.fromProfile(Reactive.INDUCTIVE, data.inductive());
                charge.fromProfile(Reactive.CAPACITIVE, data.capacitive());
            });
        }
        return charge.lines;
    }

    private void fromReadings(Reactive kind, Map<Zone, BigDecimal> readings) {
        new TreeMap<>(readings).forEach((zone, kvarh) -> {
            boolean allDay = zone.equals(Zone.ALL_DAY) && !leg.zones().contains(zone);

            if (!allDay && !leg.zones().contains(zone)) {
                throw InputException.of("input.reactive-zone", zone, leg.zones(), kind)
                        .about(Subject.REACTIVE_ENERGY, kind, zone);
            }
            if ((allDay && readings.size() > 1)
                    || (kind == Reactive.METERED_EXCESS && !use.inductive().isEmpty())) {
                throw InputException.of("input.reactive-twice", kind, zone).about(Subject.REACTIVE_ENERGY, kind, zone);
            }
            if (allDay
                    && !rule.atMarketPrice()
                    && !leg.runs(Charge.NETWORK_VARIABLE, leg.zones().get(0)).isEmpty()) {
                throw InputException.of("input.reactive-by-zone", kind, zone)
                        .about(Subject.REACTIVE_ENERGY, kind, zone);
            }
            BigDecimal kwh = leg.kwh(allDay ? null : zone, leg.period());
            for (Run run : runs(allDay ? leg.zones().get(0) : zone)) {
                add(
                        kind,
                        run,
                        zone,
                        List.of(new Reckoning(
                                kwh,
                                kvarh.multiply(lossFactor),
                                run.range().days(),
                                leg.period().days())));
            }
        });
    }

    /** These groups are billed monthly, so each calendar month has its own tgφ. */
    private void fromProfile(Reactive kind, @Nullable LoadProfile series) {
        if (series == null) {
            return;
        }
        ZoneEnergy kvarh = series.byZone(leg.schedule(), leg.period()).times(lossFactor);
        for (Zone zone : leg.zones()) {
            for (Run run : runs(zone)) {
                add(
                        kind,
                        run,
                        zone,
                        run.range().byMonth().stream()
                                .map(month -> new Reckoning(leg.kwh(zone, month), kvarh.within(zone, month), 1, 1))
                                .toList());
            }
        }
    }

    private List<Run> runs(Zone zone) {
        List<Run> runs = leg.runs(Charge.NETWORK_VARIABLE, zone);
        runs.addAll(leg.runs(Charge.NETWORK_VARIABLE, null));
        return runs;
    }

    private void add(Reactive kind, Run run, Zone zone, List<Reckoning> reckonings) {
        BigDecimal byFormula = BigDecimal.ZERO;
        BigDecimal metered = BigDecimal.ZERO;
        BigDecimal whole = BigDecimal.ZERO;
        List<Message> formulas = new ArrayList<>();
        for (Reckoning part : reckonings) {
            if (kind == Reactive.CAPACITIVE || part.kwh().signum() == 0) {
                whole = whole.add(part.onLine(part.kvarh()));
                continue;
            }
            BigDecimal tgPhi = Decimals.ratio(part.kvarh(), part.kwh())
                    .add(kind == Reactive.METERED_EXCESS ? tgPhi0 : BigDecimal.ZERO);
            if (tgPhi.compareTo(tgPhi0) > 0) {
                BigDecimal root = onePlusSquare(tgPhi)
                        .divide(onePlusSquare(tgPhi0), MathContext.DECIMAL128)
                        .sqrt(MathContext.DECIMAL128);
                byFormula =
                        byFormula.add(part.onLine(root.subtract(BigDecimal.ONE).multiply(part.kwh())));
                metered = metered.add(part.onLine(part.kvarh()));
                formulas.add(Message.of(
                        kind == Reactive.METERED_EXCESS ? "bill.working.reactive-metered" : "bill.working.reactive",
                        Decimals.trimmed(part.kvarh(), 3),
                        part.kwh(),
                        Decimals.trimmed(tgPhi, 4),
                        tgPhi0));
            }
        }
        if (byFormula.signum() != 0) {
            lines.add(line(Charge.REACTIVE, run, zone, byFormula, Unit.KWH, rule.clause(), formulas)
                    .withKvarh(Decimals.trimmed(metered, 3)));
        }
        if (whole.signum() != 0) {
            lines.add(
                    kind == Reactive.CAPACITIVE
                            ? line(
                                    Charge.REACTIVE_CAPACITIVE,
                                    run,
                                    zone,
                                    whole,
                                    Unit.KVARH,
                                    rule.capacitiveClause(),
                                    List.of())
                            : line(
                                    Charge.REACTIVE,
                                    run,
                                    zone,
                                    whole,
                                    Unit.KVARH,
                                    rule.wholeClause(),
                                    List.of(Message.of("bill.working.reactive-whole"))));
        }
    }

    private static BigDecimal onePlusSquare(BigDecimal value) {
        return value.multiply(value).add(BigDecimal.ONE);
    }

    private BillLine line(
            Charge charge, Run run, Zone zone, BigDecimal quantity, Unit unit, String clause, List<Message> steps) {

        Citation citation = run.price().citing(clause);
        List<Message> working = new ArrayList<>(steps);
        BigDecimal multiplier = rule.multiplierFor(leg.contract().details());
        BigDecimal price;
        if (!rule.atMarketPrice()) {
            // The system rate is left out: the rule names the network rate alone.
            price = run.price().own(zone);
            working.add(Message.of("bill.working.reactive-network-rate", multiplier, price));
        } else {
            BigDecimal perMwh = use.pricePerMwh() == null ? rule.pricePerMwh() : use.pricePerMwh();
            if (perMwh == null) {
                throw InputException.missing("input.missing-market-price").about(Subject.MARKET_PRICE);
            }
            price = RateUnit.PER_MWH.toBilled(perMwh);
            working.add(Message.of("bill.working.reactive-market-price", multiplier, perMwh));
            Trust trust =
                    use.pricePerMwh() != null ? Trust.OWN : requireNonNullElse(rule.priceTrust(), citation.trust());
            citation = new Citation(citation.tariffId(), citation.tariffName(), clause, null, trust);
        }
        if (lossFactor.compareTo(BigDecimal.ONE) != 0) {
            working.add(Message.of("bill.working.reactive-losses", lossFactor));
        }
        return run.derived(
                charge,
                zone,
                Fraction.of(quantity),
                unit,
                price.multiply(multiplier).stripTrailingZeros(),
                citation,
                working);
    }
}
