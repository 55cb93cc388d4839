package pl.taryfik.calc.tariff;

/**
 * How a seller's invoices round.
 *
 * @param leviesByZone whether the quality, renewables and cogeneration charges get a line for each zone
 */
public record Habits(boolean leviesByZone, boolean vatPerLine) {
    public static final Habits PLAIN = new Habits(false, false);
}
