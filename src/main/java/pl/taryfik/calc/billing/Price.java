package pl.taryfik.calc.billing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Area;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.DynamicPrice;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.UsualRates;
import pl.taryfik.calc.tariff.Zone;

/** The row that prices a charge on some days, and the rows whose rates are billed together with it. */
record Price(
        Tariff tariff,
        @Nullable Area area,
        Tariff.Row row,
        List<Tariff.Row> addends,
        @Nullable Cap cap) {
    Price under(Cap other) {
        return new Price(tariff, area, row, addends, other);
    }

    /** The rule by which the rate is only a margin; null for a fixed price and for other charges. */
    @Nullable
    DynamicPrice dynamic() {
        return row.table().charge() == Charge.ENERGY ? tariff.rules().dynamicPrice() : null;
    }

    Unit unit() {
        return row.table().unit().billed();
    }

    boolean byZone() {
        boolean byZone = row.rate().value() == null;
        for (Tariff.Row addend : addends) {
            byZone |= addend.rate().value() == null;
        }
        return byZone;
    }

    /** The charge's own rate per billed unit, without what is billed with it. */
    BigDecimal own(@Nullable Zone zone) {
        return cap == null ? billed(row, zone) : cap.on(billed(row, zone));
    }

    BigDecimal rate(@Nullable Zone zone) {
        BigDecimal rate = own(zone);
        for (Tariff.Row addend : addends) {
            rate = rate.add(billed(addend, zone));
        }
        return rate;
    }

    /** The zone's lower rate, where the row has one. */
    Optional<BigDecimal> discounted(@Nullable Zone zone) {
        return Optional.ofNullable(row.rate().discount())
                .filter(discount -> discount.zone().equals(zone))
                .map(discount ->
                        rate(zone).subtract(own(zone)).add(row.table().unit().toBilled(discount.value())));
    }

    Citation citation() {
        return new Citation(
                tariff.id(),
                tariff.name(),
                row.table().clauseIn(area),
                row.table().rule(),
                tariff.trustOf(row),
                tariff.sourceOf(row.table()).contractual());
    }

    /** Cites a rule of the same tariff that builds on this rate. */
    Citation citing(String clause) {
        return new Citation(tariff.id(), tariff.name(), clause, null, tariff.trustOf(row));
    }

    /** Why this rate and no other. */
    List<Message> working(@Nullable Zone zone) {
        List<Message> working = new ArrayList<>();
        List<Message> conditions = row.rate().conditions();
        if (area != null && row.table().scope() == Scope.DISTRIBUTION) {
            conditions.add(0, Message.of("bill.when.area", area.id(), area.name()));
        }
        if (!conditions.isEmpty()) {
            working.add(Message.of("bill.working.conditions", conditions));
        }
        if (row.table().unit().converted()) {
            working.add(Message.of(
                    "bill.working.printed",
                    row.rate().printed(zone),
                    row.table().unit()));
        }
        if (cap != null) {
            working.add(cap.working(billed(row, zone)));
        }
        for (Tariff.Row addend : addends) {
            working.add(Message.of(
                    "bill.working.summed",
                    rate(zone),
                    own(zone),
                    billed(addend, zone),
                    addend.table().charge()));
        }
        return working;
    }

    /** Warns of figures outside their usual range. A price typed into a case is questioned at its field. */
    List<Notice> doubts(boolean household) {
        List<Notice> doubts = new ArrayList<>();
        List<Tariff.Row> rows = new ArrayList<>(addends);
        if (dynamic() == null) {
            rows.add(row);
        }
        for (Tariff.Row each : rows) {
            for (BigDecimal printed : tariff.sourceOf(each.table()).contractual()
                    ? List.<BigDecimal>of()
                    : each.rate().figures()) {
                UsualRates.question(each.table(), printed, household)
                        .ifPresent(doubt -> doubts.add(Caveat.UNUSUAL_RATE.notice(
                                tariff.name(), each.table().charge(), doubt.warning())));
            }
        }
        return doubts;
    }

    private static BigDecimal billed(Tariff.Row row, @Nullable Zone zone) {
        return row.table().unit().toBilled(row.rate().printed(zone));
    }
}
