package pl.taryfik.calc.tariff;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Message;

/** The days for which a tariff was approved; {@code assumed} where the document leaves the start open. */
public record Validity(LocalDate from, @Nullable LocalDate to, boolean assumed) {
    public Message describe() {
        Message days =
                to == null ? Message.of("bill.when.from", from) : Message.of("bill.text", new DateRange(from, to));
        return assumed ? Message.of("bill.validity-assumed", days) : days;
    }

    public boolean includes(LocalDate day) {
        return nearest(day).equals(day);
    }

    /** The valid day nearest to this one. */
    public LocalDate nearest(LocalDate day) {
        if (day.isBefore(from)) {
            return from;
        }
        return to != null && day.isAfter(to) ? to : day;
    }
}
