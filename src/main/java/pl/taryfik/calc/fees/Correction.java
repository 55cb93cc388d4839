package pl.taryfik.calc.fees;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Adjustments;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;

/** The correction of an invoice: the charges per kWh on the right energy, less those on the energy billed. */
public record Correction(
        CorrectionRules rules,
        Repricing rates,
        DateRange period,
        Map<Zone, BigDecimal> billed,
        Adjustments.CapacityUse capacity) {

    /** The meter showed this many percent more than was used; a negative figure means less. */
    public Fee byPercent(BigDecimal percent) {
        BigDecimal factor = BigDecimal.ONE.add(percent.movePointLeft(2));
        if (factor.signum() <= 0) {
            throw InputException.of("fees.correction.impossible").about(Subject.METER_ERROR);
        }
        return to(
                zone -> Decimals.ratio(of(billed, zone), factor),
                zone -> Message.of("fees.correction.percent", of(billed, zone), factor),
                rules.errorClause());
    }

    /** The reading was too high by these kWh; a negative figure means too low. */
    public Fee byKwh(Map<Zone, BigDecimal> excess) {
        excess.forEach((zone, kwh) -> {
            if (kwh.compareTo(of(billed, zone)) > 0) {
                throw InputException.of("fees.correction.impossible", zone).about(Subject.METER_ERROR, zone);
            }
        });
        return to(
                zone -> of(billed, zone).subtract(of(excess, zone)),
                zone -> Message.of("fees.correction.kwh", of(billed, zone), of(excess, zone)),
                rules.errorClause());
    }

    /** By the daily average of a period that was measured well; {@code factor} allows for the season. */
    public Fee byAverage(Map<Zone, BigDecimal> reference, int referenceDays, BigDecimal factor, boolean nextPeriod) {
        return to(
                zone -> Decimals.share(of(reference, zone).multiply(factor), period.days(), referenceDays),
                zone -> Message.of(
                        "fees.correction.average", of(reference, zone), referenceDays, period.days(), factor),
                nextPeriod ? rules.nextPeriodClause() : rules.averageClause());
    }

    private Fee to(Function<Zone, BigDecimal> rightKwh, Function<Zone, Message> working, String clause) {
        Map<Zone, BigDecimal> right = new TreeMap<>();
        billed.keySet().forEach(zone -> right.put(zone, rightKwh.apply(zone)));
        Bill before = bill(billed);
        Bill after = bill(right);
        Map<Message, List<BillLine>> was = byLabel(before);
        Map<Message, List<BillLine>> is = byLabel(after);
        List<Fee.Item> items = Stream.concat(was.keySet().stream(), is.keySet().stream())
                .distinct()
                .map(label -> difference(
                        label, was.getOrDefault(label, List.of()), is.getOrDefault(label, List.of()), clause))
                .toList();
        List<Notice> notices = new ArrayList<>();
        after.kwh()
                .forEach((zone, kwh) ->
                        notices.add(Notice.info("fees.correction.right", zone, working.apply(zone), kwh)));
        int sign = Money.sum(items, Fee.Item::net).signum();
        if (sign < 0) {
            notices.add(Notice.info("fees.settlement.credited"));
        } else if (sign > 0 && !rules.bothWays()) {
            notices.add(Notice.warning("fees.correction.undercharged"));
        }
        notices.addAll(Repricing.warnings(after));
        return new Fee(Message.of("fees.correction.title", period), items, notices, true)
                .noting(Fee.remark(rules.note()));
    }

    private static Fee.Item difference(Message label, List<BillLine> before, List<BillLine> after, String clause) {
        Money was = Money.sum(before, BillLine::net);
        Money is = Money.sum(after, BillLine::net);
        return new Fee.Item(label, Message.of("fees.correction.line", terms(after), is, was), clause, is.minus(was));
    }

    private static Message terms(List<BillLine> lines) {
        return lines.stream()
                .map(line -> Message.of("fees.rebate.whole", line.quantity(), line.rate()))
                .reduce((sum, term) -> Message.of("fees.job.sum", sum, term))
                .orElse(Message.of("fees.text", 0));
    }

    private static Map<Message, List<BillLine>> byLabel(Bill bill) {
        return bill.lines().stream()
                .filter(line -> line.unit() == Unit.KWH)
                .collect(Collectors.groupingBy(
                        line -> ChargeLabels.of(line.charge(), line.zone()), LinkedHashMap::new, Collectors.toList()));
    }

    /** The use in the capacity charge's hours is corrected in proportion to the whole. */
    private Bill bill(Map<Zone, BigDecimal> kwh) {
        BigDecimal total = Decimals.sum(billed.values());
        BigDecimal inHours = capacity.kwh() == null || total.signum() == 0
                ? null
                : Decimals.ratio(capacity.kwh().multiply(Decimals.sum(kwh.values())), total);
        return rates.bill(period, kwh, new Adjustments.CapacityUse(inHours, capacity.coefficient()));
    }

    private static BigDecimal of(Map<Zone, BigDecimal> kwh, Zone zone) {
        return kwh.getOrDefault(zone, BigDecimal.ZERO);
    }
}
