package pl.taryfik.calc.tariff;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Localized;

/**
 * A tariff group.
 *
 * @param aliases other symbols that are billed as this group
 * @param zoneTable the name of its table in {@link Tariff#zoneTables()}
 */
public record Group(
        String id,
        List<String> aliases,
        @Nullable String tradeName,
        @Nullable String segment,
        String zoneTable,
        Admission admits) {

    /** Whether contracted power and fuse are within the tariff's {@link Rules.SizeLimit}. */
    public enum Size implements Identified {
        SMALL,
        LARGE
    }

    /**
     * Who may take a group; what is null or false sets no condition.
     *
     * @param dynamicPrice whether it needs a contract with a dynamic price
     * @param only any other condition, in words
     * @param orDynamicPrice whether a dynamic price meets that condition
     */
    public record Admission(
            String clause,
            boolean household,
            @Nullable Voltage voltage,
            @Nullable Size size,
            boolean prepaid,
            boolean astronomicalClock,
            boolean unmetered,
            boolean dynamicPrice,
            @Nullable Localized only,
            boolean orDynamicPrice) {

        /** Whether a dynamic price opens it to a customer who could not take it otherwise. */
        public boolean opensToDynamicPrice() {
            return dynamicPrice || orDynamicPrice;
        }
    }

    public boolean isCalled(String symbol) {
        return id.equalsIgnoreCase(symbol)
                || (!aliases.isEmpty() && aliases.stream().anyMatch(symbol::equalsIgnoreCase));
    }
}
