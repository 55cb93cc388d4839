package pl.taryfik.calc.usage;

/** What meter files themselves say of tariff zones: a label for each hour, or the zones' sums of days or months. */
public sealed interface FileZones permits ZoneLabels, ZoneSums {}
