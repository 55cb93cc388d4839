package pl.taryfik.calc.fees;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Fraction;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;

/** The rebates for poor service: fixed amounts, or parts of one year's average wage. */
public record ServiceStandards(
        @Nullable Integer wageYear, @Nullable Localized note, List<Standard> list) {
    /** One standard; a {@code daily} rebate is due for each day of delay. */
    public record Standard(
            String id,
            Localized name,
            String clause,
            @Nullable BigDecimal amount,
            @Nullable Integer wageDivisor,
            boolean daily) {}

    /** The wage that the tariff goes by, where it goes by one. */
    public Optional<BigDecimal> wage(Indicators indicators) {
        return Optional.ofNullable(wageYear).map(indicators::wage);
    }

    /** {@code breaches} counts times or days; a part of the wage is rounded once, after it is multiplied. */
    public Fee rebate(Map<Standard, Integer> breaches, @Nullable BigDecimal wage) {
        List<Fee.Item> items = new ArrayList<>();
        breaches.forEach((standard, count) -> {
            Integer divisor = standard.wageDivisor();
            BigDecimal base = requireNonNull(divisor == null ? standard.amount() : wage);
            items.add(new Fee.Item(
                    Message.of("fees.text", standard.name()),
                    divisor == null
                            ? Message.of("fees.job.times", count, Money.of(base))
                            : Message.of("fees.rebate.wage", count, base, divisor),
                    standard.clause(),
                    Fraction.of(-count, divisor == null ? 1 : divisor).priceAt(base)));
        });
        return new Fee(Message.of("fees.rebate.standards"), items, Fee.remark(note), false);
    }
}
