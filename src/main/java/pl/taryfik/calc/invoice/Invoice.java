package pl.taryfik.calc.invoice;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.prosumer.Scheme;
import pl.taryfik.calc.tariff.Zone;

/**
 * What an invoice says of one delivery point. A text is empty, and any other fact null, where it does not say.
 *
 * @param seller the id of a firm that the invoice names, as {@code operator} is
 * @param correction whether these are the corrected figures of a correction
 */
public record Invoice(
        String seller,
        String operator,
        String group,
        @Nullable DateRange period,
        @Nullable LocalDate issued,
        boolean correction,
        PrintedBill printed,
        Stated stated,
        @Nullable Panels panels) {
    /** The start of an invoice that the user types in. */
    public static final Invoice BLANK = new Invoice(
            "",
            "",
            "",
            null,
            null,
            false,
            new PrintedBill(List.of(), null, null, null, null, false).asConfirmed(),
            Stated.NOTHING,
            null);

    public Invoice with(PrintedBill other) {
        return new Invoice(seller, operator, group, period, issued, correction, other, stated, panels);
    }

    public Invoice during(@Nullable DateRange days) {
        return new Invoice(seller, operator, group, days, issued, correction, printed, stated, panels);
    }

    /** With what a prosumer's deposit paid, which invoices print with a minus or without. */
    public Invoice withDeposit(@Nullable Money used) {
        Panels bare = new Panels(Scheme.RCEM, Map.of(), Map.of(), Map.of(), null, null, null);
        Panels known = requireNonNullElse(panels, bare);
        Panels changed = new Panels(
                known.scheme(),
                known.imported(),
                known.exported(),
                known.rawImport(),
                known.share(),
                known.bankClosing(),
                used == null ? null : used.abs());
        return new Invoice(
                seller,
                operator,
                group,
                period,
                issued,
                correction,
                printed,
                stated,
                used == null && changed.equals(bare) ? null : changed);
    }

    /** Whether it has no row and no total. */
    public boolean isBlank() {
        return printed.rows().isEmpty() && Stream.of(Total.values()).allMatch(total -> total.on(this) == null);
    }

    /**
     * Facts of the contract and the meter.
     *
     * @param bandKwh a yearly use within the band that the capacity charge's label names
     * @param metered the use by the table of readings; empty unless all of that table was understood
     * @param capacityCoefficient of a firm's capacity charge; that row's quantity has it multiplied in
     */
    public record Stated(
            @Nullable Integer phases,
            @Nullable Integer billingMonths,
            @Nullable BigDecimal bandKwh,
            @Nullable BigDecimal powerKw,
            Map<Zone, BigDecimal> metered,
            @Nullable BigDecimal capacityCoefficient) {
        public static final Stated NOTHING = new Stated(null, null, null, null, Map.of());

        public Stated(
                @Nullable Integer phases,
                @Nullable Integer billingMonths,
                @Nullable BigDecimal bandKwh,
                @Nullable BigDecimal powerKw,
                Map<Zone, BigDecimal> metered) {
            this(phases, billingMonths, bandKwh, powerKw, metered, null);
        }
    }

    /**
     * A prosumer's figures. A figure given for all zones together stands under {@link Zone#ALL_DAY}.
     *
     * @param imported after hourly balancing, as {@code exported} is
     * @param rawImport before it
     * @param share the kWh banked for each one exported
     */
    public record Panels(
            Scheme scheme,
            Map<Zone, BigDecimal> imported,
            Map<Zone, BigDecimal> exported,
            Map<Zone, BigDecimal> rawImport,
            @Nullable BigDecimal share,
            @Nullable BigDecimal bankClosing,
            @Nullable Money depositUsed) {}
}
