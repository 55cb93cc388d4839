package pl.taryfik.calc.billing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Fraction;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.ZoneEnergy;

/** Charges per kWh: a line per zone where the rate is given by zone, otherwise one on the sum of the zones. */
final class EnergyCharge {
    private final Leg leg;
    private final Adjustments adjustments;
    private final Resale resale;
    private final List<BillLine> lines = new ArrayList<>();

    private EnergyCharge(Leg leg, Adjustments adjustments) {
        this.leg = leg;
        this.adjustments = adjustments;
        this.resale = new Resale(leg, adjustments.resaleKwh());
    }

    static List<BillLine> lines(Leg leg, Adjustments adjustments) {
        EnergyCharge energy = new EnergyCharge(leg, adjustments);
        for (RateBook book : leg.books()) {
            Set<Charge> charges = book.charges(Set.of(Unit.KWH));
            charges.remove(Charge.CAPACITY_ENERGY);
            for (Charge charge : charges) {
                for (Run run : book.runs(charge, null)) {
                    if (run.price().dynamic() != null) {
                        energy.addMonths(run);
                    } else if (energy.splitsByZone(charge)) {
                        leg.zones().forEach(zone -> energy.add(charge, run, zone));
                    } else {
                        energy.add(charge, run, null);
                    }
                }
                for (Zone zone : leg.zones()) {
                    book.runs(charge, zone).forEach(run -> energy.add(charge, run, zone));
                }
            }
        }
        return energy.lines;
    }

    private void addMonths(Run run) {
        for (DateRange month : run.range().byMonth()) {
            List<Message> steps = leg.zones().size() > 1 ? List.of(allZones(month)) : List.of();
            lines.add(leg.dynamic().line(new Run(month, run.price(), run.vatPercent()), leg.kwh(null, month), steps));
        }
    }

    private Message allZones(DateRange days) {
        return Message.of(
                "bill.working.all-zones",
                leg.zones().stream()
                        .map(each -> Message.of("bill.working.zone-kwh", each, leg.kwh(each, days)))
                        .toList());
    }

    // Energy from elsewhere has no zone, so a quality charge that bears it stays on one line.
    private boolean splitsByZone(Charge charge) {
        return leg.zones().size() > 1
                && (charge == Charge.RENEWABLES
                        || charge == Charge.COGENERATION
                        || (charge == Charge.QUALITY && adjustments.qualityExtraKwh() == null))
                && leg.settings().habits(leg.contract()).leviesByZone();
    }

    private void add(Charge charge, Run run, @Nullable Zone zone) {
        if (charge == Charge.RESALE_ENERGY) {
            resale.line(run, zone).ifPresent(lines::add);
            return;
        }
        BigDecimal kwh = leg.kwh(zone, run.range());
        List<Message> steps = steps(run, zone, kwh);
        BigDecimal adjusted = switch (charge) {
            case ENERGY -> resale.ownUse(run, zone, kwh, steps);
            case QUALITY -> withOthersEnergy(run, kwh, steps);
            case RENEWABLES -> withIndustrialRelief(kwh, steps);
            default -> kwh;
        };
        if (zone != null && run.price().discounted(zone).isPresent()) {
            lines.addAll(DiscountedEnergy.lines(leg, run, zone, adjusted, steps));
        } else if (run.price().rate(zone).signum() != 0 || charge == Charge.ENERGY || adjusted.compareTo(kwh) != 0) {
            lines.add(run.line(zone, null, Fraction.of(adjusted), steps));
        }
    }

    private List<Message> steps(Run run, @Nullable Zone zone, BigDecimal kwh) {
        List<Message> steps = new ArrayList<>();
        if (!run.range().equals(leg.period())) {
            steps.add(Message.of(
                    "bill.working.split",
                    kwh,
                    leg.kwh(zone, leg.period()),
                    run.range().days(),
                    leg.period().days()));
        } else if (zone != null) {
            BigDecimal exact =
                    Decimals.trimmed(leg.energy().through(zone, run.range().to()), 3);
            if (exact.compareTo(kwh) != 0 && !leg.settings().keepFractions()) {
                steps.add(Message.of("bill.working.rounded", exact, kwh));
            }
        } else if (leg.zones().size() > 1) {
            steps.add(allZones(run.range()));
        }
        return steps;
    }

    private BigDecimal withOthersEnergy(Run run, BigDecimal kwh, List<Message> steps) {
        BigDecimal extra = adjustments.qualityExtraKwh();
        if (extra == null) {
            return kwh;
        }
        ZoneEnergy others = (zone, day) -> leg.settings()
                .round(Decimals.share(
                        extra,
                        day.toEpochDay() - leg.period().from().toEpochDay() + 1,
                        leg.period().days()));
        BigDecimal part = others.within(Zone.ALL_DAY, run.range());
        steps.add(Message.of(
                "bill.working.quality-extra",
                kwh,
                part,
                leg.contract().rule(Rules::qualityOnOthers).orElseThrow()));
        return kwh.add(part);
    }

    private BigDecimal withIndustrialRelief(BigDecimal kwh, List<Message> steps) {
        BigDecimal intensity = adjustments.intensityPercent();
        if (intensity == null) {
            return kwh;
        }
        Rules.IndustrialRelief relief =
                leg.contract().rule(Rules::industrialRelief).orElseThrow();
        BigDecimal percent = relief.bands().stream()
                .filter(band -> band.intensity().contains(intensity))
                .map(Rules.ReliefBand::percent)
                .findFirst()
                .orElse(Decimals.HUNDRED);
        steps.add(Message.of("bill.working.relief", intensity, percent, kwh, relief.clause()));
        return Decimals.trimmed(kwh.multiply(percent).movePointLeft(2), LoadProfile.SCALE);
    }
}
