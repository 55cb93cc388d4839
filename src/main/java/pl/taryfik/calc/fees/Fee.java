package pl.taryfik.calc.fees;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;

/**
 * A one-off amount with its working, negative where it is owed to the customer.
 *
 * @param taxed whether VAT is normally due on it
 */
public record Fee(Message title, List<Item> items, List<Notice> notices, boolean taxed) {
    /** One part of the amount, rounded on its own. */
    public record Item(Message label, Message working, String clause, Money net) {}

    public Money net() {
        return Money.sum(items, Item::net);
    }

    /** The clauses that its parts rest on, each once. */
    public String clauses() {
        return items.stream().map(Item::clause).distinct().collect(Collectors.joining(", "));
    }

    /** The same amount with more to say about it. */
    public Fee noting(List<Notice> more) {
        return new Fee(
                title, items, Stream.concat(notices.stream(), more.stream()).toList(), taxed);
    }

    /** With the days that the amount depends on in its title. */
    public Fee dated(DateRange days) {
        return new Fee(Message.of("fees.dated", title, days), items, notices, taxed);
    }

    static List<Notice> remark(@Nullable Localized note) {
        return note == null ? List.of() : List.of(Notice.info("fees.text", note));
    }
}
