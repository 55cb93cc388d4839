package pl.taryfik.calc.core;

/**
 * What a fault is about. The calculation knows no form, so it names a subject, and the input that is
 * {@code blamedFor} that subject shows the fault.
 */
public enum Subject {
    /** The choice of tariffs as a whole. */
    TARIFFS,
    SALE_TARIFF,
    DISTRIBUTION_TARIFF,
    AREA,
    GROUP,
    /** A rate that the group should have. */
    GROUP_RATE,
    /** The group whose prices an unmetered group takes. */
    PRICED_AS,
    PHASES,
    CONTRACTED_POWER,
    BILLING_MONTHS,
    CHEAP_HOURS,
    /** The contracts to compare. */
    COMPARED_CONTRACTS,

    /** The days that are taken from a meter file. */
    METERED_PERIOD,
    /** The rows of readings that a meter file should hold. */
    METER_TABLE,
    /** A value for one zone, which is the detail. */
    ZONE_VALUE,
    /** The id of a zone that the group lacks. The details are that id and the group's zones. */
    FOREIGN_ZONE_ID,
    /** The detail is the register's zone. */
    CLOSING_READING,
    MULTIPLIER,
    REGISTER_DIGITS,
    UNMETERED_USE,
    AGREED_HOURS,
    CATHODIC_FACTOR,

    /** The use in the hours of the capacity charge. */
    CAPACITY_USE,
    PEAK_POWER,
    /** The hours that are exempt from the charge for excess power. */
    EXEMPT_HOURS,
    LOWERED_POWER,
    NEW_GROUP,
    /** Whether reactive energy is charged at all. */
    REACTIVE_CHARGE,
    /** The details are the kind of reactive energy and the zone. */
    REACTIVE_ENERGY,
    TG_PHI0,
    /** The published yearly price that reactive energy is reckoned from. */
    MARKET_PRICE,
    RESALE,
    /** Energy that others used, on which the quality charge is due. */
    QUALITY_ON_OTHERS,
    INDUSTRIAL_RELIEF,
    /** Whether losses are added or deducted. Here and in the next two, the detail is where they arise. */
    LOSS_DIRECTION,
    LOSS_PERCENT,
    LOSS_KWH,

    PROSUMER_SCHEME,
    /** The market price of one month, which is the detail. */
    MONTHLY_PRICE,

    /** The published market price that a fee is reckoned from. */
    FEE_MARKET_PRICE,
    CONNECTION_POWER,
    /** The meter's error in a correction. The detail is its zone, where it has one. */
    METER_ERROR,
    ILLEGAL_USE
}
