package pl.taryfik.ui.desk;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import pl.taryfik.calc.billing.Adjustments;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.fees.Correction;
import pl.taryfik.calc.fees.Fee;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.ui.common.Evaluation;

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
    public boolean offeredBy(TariffDocument document) {
        return document.rules().correction() != null;
    }

    @Override
    public Supplier<Answer> ask(Interview in, TariffDocument document) {
        Evaluation.Result result = in.evaluation().current().orElse(null);
        if (result == null) {
            return () -> Answer.Waiting.on(
                    "desk.correction.no-bill",
                    Objects.requireNonNull(in.evaluation().fault()).reason());
        }
        Bill bill = result.bill();
        List<Zone> zones = bill.contract().zoneTable().zones();
        Method method = in.choice("method", List.of(Method.values()), "");
        DateRange period = CommonQuestions.period(in, bill.period());
        boolean ownBill =
                bill.period().equals(period) && result.request().term().amendment() == null;
        Map<Zone, BigDecimal> billed = in.zones(
                "billed-kwh",
                zones,
                Measure.KWH,
                zone -> ownBill ? in.texts().of(bill.kwh().getOrDefault(zone, BigDecimal.ZERO)) : "");
        Function<Correction, Fee> rule = rule(in, method, zones);
        Adjustments given = result.request().adjustments();
        boolean partly = given.resaleKwh() != null
                || given.intensityPercent() != null
                || bill.lines().stream().anyMatch(line -> line.charge() == Charge.REACTIVE);
        return () -> new Answer.Priced(rule.apply(new Correction(
                        Objects.requireNonNull(document.rules().correction()),
                        in.evaluation().library().billing(),
                        bill.contract(),
                        result.request().settings(),
                        Objects.requireNonNull(period),
                        billed))
                .noting(partly ? List.of(Notice.warning("desk.correction.partly")) : List.of()));
    }

    private static Function<Correction, Fee> rule(Interview in, Method method, List<Zone> zones) {
        if (method == Method.PERCENT) {
            BigDecimal percent = in.number("error-percent", Measure.PERCENT_ERROR);
            return correction -> correction.byPercent(percent);
        } else if (method == Method.KWH) {
            Map<Zone, BigDecimal> excess = in.zones("error-kwh", zones, Measure.KWH_ERROR, zone -> "");
            return correction -> correction.byKwh(excess);
        }
        Map<Zone, BigDecimal> reference = in.zones("reference-kwh", zones, Measure.KWH, zone -> "");
        int days = in.number("reference-days", Measure.PERIOD_DAYS).intValueExact();
        BigDecimal factor = in.number("season-factor", Measure.FACTOR, "1");
        return correction -> correction.byAverage(reference, days, factor, method == Method.NEXT);
    }
}
