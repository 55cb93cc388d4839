package pl.taryfik.cases;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Doubt;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Slip;
import pl.taryfik.calc.core.Usual;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.UsualRates;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.text.Typed;

/** Finds the figures of a case that are unusual for its customer. They are still used as typed. */
public final class Queries {
    private static final int YEAR = 365;
    private static final int LONGEST_USUAL_DAYS = 5 * YEAR;
    private static final Usual VAT = Usual.of("3", "27", Slip.FRACTION, Slip.COMMA_EARLY);
    private static final Usual LOSS = Usual.of("0.2", "15", Slip.FRACTION, Slip.COMMA_LATE);
    private static final Usual TANGENT = Usual.of("0.1", "1.5", Slip.PERCENT, Slip.COMMA_LATE);

    private final CaseSheet sheet;
    private final CustomerSize size;
    private final @Nullable DateRange period;
    private final Map<String, Query> found = new LinkedHashMap<>();

    private Queries(CaseSheet sheet, CustomerSize size, @Nullable DateRange period) {
        this.sheet = sheet;
        this.size = size;
        this.period = period;
    }

    /** By key; none until the case has a tariff and a group. */
    public static Map<String, Query> of(Library library, CaseSheet sheet) {
        Queries queries;
        try {
            Tariff tariff = new ContractReader(library.catalog(), sheet).model(sheet.option());
            queries = new Queries(
                    sheet,
                    CustomerSize.of(
                            tariff.group(sheet.option().group()).admits(),
                            Measure.KW.figure(sheet.get(Field.POWER)).orElse(null)),
                    period(library, sheet, tariff));
        } catch (InputException e) {
            return Map.of();
        }
        sheet.values().keySet().forEach(queries::question);
        queries.questionUse();
        return queries.found;
    }

    /** The warnings of the figures that a bill, or a comparison, is computed from. */
    static List<Notice> notices(Library library, CaseSheet sheet, boolean comparison) {
        String ownPrices = Field.SALE_PRICE.key(sheet.option().group() + ".");
        return of(library, sheet).values().stream()
                .filter(query -> {
                    Field field = Field.ofKey(query.key()).orElseThrow();
                    return comparison
                            ? field.kind() != Field.Kind.MONEY
                            : field.stopsBill() || query.key().regionMatches(true, 0, ownPrices, 0, ownPrices.length());
                })
                .map(query -> query.notice(library.catalog()))
                .distinct()
                .toList();
    }

    private static @Nullable DateRange period(Library library, CaseSheet sheet, Tariff tariff) {
        try {
            return new UsageReader(library, sheet).period(tariff);
        } catch (InputException e) {
            return null;
        }
    }

    private void question(String key) {
        Field.ofKey(key).ifPresent(field -> {
            Measure measure = field.kind().measure();
            if (measure != null && field != Field.OPENING && field != Field.CLOSING) {
                question(key, measure, usual(field, measure));
            }
        });
    }

    private void question(String key, Measure measure, @Nullable Usual usual) {
        measure.doubt(sheet.get(key), usual).ifPresent(doubt -> found.putIfAbsent(key, Query.of(key, doubt, measure)));
    }

    private @Nullable Usual usual(Field field, Measure measure) {
        int days = period == null ? YEAR : period.days();
        return switch (field) {
            case ESTIMATE, ANNUAL_KWH, APPLIANCE -> size.use(YEAR);
            case TOTAL_KWH -> size.use(days);
            case COMPARABLE_KWH, LAST_YEAR_KWH -> size.part(Math.max(days, YEAR));
            case POWER, NEW_POWER -> size.power();
            case MAX_POWER -> size.peak();
            case SALE_FEE -> size.household() ? UsualRates.HOUSEHOLD_MONTHLY : UsualRates.MONTHLY;
            case VAT -> VAT;
            case TG_PHI0 -> TANGENT;
            case TRANSFORMER_LOSS_PERCENT, TRANSFORMER_LOSS_POWER, TRANSFORMER_LOSS_REACTIVE, LINE_LOSS_PERCENT -> LOSS;
            case MULTIPLIER -> Usual.of("1", size.household() ? "200" : "1000000");
            case METERS -> Usual.of("1", size.household() ? "4" : "50");
            case CATHODIC_FACTOR -> Usual.of("0.1", "1", Slip.PERCENT);
            default -> measure == Measure.KWH || measure == Measure.KVARH ? size.part(days) : measure.usual();
        };
    }

    private void questionUse() {
        if (period == null) {
            return;
        }
        MeterData data = sheet.meter();
        if (sheet.mode() == UsageMode.PROFILE && data != null) {
            ProfileQuery.of(data, size).ifPresent(query -> found.put(query.key(), query));
        } else if (sheet.mode() == UsageMode.REGISTERS) {
            sheet.items(Field.CLOSING.key("")).forEach(zone -> questionReadings(zone, period.days()));
        } else if (sheet.mode() == UsageMode.KWH) {
            questionSum(period.days());
        }
        if (sheet.mode() != UsageMode.PROFILE && period.days() > LONGEST_USUAL_DAYS) {
            found.put(Field.TO.id(), new Query(Field.TO.id(), Message.of("doubt.period", period), null));
        }
    }

    /** One zone may be next to nothing, but all together seldom are. */
    private void questionSum(int days) {
        List<String> keys =
                sheet.items(Field.KWH.key("")).stream().map(Field.KWH::key).toList();
        BigDecimal sum = Decimals.sum(keys.stream()
                .flatMap(key -> Measure.KWH.figure(sheet.get(key)).stream())
                .toList());
        if (!size.use(days).contains(sum) && keys.stream().noneMatch(found::containsKey)) {
            keys.forEach(key -> question(key, Measure.KWH, size.use(days)));
        }
    }

    /** A register's state can be anything, so it is the advance that is judged. */
    private void questionReadings(String zone, int days) {
        List<String> keys = List.of(Field.OPENING.key(zone), Field.CLOSING.key(zone));
        List<BigDecimal> states = keys.stream()
                .flatMap(key -> Measure.KWH.figure(sheet.get(key)).stream())
                .toList();
        if (states.size() < keys.size()) {
            return;
        }
        BigDecimal multiplier =
                Measure.FACTOR.figure(sheet.get(Field.MULTIPLIER)).orElse(BigDecimal.ONE);
        List<BigDecimal> other = IntStream.range(0, 2)
                .mapToObj(index ->
                        states.get(index).movePointRight(Typed.mayHoldThousands(sheet.get(keys.get(index))) ? 3 : 0))
                .toList();
        BigDecimal used = states.get(1).subtract(states.get(0)).multiply(multiplier);
        BigDecimal meant = other.get(1).subtract(other.get(0)).multiply(multiplier);
        if (!other.equals(states) && meant.signum() > 0 && size.part(days).contains(meant)) {
            Map<String, String> changes =
                    Map.of(keys.get(0), Query.typed(other.get(0)), keys.get(1), Query.typed(other.get(1)));
            Message both =
                    Message.of("doubt.readings", Decimals.trimmed(other.get(0), 6), Decimals.trimmed(other.get(1), 6));
            found.put(
                    keys.get(1),
                    new Query(
                            keys.get(1),
                            Message.of("doubt.readings-mark", both, Doubt.amount(meant, Measure.KWH)),
                            new Query.Mend(Message.of("doubt.take", both), typed -> typed.with(changes))));
        } else if (used.signum() > 0 && !size.part(days).contains(used)) {
            found.put(
                    keys.get(1),
                    new Query(keys.get(1), Message.of("doubt.advance", Doubt.amount(used, Measure.KWH), days), null));
        }
    }
}
