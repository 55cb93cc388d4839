package pl.taryfik.ui.invoice;

import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.LinePlace;
import pl.taryfik.calc.invoice.Total;

/**
 * A line of the table that sets an invoice beside the bill.
 *
 * @param words the invoice's own, or a remark
 * @param working the invoice's quantity and rate, where it gives them
 * @param amount null where the invoice's is not known
 */
record TableLine(
        Subject subject,
        String name,
        String words,
        String working,
        @Nullable Money amount,
        String calculated,
        String difference,
        Mark mark) {

    /** What the line's amount belongs to. */
    sealed interface Subject {
        String id();
    }

    /** A row with its quantity and rate, by its place among the invoice's rows. */
    record OfRow(int place) implements Subject {
        @Override
        public String id() {
            return String.valueOf(place + 1);
        }
    }

    /** A line of the bill for which the invoice has an amount at most. */
    record OfLine(LinePlace place) implements Subject {
        @Override
        public String id() {
            return place.id();
        }
    }

    /** One of the invoice's sums. */
    record OfTotal(Total total) implements Subject {
        @Override
        public String id() {
            return total.id();
        }
    }

    /** How the two amounts compare. */
    enum Mark {
        NONE,
        SAME,
        /** They differ, but there is no verdict. */
        OTHER,
        WRONG
    }
}
