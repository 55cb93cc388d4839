package pl.taryfik.io.meter.cell;

import java.util.Optional;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Message;

/** A series that a meter file may hold. */
public enum Channel implements Identified {
    IMPORT,
    BALANCED_IMPORT,
    EXPORT,
    BALANCED_EXPORT,
    INDUCTIVE,
    CAPACITIVE;

    /** The series that an operator's folded Polish label names. */
    public static Optional<Channel> named(String label) {
        boolean outward = Names.mentions(label, "odda", "wprowadz");
        if (label.contains("biern")) {
            if (outward || !Names.mentions(label, "indukc", "pojemno")) {
                return Optional.empty();
            }
            return Optional.of(label.contains("indukc") ? INDUCTIVE : CAPACITIVE);
        }
        boolean balanced = Names.mentions(label, "bilans", "netto") && !label.contains("przed");
        if (outward) {
            return Optional.of(balanced ? BALANCED_EXPORT : EXPORT);
        }
        // "po bilansowaniu" begins like "pobór" once it is folded.
        return label.replace("pobil", "").contains("pob")
                ? Optional.of(balanced ? BALANCED_IMPORT : IMPORT)
                : Optional.empty();
    }

    /** The same direction before balancing. */
    public Channel raw() {
        return this == BALANCED_IMPORT ? IMPORT : this == BALANCED_EXPORT ? EXPORT : this;
    }

    public Message label() {
        return Message.of("meter.series." + id());
    }
}
