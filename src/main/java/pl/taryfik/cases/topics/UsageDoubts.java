package pl.taryfik.cases.topics;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Doubt;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Usual;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.input.CustomerSize;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Query;
import pl.taryfik.text.Typed;

/** Questions a consumption as a whole, where no single figure of it is unusual. */
final class UsageDoubts {
    private static final int LONGEST_USUAL_DAYS = 5 * 365;

    private UsageDoubts() {}

    static void raise(Interview in, List<Zone> zones, @Nullable MeterData meter, DateRange period, CustomerSize size) {
        if (meter != null) {
            ProfileQuery.of(meter, size).ifPresent(in::doubt);
            return;
        }
        questionSum(in, zones, size.use());
        zones.forEach(zone -> questionReadings(in, zone, size));
        if (period.days() > LONGEST_USUAL_DAYS) {
            in.doubt(new Query(UsageInputs.lastDay(in), Message.of("doubt.period", period), null));
        }
    }

    /** One zone may be next to nothing, but all together seldom are. */
    private static void questionSum(Interview in, List<Zone> zones, Usual usual) {
        List<Input<?>> parts = zones.stream().<Input<?>>map(UsageInputs.KWH::of).toList();
        BigDecimal sum = Decimals.sum(
                parts.stream().flatMap(part -> figure(in, part).stream()).toList());
        if (!usual.contains(sum)
                && parts.stream().map(Input::key).noneMatch(in.answers().queries()::containsKey)) {
            parts.forEach(part ->
                    Measure.KWH.doubt(in.typed(part), usual).ifPresent(doubt -> in.doubt(Query.of(part, doubt))));
        }
    }

    private static void questionReadings(Interview in, Zone zone, CustomerSize size) {
        Input<?> opening = UsageInputs.OPENING.of(zone);
        Input<?> closing = UsageInputs.CLOSING.of(zone);
        BigDecimal first = figure(in, opening).orElse(null);
        BigDecimal last = figure(in, closing).orElse(null);
        if (first == null || last == null) {
            return;
        }
        BigDecimal multiplier = figure(in, UsageInputs.MULTIPLIER).orElse(BigDecimal.ONE);
        BigDecimal otherFirst = withThousands(first, in.typed(opening));
        BigDecimal otherLast = withThousands(last, in.typed(closing));
        BigDecimal used = last.subtract(first).multiply(multiplier);
        BigDecimal meant = otherLast.subtract(otherFirst).multiply(multiplier);
        if (meant.compareTo(used) != 0 && meant.signum() > 0 && size.part().contains(meant)) {
            Message both = Message.of("doubt.readings", otherFirst, otherLast);
            in.doubt(new Query(
                    closing,
                    Message.of("doubt.readings-mark", both, Doubt.amount(meant, Measure.KWH)),
                    new Query.Mend(
                            Message.of("doubt.take", both),
                            Map.of(opening.key(), Query.typed(otherFirst), closing.key(), Query.typed(otherLast)),
                            null)));
        } else if (used.signum() > 0 && !size.part().contains(used)) {
            in.doubt(new Query(
                    closing, Message.of("doubt.advance", Doubt.amount(used, Measure.KWH), size.days()), null));
        }
    }

    private static BigDecimal withThousands(BigDecimal value, String typed) {
        return Decimals.trimmed(value.movePointRight(Typed.mayHoldThousands(typed) ? 3 : 0), 6);
    }

    private static Optional<BigDecimal> figure(Interview in, Input<?> input) {
        return in.answers()
                .question(input.key())
                .flatMap(question -> input.measure().figure(question.text()));
    }
}
