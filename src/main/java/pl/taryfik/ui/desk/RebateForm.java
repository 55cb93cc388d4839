package pl.taryfik.ui.desk;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.fees.Fee;
import pl.taryfik.calc.fees.GroupRates;
import pl.taryfik.calc.fees.Indicators;
import pl.taryfik.calc.fees.ServiceStandards;
import pl.taryfik.calc.fees.SupplyRebates;
import pl.taryfik.calc.fees.SupplyRebates.Energy;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Metering;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.io.catalog.DeskFiles;

/** Rebates for voltage, for undelivered energy and for poor service. */
final class RebateForm implements DeskForm {
    private enum Cause implements Identified {
        STANDARDS,
        VOLTAGE,
        OUTAGE
    }

    @Override
    public String id() {
        return "rebates";
    }

    @Override
    public boolean offeredBy(TariffDocument document) {
        return document.rules().standards() != null;
    }

    @Override
    public Supplier<Answer> ask(Interview in, TariffDocument document) {
        SupplyRebates supply = document.rules().supplyRebates();
        if (supply == null) {
            in.note("desk.rebates.operator");
            return standards(in, document);
        }
        return switch (in.choice("cause", List.of(Cause.values()), "")) {
            case STANDARDS -> standards(in, document);
            case VOLTAGE -> voltage(in, document, supply);
            case OUTAGE -> outage(in, document, supply);
        };
    }

    private static Supplier<Answer> standards(Interview in, TariffDocument document) {
        ServiceStandards standards = requireNonNull(document.rules().standards());
        Map<ServiceStandards.Standard, Integer> breaches = new LinkedHashMap<>();
        for (ServiceStandards.Standard standard : standards.list()) {
            int count = in.tally(
                            standard.id(),
                            in.texts().of(standard.name()),
                            standard.daily() ? Measure.DAYS : Measure.TIMES)
                    .intValueExact();
            if (count > 0) {
                breaches.put(standard, count);
            }
        }
        BigDecimal wage = standards
                .wage(DeskFiles.indicators())
                .map(usual -> in.number("wage", Measure.MONEY, in.texts().of(usual)))
                .orElse(null);
        return () -> breaches.isEmpty()
                ? Answer.Waiting.on("desk.rebates.empty")
                : new Answer.Priced(standards.rebate(breaches, wage));
    }

    private static Supplier<Answer> voltage(Interview in, TariffDocument document, SupplyRebates rules) {
        BigDecimal deviation = in.number("deviation", Measure.PERCENT);
        boolean estimated = rules.estimateClause() != null && in.flag("unmeasured", false);
        BigDecimal hours =
                estimated || rules.severe(deviation) ? in.number("hours", Measure.DAY_HOURS) : BigDecimal.ZERO;
        Pricing pricing = energy(in, document, estimated ? "last-week-kwh" : "day-kwh");
        return () -> estimated
                ? pricing.answer(
                        day -> rules.voltage(deviation, during(day, hours), hours),
                        List.of(Notice.info("desk.rebates.estimated", hours, requireNonNull(rules.estimateClause()))))
                : pricing.answer(day -> rules.voltage(deviation, day, hours), List.of());
    }

    private static Supplier<Answer> outage(Interview in, TariffDocument document, SupplyRebates rules) {
        if (!in.flag("from-last-week", false)) {
            Pricing pricing = energy(in, document, "undelivered-kwh");
            return () -> pricing.answer(rules::outage, List.of());
        }
        BigDecimal hours = in.number("outage-hours", Measure.DAY_HOURS)
                .subtract(in.number("allowed-hours", Measure.HOURS, "0"))
                .max(BigDecimal.ZERO);
        Pricing pricing = energy(in, document, "last-week-kwh");
        return () -> pricing.answer(
                day -> rules.outage(during(day, hours)),
                List.of(Notice.info("desk.rebates.estimated", hours, rules.outageClause())));
    }

    private static List<Energy> during(List<Energy> day, BigDecimal hours) {
        return day.stream().map(energy -> energy.during(hours)).toList();
    }

    /** Prices a day's energy and hands it to a rule. */
    private interface Pricing {
        Answer answer(Function<List<Energy>, Fee> rule, List<Notice> notices);
    }

    private static Pricing energy(Interview in, TariffDocument document, String key) {
        Tariff tariff = document.tariff();
        LocalDate day = in.date("day", CommonQuestions.day(in, tariff));
        List<Notice> dated = tariff.validity().includes(day)
                ? List.of()
                : List.of(Notice.warning("desk.rebates.outside", day, tariff.name()));
        if (document.rules().marketPriced()) {
            BigDecimal kwh = in.number(key, Measure.KWH);
            BigDecimal own = in.optional("market-price", Measure.PRICE_PER_MWH, "");
            return (rule, notices) -> {
                Indicators.Priced price = DeskFiles.indicators()
                        .marketPrices(new DateRange(day, day), own)
                        .get(0);
                Fee fee = rule.apply(List.of(new Energy(Zone.ALL_DAY, kwh, price.perKwh())));
                return new Answer.Priced(fee.noting(notices).noting(dated).noting(List.of(price.origin())));
            };
        }
        Group group = CommonQuestions.group(in, tariff, any -> true);
        GroupRates rates = new GroupRates(tariff, group, CommonQuestions.supply(null, 1, Metering.DIRECT, null), day);
        Map<Zone, BigDecimal> kwh = in.zones(key, rates.zones(), Measure.KWH, zone -> "");
        return (rule, notices) -> {
            Fee fee = rule.apply(kwh.entrySet().stream()
                    .map(zone -> new Energy(zone.getKey(), zone.getValue(), rates.energyPrice(zone.getKey())))
                    .toList());
            return new Answer.Priced(fee.noting(notices).noting(dated));
        };
    }
}
