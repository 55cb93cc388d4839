package pl.taryfik.cases.topics;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.market.ProsumerLaw;
import pl.taryfik.calc.prosumer.Lot;
import pl.taryfik.calc.prosumer.Prosumer;
import pl.taryfik.calc.prosumer.Scheme;
import pl.taryfik.calc.tariff.Habits;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;
import pl.taryfik.cases.input.YesOrNo;

/** What a prosumer's bank or deposit holds when the period begins, with or without the months that it is from. */
public final class OpeningInputs {
    static final Topic TOPIC = new Topic(Section.PANELS);

    public static final Input<BigDecimal> BANK =
            TOPIC.add(Input.number("bank", Measure.KWH).byItem());
    public static final Input<BigDecimal> DEPOSIT = TOPIC.add(Input.number("deposit", Measure.MONEY));
    static final Input<YesOrNo> DATED = TOPIC.add(Input.flag("dated-opening").withoutOption());
    public static final Input<BigDecimal> BANK_LEFT =
            TOPIC.add(Input.number("bank-left", Measure.KWH).byItem());
    static final Input<BigDecimal> DEPOSIT_LEFT =
            TOPIC.add(Input.number("deposit-left", Measure.MONEY).byItem());
    static final Input<BigDecimal> DEPOSIT_CREDITED =
            TOPIC.add(Input.number("deposit-credited", Measure.MONEY).byItem());

    private OpeningInputs() {}

    static List<Lot> ask(
            Interview in, Scheme scheme, List<Zone> zones, DateRange period, Habits habits, ProsumerLaw law) {
        (scheme.hasDeposit() ? Stream.of(BANK, BANK_LEFT) : Stream.of(DEPOSIT, DEPOSIT_LEFT, DEPOSIT_CREDITED))
                .filter(in.when(false)::given)
                .forEach(input -> in.fail(
                        input,
                        Message.of(scheme.hasDeposit() ? "prosumer.fault.no-bank" : "prosumer.fault.no-deposit")));
        YearMonth latest = YearMonth.from(period.from().minusDays(1));
        List<YearMonth> months = Stream.iterate(
                        latest,
                        month -> !Prosumer.lastDay(month, scheme, habits, law).isBefore(period.from()),
                        month -> month.minusMonths(1))
                .sorted()
                .toList();
        return scheme.hasDeposit() ? deposit(in, months) : bank(in, zones, months);
    }

    private static List<Lot> bank(Interview in, List<Zone> zones, List<YearMonth> months) {
        List<Lot> lots = new ArrayList<>();
        in.someZones(BANK, zones).forEach((zone, kwh) -> lots.add(new Lot(null, zone, kwh, kwh)));
        Interview dated = dated(in);
        for (YearMonth month : months) {
            dated.someZones(MonthInputs.in(BANK_LEFT, month), zones)
                    .forEach((zone, kwh) -> lots.add(new Lot(month, zone, kwh, kwh)));
        }
        in.refuseOtherItems(
                BANK_LEFT,
                months.stream()
                        .flatMap(month -> zones.stream().map(zone -> month + "." + zone.id()))
                        .toList(),
                Message.of(
                        "prosumer.fault.month-zone",
                        months.get(0).toString(),
                        months.get(months.size() - 1).toString(),
                        zones.stream().map(Zone::id).toList()));
        return lots;
    }

    private static List<Lot> deposit(Interview in, List<YearMonth> months) {
        List<Lot> lots = new ArrayList<>();
        BigDecimal undated = in.number(DEPOSIT);
        if (undated != null) {
            lots.add(new Lot(null, null, undated, undated));
        }
        Interview dated = dated(in);
        for (YearMonth month : months) {
            BigDecimal left = dated.number(MonthInputs.in(DEPOSIT_LEFT, month));
            Input<?> credited = MonthInputs.in(DEPOSIT_CREDITED, month);
            BigDecimal whole = dated.when(left != null).number(credited);
            if (whole != null && (left == null || whole.compareTo(left) < 0)) {
                in.fail(credited, Message.of("prosumer.fault.left-above-credited"));
            } else if (left != null) {
                lots.add(new Lot(month, null, left, requireNonNullElse(whole, left)));
            }
        }
        for (Input<?> input : List.of(DEPOSIT_LEFT, DEPOSIT_CREDITED)) {
            in.refuseOtherItems(
                    input,
                    months.stream().map(YearMonth::toString).toList(),
                    Message.of(
                            "prosumer.fault.month",
                            months.get(0).toString(),
                            months.get(months.size() - 1).toString()));
        }
        return lots;
    }

    private static Interview dated(Interview in) {
        Interview folded = in.under(Section.PANELS);
        return folded.when(folded.flag(DATED));
    }
}
