package pl.taryfik.cases.topics;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.Readings;
import pl.taryfik.calc.usage.Usage;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;
import pl.taryfik.cases.input.YesOrNo;

/** A prosumer's typed totals, month by month. The months left empty share the rest by their days. */
public final class MonthInputs {
    static final Topic TOPIC = new Topic(Section.PANELS);

    public static final Input<YesOrNo> BY_MONTH =
            TOPIC.add(Input.flag("by-month").withoutOption());
    public static final Input<BigDecimal> MONTH_KWH =
            TOPIC.add(Input.number("month-kwh", Measure.KWH).byItem());
    public static final Input<BigDecimal> MONTH_EXPORT =
            TOPIC.add(Input.number("month-export", Measure.KWH).byItem());

    /** More rows than this would bury the form; the command line takes any. */
    static final int MOST_SHOWN = 24;

    /** What is typed, by the key of its field. */
    record Months(DateRange period, Map<String, BigDecimal> typed) {
        Usage imported(Usage usage) {
            return usage instanceof Readings readings && readings.period().equals(period)
                    ? divided(readings, MONTH_KWH)
                    : usage;
        }

        Readings exported(Readings totals) {
            Readings divided = divided(totals, MONTH_EXPORT);
            boolean guessed = divided.monthly().isEmpty()
                    && period.roundedMonths() > 1
                    && totals.total().signum() > 0;
            return guessed ? new Readings(period, totals.kwh(), List.of(Notice.info("prosumer.notice.even"))) : divided;
        }

        private Readings divided(Readings totals, Input<?> input) {
            Map<Zone, List<BigDecimal>> monthly = new TreeMap<>();
            totals.kwh().forEach((zone, total) -> {
                List<String> keys = of(period).stream()
                        .map(month -> input.key(month.toString(), zone))
                        .toList();
                if (keys.stream().anyMatch(typed::containsKey)) {
                    monthly.put(zone, completed(keys, total));
                }
            });
            return new Readings(period, totals.kwh(), monthly, totals.remarks());
        }

        private List<BigDecimal> completed(List<String> keys, BigDecimal total) {
            List<DateRange> months = period.byMonth();
            BigDecimal given = Decimals.sum(keys.stream()
                    .map(key -> typed.getOrDefault(key, BigDecimal.ZERO))
                    .toList());
            int openDays = IntStream.range(0, keys.size())
                    .filter(index -> !typed.containsKey(keys.get(index)))
                    .map(index -> months.get(index).days())
                    .sum();
            BigDecimal rest = total.subtract(given);
            if (rest.signum() < 0 || (openDays == 0 && rest.signum() > 0)) {
                throw InputException.at(
                        keys.stream()
                                .filter(typed::containsKey)
                                .reduce((earlier, later) -> later)
                                .orElseThrow(),
                        "prosumer.fault.months-sum",
                        given,
                        total);
            }
            List<BigDecimal> parts = new ArrayList<>();
            for (int index = 0; index < keys.size(); index++) {
                BigDecimal part = typed.get(keys.get(index));
                if (part == null) {
                    part = Decimals.share(rest, months.get(index).days(), openDays);
                    rest = rest.subtract(part);
                    openDays -= months.get(index).days();
                }
                parts.add(part);
            }
            return parts;
        }
    }

    private MonthInputs() {}

    static List<YearMonth> of(DateRange period) {
        return period.byMonth().stream()
                .map(days -> YearMonth.from(days.from()))
                .toList();
    }

    /** An input's field for one month. */
    static <T> Input<T> in(Input<T> input, YearMonth month) {
        return input.labelled(Message.of("prosumer.in-month", input.label(), month))
                .of(month.toString());
    }

    static Months ask(Interview form, List<Zone> zones, DateRange period, boolean typedExport, boolean typedUse) {
        List<YearMonth> months = of(period);
        Interview offered = form.when(typedExport && months.size() > 1 && months.size() <= MOST_SHOWN);
        boolean wanted = offered.flag(BY_MONTH);
        if (!wanted
                && !offered.when(false).given(MONTH_KWH)
                && !offered.when(false).given(MONTH_EXPORT)) {
            return new Months(period, Map.of());
        }
        Interview in = offered.when(wanted);
        Map<String, BigDecimal> typed = new HashMap<>();
        List<String> items = new ArrayList<>();
        for (YearMonth month : months) {
            for (Input<?> input : List.of(MONTH_KWH, MONTH_EXPORT)) {
                for (Zone zone : zones) {
                    Input<?> field = in(input, month).of(zone);
                    typed.compute(
                            field.key(),
                            (any, none) -> in.when(typedUse || input.equals(MONTH_EXPORT))
                                    .number(field));
                    items.add(month + "." + zone.id());
                }
            }
        }
        Message outside = Message.of(
                "prosumer.fault.month-zone",
                months.get(0).toString(),
                months.get(months.size() - 1).toString(),
                zones.stream().map(Zone::id).toList());
        Message unused = Message.of("prosumer.fault.typed-and-file");
        in.refuseOtherItems(MONTH_KWH, typedUse ? items : List.of(), typedUse ? outside : unused);
        in.refuseOtherItems(MONTH_EXPORT, typedExport ? items : List.of(), typedExport ? outside : unused);
        return new Months(period, typed);
    }
}
