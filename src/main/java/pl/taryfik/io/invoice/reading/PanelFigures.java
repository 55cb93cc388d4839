package pl.taryfik.io.invoice.reading;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.prosumer.Scheme;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.Sums;
import pl.taryfik.io.invoice.reading.line.Token;
import pl.taryfik.io.invoice.reading.line.Zones;

/** Finds a prosumer's figures. An invoice that only mentions panels has none. */
final class PanelFigures {
    private static final BigDecimal LEAST_SHARE = new BigDecimal("0.5");

    private static final BigDecimal ROUNDING = BigDecimal.valueOf(2);

    private PanelFigures() {}

    /**
     * @param read the import by a table of readings that is whole
     * @param deposit what the deposit paid, where the source says so apart from its lines
     */
    static Invoice.@Nullable Panels of(
            List<Phrase> lines,
            Meter meter,
            Map<Zone, BigDecimal> read,
            Zones zones,
            List<PrintedRow> rows,
            @Nullable Money deposit) {
        Map<Zone, BigDecimal> balanced = meter.kwh(Meter.Flow.BALANCED_IMPORT, false);
        Map<Zone, BigDecimal> bare = meter.kwh(Meter.Flow.IMPORT, false);
        Map<Zone, BigDecimal> exported = first(
                meter.kwh(Meter.Flow.BALANCED_EXPORT, false),
                first(meter.kwh(Meter.Flow.EXPORT, false), meter.kwh(Meter.Flow.EXPORT, true)));
        Money used = deposit == null ? depositUsed(lines) : deposit;
        BigDecimal bank = bank(lines, zones);
        boolean banks = bank != null || says(lines, Cue.NET_METERING);
        boolean exports =
                !exported.isEmpty() && (total(exported).signum() > 0 || banks || says(lines, Cue.NET_BILLING));

        Map<Zone, BigDecimal> imported = first(balanced, first(bare, importByRows(rows, read)));
        // Under net-billing all import is paid for.
        Map<Zone, BigDecimal> paid = least(rows, Charge.ENERGY, Charge.NETWORK_VARIABLE);
        boolean covered = total(imported).subtract(total(paid)).compareTo(ROUNDING) > 0;
        if (!exports && balanced.isEmpty() && !(banks && covered) && (used == null || used.signum() == 0)) {
            return null;
        }
        Scheme scheme = says(lines, Cue.HOURLY_PRICE) && !says(lines, Cue.MONTHLY_PRICE) ? Scheme.RCE : Scheme.RCEM;
        if (used == null && (bank != null || covered || (banks && !says(lines, Cue.NET_BILLING)))) {
            scheme = Scheme.NET_METERING;
        }
        return new Invoice.Panels(
                scheme,
                imported,
                exported,
                first(read, balanced.isEmpty() ? Map.of() : bare),
                scheme.hasDeposit() ? null : share(lines),
                scheme.hasDeposit() ? null : bank,
                used);
    }

    /** Whether the invoice shows a prosumer's settlement that {@code panels} does not hold. */
    static boolean areUnread(Invoice.@Nullable Panels panels, List<Phrase> lines, Meter meter, List<PrintedRow> rows) {
        if (panels != null) {
            return (meter.hasUnreadExport() && panels.exported().isEmpty()) || lacksZone(panels.imported(), rows);
        }
        // A bank spares kWh their price and the network's, but not the levies.
        BigDecimal levied = total(least(rows, Charge.RENEWABLES, Charge.COGENERATION));
        BigDecimal paid = total(billed(rows, Charge.ENERGY)).max(total(billed(rows, Charge.NETWORK_VARIABLE)));
        Map<Zone, BigDecimal> drawn = first(meter.metered(), meter.kwh(Meter.Flow.IMPORT, false));
        boolean spared = levied.subtract(paid).compareTo(ROUNDING) > 0
                && (drawn.isEmpty()
                        ? levied.compareTo(total(billed(rows, Charge.RENEWABLES))) == 0
                                && levied.compareTo(total(billed(rows, Charge.COGENERATION))) == 0
                        : total(drawn).subtract(paid).compareTo(ROUNDING) > 0);
        boolean exportsNothing = meter.registers().stream().anyMatch(register -> register.flow() == Meter.Flow.EXPORT);
        return spared
                || meter.hasUnreadExport()
                || (!exportsNothing && lines.stream().anyMatch(PanelFigures::countsForPanels));
    }

    private static boolean lacksZone(Map<Zone, BigDecimal> imported, List<PrintedRow> rows) {
        return !imported.isEmpty()
                && !imported.containsKey(Zone.ALL_DAY)
                && imported.size() < billed(rows, Charge.NETWORK_VARIABLE).size();
    }

    /** An offer of panels is a sentence, or has no kWh or amount. */
    private static boolean countsForPanels(Phrase line) {
        boolean energy = line.tokens().stream().anyMatch(token -> token.isUnit(Unit.KWH));
        return line.says(Cue.PANELS)
                && !line.says(Cue.NOT_ACTIVE)
                && (energy || (line.hasMoney() && !line.isSentence()))
                && line.tokens().stream().anyMatch(token -> token.value().signum() != 0);
    }

    private static long rates(List<PrintedRow> rows, Charge charge) {
        return rows.stream()
                .filter(row -> row.charge() == charge)
                .map(PrintedRow::rate)
                .distinct()
                .count();
    }

    /** The levies are due on all balanced import, which cannot exceed the readings. */
    private static Map<Zone, BigDecimal> importByRows(List<PrintedRow> rows, Map<Zone, BigDecimal> read) {
        // Where only one levy changes its rate, the other may have begun on that day.
        int more = Long.compare(rates(rows, Charge.RENEWABLES), rates(rows, Charge.COGENERATION));
        Map<Zone, BigDecimal> levied = more == 0
                ? least(rows, Charge.RENEWABLES, Charge.COGENERATION)
                : billed(rows, more > 0 ? Charge.RENEWABLES : Charge.COGENERATION);
        if (levied.isEmpty()
                || (!read.isEmpty() && total(read).subtract(total(levied)).compareTo(ROUNDING) <= 0)) {
            return read;
        }
        // The levies need not be printed by zone.
        return Stream.of(Charge.ENERGY, Charge.NETWORK_VARIABLE)
                .map(charge -> billed(rows, charge))
                .filter(kwh -> kwh.size() > levied.size() && total(kwh).compareTo(total(levied)) == 0)
                .findFirst()
                .orElse(levied);
    }

    /** Of two charges for the same kWh, the one that counts fewer, in case the other is overstated. */
    private static Map<Zone, BigDecimal> least(List<PrintedRow> rows, Charge one, Charge other) {
        return Stream.of(billed(rows, one), billed(rows, other))
                .filter(kwh -> !kwh.isEmpty())
                .min(Comparator.comparing(PanelFigures::total))
                .orElse(Map.of());
    }

    private static BigDecimal total(Map<Zone, BigDecimal> kwh) {
        return Decimals.sum(kwh.values());
    }

    private static Map<Zone, BigDecimal> first(Map<Zone, BigDecimal> best, Map<Zone, BigDecimal> other) {
        return best.isEmpty() ? other : best;
    }

    private static boolean says(List<Phrase> lines, Cue cue) {
        return lines.stream().anyMatch(line -> line.says(cue));
    }

    private static Map<Zone, BigDecimal> billed(List<PrintedRow> rows, Charge charge) {
        Map<Zone, BigDecimal> kwh = new TreeMap<>();
        rows.stream()
                .filter(row -> row.charge() == charge)
                .forEach(row ->
                        kwh.merge(requireNonNullElse(row.zone(), Zone.ALL_DAY), row.quantity(), BigDecimal::add));
        return kwh;
    }

    private static @Nullable Money depositUsed(List<Phrase> lines) {
        return lines.stream()
                .filter(line -> line.says(Cue.DEPOSIT_USED))
                .flatMap(line -> Sums.amounts(line.after(Cue.DEPOSIT_USED)).stream())
                .map(Money::abs)
                .findFirst()
                .orElse(null);
    }

    /** The closing bank, for all zones together or as their sum. */
    private static @Nullable BigDecimal bank(List<Phrase> lines, Zones zones) {
        Map<Zone, BigDecimal> banks = new HashMap<>();
        for (Phrase line : lines) {
            if (line.says(Cue.BANK) && !line.says(Cue.NOT_CLOSING) && !line.isRow()) {
                Facts.counted(line.after(Cue.BANK), Unit.KWH)
                        .ifPresent(kwh -> banks.putIfAbsent(
                                requireNonNullElse(zones.in(line.folded()), Zone.ALL_DAY), kwh.value()));
            }
        }
        return banks.isEmpty() ? null : banks.getOrDefault(Zone.ALL_DAY, total(banks));
    }

    /** A fraction beside its name, or in a table the only figure with one decimal. */
    private static @Nullable BigDecimal share(List<Phrase> lines) {
        return lines.stream()
                .filter(line -> !line.isRow())
                .flatMap(line -> line.tokens().stream()
                        .map(Token::value)
                        .filter(value -> value.scale() == 1 || line.says(Cue.SHARE)))
                .filter(value -> value.compareTo(LEAST_SHARE) > 0 && value.compareTo(BigDecimal.ONE) < 0)
                .map(BigDecimal::stripTrailingZeros)
                .findFirst()
                .orElse(null);
    }
}
