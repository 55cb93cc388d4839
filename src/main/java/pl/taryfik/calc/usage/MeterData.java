package pl.taryfik.calc.usage;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Localized;

/**
 * What meter files held.
 *
 * @param name the files' names, for display
 * @param consumption the import that is billed
 * @param spread whether the files held daily or monthly totals, which were spread over the hours
 * @param summary what was understood of the files
 * @param warnings what every bill from these data should repeat, such as estimated or filled values
 * @param zoneLabels the zones that the files gave to their hours, or to their totals
 * @param balancing null where the files held raw intervals alone, or did not say
 */
public record MeterData(
        String name,
        LoadProfile consumption,
        @Nullable LoadProfile export,
        @Nullable LoadProfile inductive,
        @Nullable LoadProfile capacitive,
        boolean spread,
        List<Localized> summary,
        List<Localized> warnings,
        @Nullable FileZones zoneLabels,
        @Nullable Balancing balancing) {

    /** Data that say nothing of their balancing. */
    public MeterData(
            String name,
            LoadProfile consumption,
            @Nullable LoadProfile export,
            @Nullable LoadProfile inductive,
            @Nullable LoadProfile capacitive,
            boolean spread,
            List<Localized> summary,
            List<Localized> warnings,
            @Nullable FileZones zoneLabels) {
        this(name, consumption, export, inductive, capacitive, spread, summary, warnings, zoneLabels, null);
    }

    /** Empty without export. Totals that were spread over the hours are taken as balanced already. */
    public Optional<Exchange> exchange() {
        return Optional.ofNullable(export)
                .map(fed -> spread && balancing == null
                        ? new Exchange(consumption, fed, null)
                        : consumption.against(fed, requireNonNullElse(balancing, Balancing.NONE)));
    }

    /** With the balanced import as the one that is billed, and the export left to the prosumer's credit. */
    public MeterData balanced() {
        return new MeterData(
                name,
                exchange().map(Exchange::imported).orElse(consumption),
                null,
                inductive,
                capacitive,
                spread,
                summary,
                balancing == null
                        ? warnings
                        : Stream.concat(warnings.stream(), balancing.caveats().stream())
                                .toList(),
                zoneLabels);
    }

    /** With the same energy in other hours. */
    MeterData reshaped(LoadProfile drawn, @Nullable LoadProfile fed) {
        return new MeterData(name, drawn, fed, inductive, capacitive, spread, summary, warnings, zoneLabels, balancing);
    }

    public static MeterData of(String name, LoadProfile consumption) {
        return new MeterData(name, consumption, null, null, null, false, List.of(), List.of(), null);
    }
}
