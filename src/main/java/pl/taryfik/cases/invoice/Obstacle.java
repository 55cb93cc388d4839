package pl.taryfik.cases.invoice;

import pl.taryfik.calc.core.Message;

/**
 * Why an invoice gets no verdict.
 *
 * @param reason what is missing, and how to supply it
 */
public record Obstacle(Kind kind, Message reason) {
    /** What would remove it. */
    public enum Kind {
        /** Another document: this is not one whole bill in złoty. */
        NOT_ONE_BILL,
        /** The rows that were not read. */
        ROWS_MISSING,
        /** More figures than the user has typed so far. */
        TYPED_IN_PART,
        /** A fact in the form. */
        CASE_INCOMPLETE,
        /** The same days in the form as on the invoice. */
        OTHER_DAYS,
        /** A tariff for its days and its group. */
        NO_TARIFF,
        /** The user's word that the invoice was read as it is printed. */
        READING_IN_DOUBT
    }

    static Obstacle of(Kind kind, String key, Object... arguments) {
        return new Obstacle(kind, Message.of(key, arguments));
    }
}
