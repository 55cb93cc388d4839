package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Supply;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.usage.MeteredUsage;

/** Gathers what a bill's reader must be told: missing halves, assumptions and figures that are not first-hand. */
final class BillNotices {
    private BillNotices() {}

    static List<Notice> of(BillRequest request, Legs legs, List<BillLine> lines, List<Notice> ofCredit) {
        Leg first = legs.byGroup().get(0);
        Contract contract = first.contract();
        Set<Notice> notices = new LinkedHashSet<>(request.usage().notices(first.schedule()));
        if (request.usage() instanceof MeteredUsage metered) {
            legs.byGroup().forEach(leg -> notices.addAll(metered.notices(leg.schedule())));
        }
        notices.addAll(ZoneLabelCheck.of(request, legs.byGroup()));
        if (contract.halves().size() == 1 && request.settings().only() == null) {
            notices.add(
                    Notice.warning(contract.sale() == null ? "bill.notice.no-sale" : "bill.notice.no-distribution"));
        }
        notices.addAll(RateNotices.of(
                legs.byGroup().stream().flatMap(leg -> leg.books().stream()).toList(), request.settings()));
        legs.byGroup().forEach(leg -> notices.addAll(leg.dynamic().notices(leg.contract())));
        notices.addAll(legs.losses().notices());
        notices.addAll(ofCredit);
        addSources(lines, notices);
        addConditions(request, contract, lines, notices);
        addAssumptions(request, contract.supply(), lines, notices);
        if (lines.stream().noneMatch(line -> line.unit() == Unit.MONTH || line.unit() == Unit.KW_MONTH)
                && first.books().stream()
                        .anyMatch(book ->
                                !book.charges(Set.of(Unit.MONTH, Unit.KW_MONTH)).isEmpty())) {
            notices.add(Notice.info("bill.notice.no-first-day"));
        }
        if (contract.supply().lastYearKwh() == null && first.books().stream().anyMatch(RateBook::rewardsGrowth)) {
            notices.add(Caveat.LAST_YEAR_UNKNOWN.notice(contract.group()));
        }
        Rules.SizeLimit limit = contract.rule(Rules::sizeLimit).orElse(null);
        BigDecimal power = contract.supply().powerKw();
        if (limit != null
                && power != null
                && contract.details().admits().size() == Group.Size.SMALL
                && power.compareTo(limit.powerKw()) > 0) {
            notices.add(
                    Notice.warning("bill.notice.power-above-group", contract.group(), limit.powerKw(), limit.clause()));
        }

        return notices.stream().sorted(Comparator.comparing(Notice::level)).toList();
    }

    private static void addSources(List<BillLine> lines, Set<Notice> notices) {
        Set<Charge> carried = Bill.marked(lines, Trust.CARRIED);
        if (!carried.isEmpty()) {
            notices.add(Caveat.RATES_CARRIED.notice(carried));
        }
        if (!Bill.marked(lines, Trust.INVOICE).isEmpty()) {
            notices.add(Notice.info("successor.notice.bill"));
        }
        if (lines.stream()
                .map(line -> line.citation().trust())
                .anyMatch(trust -> trust == Trust.SECOND_HAND || trust == Trust.DOUBTFUL)) {
            notices.add(Notice.info("bill.notice.second-hand"));
        }
    }

    private static void addConditions(
            BillRequest request, Contract contract, List<BillLine> lines, Set<Notice> notices) {
        Group.Admission admits = contract.details().admits();
        if (admits.dynamicPrice() && !contract.dynamic()) {
            notices.add(Notice.info("bill.notice.dynamic-only", contract.group()));
        }
        if (admits.only() != null && !(admits.orDynamicPrice() && contract.dynamic())) {
            notices.add(Notice.info("bill.notice.only", contract.group(), admits.only()));
        }
        if (request.adjustments().capacity().kwh() == null
                && request.usage().intervals().isEmpty()
                && lines.stream().anyMatch(line -> line.charge() == Charge.CAPACITY_ENERGY)) {
            notices.add(Caveat.CAPACITY_USE_ASSUMED.notice());
        }
    }

    private static void addAssumptions(
            BillRequest request, Supply completed, List<BillLine> lines, Set<Notice> notices) {
        Supply given = request.contract().supply();
        lines.stream()
                .filter(line ->
                        line.charge() == Charge.CAPACITY && given.annualKwh() == null && completed.annualKwh() != null)
                .reduce((earlier, later) -> later)
                .ifPresent(line -> notices.add(band(request, requireNonNull(completed.annualKwh()), line.rate())));
        for (BillLine line : lines) {
            if (line.charge() == Charge.SUBSCRIPTION
                    && given.billingMonths() == null
                    && completed.billingMonths() != null) {
                notices.add(Notice.info("bill.notice.period-assumed", completed.billingMonths()));
            }
        }
    }

    private static Notice band(BillRequest request, BigDecimal annualKwh, BigDecimal rate) {
        return request.isFirstYear()
                ? Notice.info("bill.notice.annual-so-far", annualKwh, rate)
                : Caveat.ANNUAL_USE_ASSUMED.notice(annualKwh, rate);
    }
}
