package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.tariff.Statutes;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.Usage;
import pl.taryfik.calc.usage.ZoneEnergy;

/**
 * A bill's period, cut where an amendment changes the group or the power.
 *
 * @param byGroup the legs for charges that depend on the group alone
 * @param byPower the legs for charges per kW
 */
record Legs(List<Leg> byGroup, List<Leg> byPower, LossFactors losses) {
    static Legs of(BillRequest request, Statutes statutes) {
        return new Cutter(request, statutes).cut();
    }

    /** A contract and its metered energy, before losses. */
    private record Part(Contract contract, DateRange period, ZoneSchedule schedule, ZoneEnergy energy) {
        BigDecimal kwh() {
            return energy.total(schedule.zones(), period);
        }
    }

    private record Cutter(BillRequest request, Statutes statutes) {
        Legs cut() {
            Term term = request.term();
            Term.Amendment amendment = term.amendment();
            DateRange period = request.period();
            Leg.Edge start = term.starts() ? Leg.Edge.CONTRACT : Leg.Edge.RUNNING;
            Leg.Edge end = term.ends() ? Leg.Edge.CONTRACT : Leg.Edge.RUNNING;
            if (amendment == null) {
                Part whole = part(request.contract(), request.usage(), period);
                LossFactors losses = LossFactors.of(request.adjustments().losses(), whole.contract(), whole::kwh);
                List<Leg> one = List.of(leg(whole, start, end, term.powerLowered(), losses, whole::kwh));
                return new Legs(one, one, losses);
            }
            Part before = part(
                    request.contract(),
                    request.usage(),
                    new DateRange(period.from(), amendment.from().minusDays(1)));
            Part after = part(
                    amendment.contract(),
                    requireNonNullElse(amendment.readings(), request.usage()),
                    new DateRange(amendment.from(), period.to()));
            Supplier<BigDecimal> kwh = () -> before.kwh().add(after.kwh());
            LossFactors losses = LossFactors.of(request.adjustments().losses(), before.contract(), kwh);
            BigDecimal oldPower = before.contract().supply().powerKw();
            BigDecimal newPower = after.contract().supply().powerKw();
            boolean lowered =
                    term.powerLowered() || (oldPower != null && newPower != null && newPower.compareTo(oldPower) < 0);
            List<Leg> two = List.of(
                    leg(before, start, Leg.Edge.AMENDMENT, term.powerLowered(), losses, kwh),
                    leg(after, Leg.Edge.AMENDMENT, end, lowered, losses, kwh));
            if (!before.contract().group().equals(after.contract().group())) {
                return new Legs(two, two, losses);
            }
            return new Legs(
                    List.of(leg(part(request.contract(), request.usage(), period), start, end, false, losses, kwh)),
                    two,
                    losses);
        }

        private Part part(Contract contract, Usage usage, DateRange days) {
            ZoneSchedule schedule =
                    contract.schedule(statutes.calendar(), request.settings().ratesOn());
            ZoneEnergy energy = usage.energy(schedule);
            return new Part(
                    contract,
                    days,
                    schedule,
                    days.from().equals(usage.period().from()) ? energy : energy.since(days.from()));
        }

        private Leg leg(
                Part part,
                Leg.Edge start,
                Leg.Edge end,
                boolean lowered,
                LossFactors losses,
                Supplier<BigDecimal> billKwh) {
            Contract contract = SupplyCheck.complete(
                    part.contract().offeredTo(request.prosumer() != null),
                    request.period(),
                    request.settings(),
                    () -> request.yearlyKwh(billKwh.get()));
            ZoneEnergy energy =
                    losses.notices().isEmpty() ? part.energy() : part.energy().times(losses.energy());
            return new Leg(
                    contract,
                    part.period(),
                    start,
                    end,
                    lowered,
                    part.schedule(),
                    energy,
                    energy.rounded(request.settings()::round),
                    RateBook.of(contract, part.period(), request.settings(), statutes, part.energy()),
                    request.settings(),
                    new DynamicEnergy(request, statutes, part.period(), part.schedule(), part.energy()));
        }
    }
}
