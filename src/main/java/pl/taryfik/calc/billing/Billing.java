package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Fraction;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.prosumer.Ledger;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Statutes;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.Usage;

/** Computes bills. */
public final class Billing {
    private static final Comparator<BillLine> ORDER = Comparator.comparing(BillLine::charge)
            .thenComparing(line -> line.period().from());

    private final Statutes statutes;

    public Billing(Statutes statutes) {
        this.statutes = statutes;
    }

    public Statutes statutes() {
        return statutes;
    }

    /** Throws {@link InputException} where a fact that the rates depend on is missing or impossible. */
    public Bill bill(BillRequest request) {
        AdjustmentCheck.require(request);
        Adjustments adjustments = request.adjustments();
        Usage usage = request.usage();
        Legs legs = Legs.of(request, statutes);
        ProsumerCredit credit = request.prosumer() == null ? null : new ProsumerCredit(request.prosumer(), legs);
        List<BillLine> lines = new ArrayList<>();
        Map<Zone, BigDecimal> kwh = new LinkedHashMap<>();
        for (Leg leg : legs.byGroup()) {
            lines.addAll(credit == null ? EnergyCharge.lines(leg, adjustments) : credit.energyLines(adjustments));
            lines.addAll(MonthlyCharge.lines(leg, Unit.MONTH, usage));
            lines.addAll(CapacityCharge.lines(leg, request, statutes.calendar()));
            lines.addAll(ReactiveCharge.lines(
                    leg, usage, adjustments.reactive(), legs.losses().reactive()));
            leg.zones().forEach(zone -> kwh.merge(zone, leg.kwh(zone, leg.period()), BigDecimal::add));
        }
        legs.byPower().forEach(leg -> lines.addAll(MonthlyCharge.lines(leg, Unit.KW_MONTH, usage)));
        BigDecimal inCapacityHours = adjustments.capacity().kwh();
        if (inCapacityHours != null
                && request.settings().round(inCapacityHours).compareTo(Decimals.sum(kwh.values())) > 0) {
            throw InputException.of("input.capacity-too-large", inCapacityHours, Decimals.sum(kwh.values()))
                    .about(Subject.CAPACITY_USE);
        }
        ExcessPowerCharge excess = new ExcessPowerCharge(
                legs.byPower(), usage, adjustments.power(), legs.losses().power());
        lines.addAll(excess.lines());
        adjustments.extras().forEach(extra -> lines.add(extraLine(extra, request)));
        lines.sort(ORDER);
        Ledger ledger = null;
        List<Notice> ofCredit = List.of();
        if (credit != null) {
            ledger = credit.ledger(lines);
            ofCredit = credit.notices(ledger);
        }
        return new Bill(
                legs.byGroup().get(0).contract(),
                request.period(),
                List.copyOf(lines),
                vat(lines, request.settings().habits(request.contract()).vatPerLine()),
                Collections.unmodifiableMap(kwh),
                excess.charged(),
                ledger,
                BillNotices.of(request, legs, lines, ofCredit));
    }

    /** The zones by which a request is billed. */
    public ZoneSchedule schedule(BillRequest request) {
        return request.contract()
                .schedule(statutes.calendar(), request.settings().ratesOn());
    }

    /** What one more kWh costs in each zone on a day, VAT included. A dynamic price is the mean of the zone's hours. */
    public Map<Zone, BigDecimal> grossPrices(Contract contract, Settings settings, LocalDate day) {
        return new MarginalPrice(contract, settings, statutes, day).byZone();
    }

    /** What one more kWh costs in each hour of a request's period, in ten-thousandths of a złoty with VAT. */
    public long[] hourlyPrices(BillRequest request) {
        return hourlyPrices(
                request.contract().offeredTo(request.prosumer() != null), request.settings(), request.period());
    }

    /** Likewise for any days, each month at the rates of its first. */
    public long[] hourlyPrices(Contract contract, Settings settings, DateRange days) {
        return days.byMonth().stream()
                .flatMapToLong(month ->
                        Arrays.stream(new MarginalPrice(contract, settings, statutes, month.from()).byHour(month)))
                .toArray();
    }

    private BillLine extraLine(ExtraLine extra, BillRequest request) {
        DateRange period = request.period();
        BigDecimal vat = requireNonNullElse(extra.vatPercent(), statutes.vatOn(period.to()));
        return new BillLine(
                Charge.EXTRA,
                null,
                Message.of("bill.text", extra.label()),
                period,
                Fraction.of(1, 1),
                Unit.ITEM,
                extra.net().amount(),
                extra.taxed() ? requireNonNullElse(request.settings().vatPercent(), vat) : BigDecimal.ZERO,
                new Citation(extra.tariffId(), extra.tariffName(), extra.clause(), null, Trust.DOCUMENT),
                List.of(Message.of("bill.text", extra.working())));
    }

    static List<Bill.VatSum> vat(List<BillLine> lines, boolean perLine) {
        Map<BigDecimal, List<Money>> byRate = new TreeMap<>();
        lines.forEach(line -> byRate.computeIfAbsent(line.vatPercent(), any -> new ArrayList<>())
                .add(line.net()));
        List<Bill.VatSum> sums = new ArrayList<>();
        byRate.forEach((percent, taxed) -> {
            Money net = Money.sum(taxed, amount -> amount);
            sums.add(new Bill.VatSum(
                    percent,
                    net,
                    perLine ? Money.sum(taxed, amount -> amount.percent(percent)) : net.percent(percent)));
        });
        return List.copyOf(sums);
    }
}
