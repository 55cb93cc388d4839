package pl.taryfik.calc.fees;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;

/**
 * A service with a price of its own.
 *
 * @param kind the heading that it is listed under
 * @param parts summed into the price
 * @param next the price of each after the first, which already leaves the journey out
 * @param plusAmount whether an amount from outside the tariff is added, such as a laboratory's invoice
 * @param apart whether it stands outside the table that the travel deduction covers
 * @param waiver when the fee is not due
 */
public record Job(
        String id,
        @Nullable Kind kind,
        Localized name,
        String clause,
        List<BigDecimal> parts,
        @Nullable BigDecimal next,
        boolean plusAmount,
        boolean hourly,
        boolean apart,
        @Nullable Localized waiver,
        boolean doubtful) {

    /** What a job is about. */
    public enum Kind implements Identified {
        SUPPLY,
        METER,
        FUSES,
        NETWORK,
        OTHER
    }

    /** Its price as a price list gives it. */
    public Message listPrice() {
        Money price = Money.of(Decimals.sum(parts));
        if (plusAmount) {
            return parts.isEmpty() ? Message.of("fees.price.outside") : Message.of("fees.price.plus", price);
        }
        return next == null
                ? Message.of(hourly ? "fees.price.hourly" : "fees.text", price)
                : Message.of("fees.price.next", price, Money.of(next));
    }

    /** A job done some number of times or hours; {@code amount} is what is added to the price of each. */
    public record Order(Job job, BigDecimal quantity, BigDecimal amount, boolean waived) {
        BigDecimal price() {
            return Decimals.sum(job.parts()).add(amount);
        }

        Fee.Item item() {
            Message label = Message.of("fees.text", job.name());
            if (waived && job.waiver() != null) {
                return new Fee.Item(label, Message.of("fees.text", job.waiver()), job.clause(), Money.ZERO);
            }
            if (job.next() != null && quantity.compareTo(BigDecimal.ONE) > 0) {
                BigDecimal further = quantity.subtract(BigDecimal.ONE);
                return new Fee.Item(
                        label,
                        Message.of("fees.job.first-and-next", price(), further, job.next()),
                        job.clause(),
                        Money.of(price().add(further.multiply(job.next()))));
            }
            List<Money> terms = Stream.concat(Stream.of(amount).filter(any -> job.plusAmount()), job.parts().stream())
                    .map(Money::of)
                    .toList();
            Message price = terms.stream()
                    .map(term -> Message.of("fees.text", term))
                    .reduce((sum, term) -> Message.of("fees.job.sum", sum, term))
                    .orElseThrow();
            return new Fee.Item(
                    label,
                    Message.of(job.hourly() ? "fees.job.hours" : "fees.job.times", quantity, price),
                    job.clause(),
                    Money.of(quantity.multiply(price())));
        }

        /** The fees, one for each job done, that hold the cost of a journey. */
        List<BigDecimal> journeys() {
            if (job.apart() || waived) {
                return List.of();
            }
            return job.hourly()
                    ? List.of(price().multiply(quantity))
                    : Collections.nCopies(job.next() == null ? quantity.intValueExact() : 1, price());
        }
    }
}
