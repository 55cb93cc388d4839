package pl.taryfik.calc.tariff;

/**
 * How a seller's invoices are reckoned.
 *
 * @param leviesByZone whether the quality, renewables and cogeneration charges get a line for each zone
 * @param exciseOnRawImport whether a prosumer pays excise also on the import that is not billed as energy
 * @param creditsAtOnce whether a month's export pays for that same month's energy
 */
public record Habits(boolean leviesByZone, boolean vatPerLine, boolean exciseOnRawImport, boolean creditsAtOnce) {
    public static final Habits PLAIN = new Habits(false, false, false, false);
}
