package pl.taryfik.calc.invoice;

/** The way in which a charge differs from the bill. */
public enum Fault {
    /** The bill has it and the invoice does not. */
    ABSENT,
    /** The invoice has it and the bill does not. */
    NOT_DUE,
    ARITHMETIC,
    RATE,
    QUANTITY,
    /** The right quantity is divided wrongly between the rates. */
    SHARING,
    /** Only the amount is known, and it is another. */
    AMOUNT,
    /** Several charges bill the same wrong kWh. */
    KWH,
    VAT
}
