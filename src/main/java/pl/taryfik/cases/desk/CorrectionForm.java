package pl.taryfik.cases.desk;

import static java.util.Objects.requireNonNullElse;
import static pl.taryfik.cases.desk.DeskInputs.choice;
import static pl.taryfik.cases.desk.DeskInputs.date;
import static pl.taryfik.cases.desk.DeskInputs.number;
import static pl.taryfik.cases.desk.DeskInputs.pick;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Adjustments;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.fees.Correction;
import pl.taryfik.calc.fees.DeskRules;
import pl.taryfik.calc.fees.Fee;
import pl.taryfik.calc.fees.Repricing;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;

/** Corrects an invoice of the case's contract; the case's own bill is the one corrected unless another is typed. */
final class CorrectionForm implements DeskForm {
    private enum Method implements Identified {
        PERCENT,
        KWH,
        PREVIOUS,
        NEXT
    }

    @Override
    public String id() {
        return "correction";
    }

    @Override
    public boolean offeredBy(DeskRules rules) {
        return rules.correction() != null;
    }

    @Override
    public Supplier<Answer> ask(Interview in, Visit visit) {
        BillRequest request;
        Bill bill;
        try {
            request = visit.desk().billForm().request();
            bill = visit.desk().library().billing().bill(request);
        } catch (InputException e) {
            if (visit.desk().strict()) {
                throw e;
            }
            return () -> Answer.Waiting.on("desk.correction.no-bill", e.reason());
        }
        List<Zone> zones = bill.contract().zoneTable().zones();
        Method method = pick(in, choice("method"), List.of(Method.values()));
        DateRange period = visit.period(
                requireNonNullElse(
                        in.date(date("from").orElse(bill.period().from())),
                        bill.period().from()),
                requireNonNullElse(
                        in.date(date("to").orElse(bill.period().to())),
                        bill.period().to()));
        boolean ownBill = bill.period().equals(period) && request.term().amendment() == null;
        Map<Zone, BigDecimal> billed = new TreeMap<>();
        for (Zone zone : zones) {
            BigDecimal usual = ownBill ? Decimals.trimmed(bill.kwh().getOrDefault(zone, BigDecimal.ZERO), 6) : null;
            billed.put(
                    zone, in.required(number("billed-kwh", Measure.KWH).of(zone).orElse(usual)));
        }
        Adjustments.CapacityUse capacity = capacity(visit, request, ownBill ? bill : null);
        Function<Correction, Fee> rule = rule(in, method, zones);
        Adjustments given = request.adjustments();
        boolean partly = given.resaleKwh() != null
                || given.intensityPercent() != null
                || bill.lines().stream().anyMatch(line -> line.charge() == Charge.REACTIVE);
        List<Notice> notices = new ArrayList<>();
        if (partly) {
            notices.add(Notice.warning("desk.correction.partly"));
        }
        if (request.prosumer() != null) {
            notices.add(Notice.warning("check.correction-uncredited"));
        }
        // It bears the VAT that the corrected invoice bore.
        return () -> visit.quote(
                id(),
                rule.apply(new Correction(
                                Objects.requireNonNull(visit.rules().correction()),
                                new Repricing(visit.desk().library().billing(), bill.contract(), request.settings()),
                                period,
                                billed,
                                capacity))
                        .noting(notices),
                period);
    }

    /** What the corrected invoice bore; the case's own bill gives the kWh unless it had to estimate them. */
    private static Adjustments.CapacityUse capacity(Visit visit, BillRequest request, @Nullable Bill own) {
        BigDecimal kwh = own == null || own.has(Caveat.CAPACITY_USE_ASSUMED)
                ? null
                : Decimals.sum(own.lines().stream()
                        .filter(line -> line.charge() == Charge.CAPACITY_ENERGY)
                        .map(BillLine::decimalQuantity)
                        .toList());
        return visit.capacity(
                request.contract(), kwh, request.usage().intervals().isEmpty() ? BigDecimal.ONE : null);
    }

    private static Function<Correction, Fee> rule(Interview in, Method method, List<Zone> zones) {
        if (method == Method.PERCENT) {
            BigDecimal percent =
                    in.required(number("error-percent", Measure.PERCENT_ERROR).blamedFor(Subject.METER_ERROR));
            return correction -> correction.byPercent(percent);
        } else if (method == Method.KWH) {
            Map<Zone, BigDecimal> excess =
                    in.zones(number("error-kwh", Measure.KWH_ERROR).blamedFor(Subject.METER_ERROR), zones);
            return correction -> correction.byKwh(excess);
        }
        Map<Zone, BigDecimal> reference = in.zones(number("reference-kwh", Measure.KWH), zones);
        int days = in.required(number("reference-days", Measure.PERIOD_DAYS)).intValueExact();
        BigDecimal factor = in.required(number("season-factor", Measure.FACTOR).orElse(BigDecimal.ONE));
        return correction -> correction.byAverage(reference, days, factor, method == Method.NEXT);
    }
}
