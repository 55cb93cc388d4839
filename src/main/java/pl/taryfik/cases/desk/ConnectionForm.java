package pl.taryfik.cases.desk;

import static java.util.Objects.requireNonNull;
import static pl.taryfik.cases.desk.DeskInputs.choice;
import static pl.taryfik.cases.desk.DeskInputs.flag;
import static pl.taryfik.cases.desk.DeskInputs.number;
import static pl.taryfik.cases.desk.DeskInputs.pick;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.fees.ConnectionFees;
import pl.taryfik.calc.fees.ConnectionRules;
import pl.taryfik.calc.fees.ConnectionRules.Lifetime;
import pl.taryfik.calc.fees.ConnectionRules.Plant;
import pl.taryfik.calc.fees.ConnectionRules.Tier;
import pl.taryfik.calc.fees.ConnectionRules.Wiring;
import pl.taryfik.calc.fees.DeskRules;
import pl.taryfik.calc.fees.Fee;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Voltage;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;

/** The fee for a connection; the connection group follows from voltage, power and fuse. */
final class ConnectionForm implements DeskForm {
    private enum Work implements Identified {
        NEW,
        INCREASE,
        REBUILD,
        REBUILD_MORE,
        RESERVE,
        SOURCE
    }

    @Override
    public String id() {
        return "connection";
    }

    @Override
    public boolean offeredBy(DeskRules rules) {
        return rules.connection() != null;
    }

    @Override
    public Supplier<Answer> ask(Interview in, Visit visit) {
        ConnectionRules rules = requireNonNull(visit.rules().connection());
        ConnectionFees fees = new ConnectionFees(rules);
        Work work = pick(
                in,
                choice("work"),
                Stream.of(Work.values())
                        .filter(each -> each != Work.SOURCE || rules.sourceClause() != null)
                        .toList());
        Supplier<Fee> fee = switch (work) {
            case NEW, INCREASE, REBUILD_MORE -> inGroup(in, visit, fees, work);
            case SOURCE -> source(in, fees);
            case REBUILD, RESERVE -> {
                BigDecimal outlay = in.required(number("outlay", Measure.MONEY));
                yield () -> work == Work.REBUILD ? fees.rebuild(outlay) : fees.reserve(outlay);
            }
        };
        return () -> visit.quote(id(), fee.get(), visit.usualDay());
    }

    private static Supplier<Fee> inGroup(Interview in, Visit visit, ConnectionFees fees, Work work) {
        ConnectionRules rules = fees.rules();
        boolean charging = rules.groups().stream().anyMatch(Tier::charging) && in.flag(flag("charging"));
        if (charging && work != Work.NEW) {
            visit.note("desk.connection.charging-low");
        }
        List<Tier> tiers = rules.groups().stream()
                .filter(tier -> tier.charging() == charging && prices(tier, work))
                .toList();
        Lifetime term = pick(
                in, choice("term"), tiers.stream().map(Tier::term).distinct().toList());
        if (term == Lifetime.TEMPORARY && rules.keptClause() != null) {
            visit.note("desk.connection.kept", rules.keptClause());
        }
        List<Voltage> voltages = tiers.stream()
                .filter(tier -> tier.term() == term)
                .map(tier -> Objects.requireNonNullElse(tier.voltage(), Voltage.LOW))
                .distinct()
                .sorted()
                .toList();
        Voltage voltage = visit.voltage(voltages);
        Tier first = rules.tier(term, voltage, charging, null, null);
        if (first.perKw().isEmpty()) {
            return byOutlay(in, fees, first, work);
        }
        Wiring wiring = pick(
                in, choice("wiring"), first.perKw().keySet().stream().sorted().toList());
        BigDecimal oldKw = work == Work.NEW ? BigDecimal.ZERO : in.required(number("old-power", Measure.KW));
        BigDecimal kw = in.required(number("connection-power", Measure.KW).blamedFor(Subject.CONNECTION_POWER));
        BigDecimal fuseLimit = first.size() == null ? null : rules.sizeLimit().fuseAmps();
        BigDecimal fuse = fuseLimit == null ? null : in.number(number("fuse", Measure.AMPS));
        Tier tier = rules.tier(term, voltage, charging, kw, fuse);
        List<Notice> assumed = fuseLimit != null && fuse == null && tier.size() == Group.Size.SMALL
                ? List.of(Notice.info("desk.connection.small-fuse", fuseLimit))
                : List.of();
        if (work == Work.INCREASE) {
            return () -> fees.increase(tier, wiring, oldKw, kw).noting(assumed);
        } else if (work == Work.REBUILD_MORE) {
            BigDecimal outlay = in.required(
                    number(rules.sharedRebuildClause() == null ? "old-power-outlay" : "outlay", Measure.MONEY));
            return () ->
                    fees.rebuildWithIncrease(tier, wiring, outlay, oldKw, kw).noting(assumed);
        }
        BigDecimal metres = tier.lengthCharged()
                ? in.required(number("length", Measure.METRES).orElse(BigDecimal.ZERO))
                : BigDecimal.ZERO;
        return () -> fees.byPower(tier, wiring, kw, metres).noting(assumed);
    }

    /** A group without rates has a rule for an increase if it lasts, and otherwise only those that it names. */
    private static boolean prices(Tier tier, Work work) {
        if (work == Work.NEW || !tier.perKw().isEmpty()) {
            return true;
        }
        return work == Work.INCREASE
                ? tier.increaseClause() != null || (tier.term() == Lifetime.PERMANENT && !tier.charging())
                : tier.rebuildMoreClause() != null;
    }

    private static Supplier<Fee> byOutlay(Interview in, ConnectionFees fees, Tier tier, Work work) {
        if (work == Work.REBUILD_MORE) {
            BigDecimal rebuilding = in.required(number("old-power-outlay", Measure.MONEY));
            BigDecimal increase = in.required(number("increase-outlay", Measure.MONEY));
            return () -> fees.rebuildByOutlay(tier, rebuilding, increase);
        }
        BigDecimal outlay = in.required(number(tier.outlayPercent() == null ? "agreed-fee" : "outlay", Measure.MONEY));
        return () -> fees.byOutlay(tier, outlay, work == Work.INCREASE);
    }

    private static Supplier<Fee> source(Interview in, ConnectionFees fees) {
        Plant plant = pick(
                in,
                choice("plant"),
                Stream.of(Plant.values())
                        .filter(each -> each == Plant.OTHER
                                || fees.rules().reduction(each).isPresent())
                        .toList());
        Optional<ConnectionRules.Reduction> reduction = fees.rules().reduction(plant);
        BigDecimal kw = reduction.map(ConnectionRules.Reduction::powerKw).isPresent()
                ? in.required(number("source-power", Measure.KW))
                : BigDecimal.ZERO;
        BigDecimal efficiency =
                reduction.map(ConnectionRules.Reduction::leastEfficiency).isPresent()
                        ? in.required(number("efficiency", Measure.PERCENT))
                        : BigDecimal.ZERO;
        boolean free = reduction.filter(found -> found.percent().signum() == 0).isPresent();
        BigDecimal outlay = in.required(number("outlay", Measure.MONEY).orElse(free ? BigDecimal.ZERO : null));
        return () -> fees.source(plant, outlay, kw, efficiency);
    }
}
