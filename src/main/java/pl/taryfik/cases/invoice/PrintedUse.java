package pl.taryfik.cases.invoice;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.invoice.RowCheck;
import pl.taryfik.calc.market.ProsumerLaw;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneTable;
import pl.taryfik.cases.input.Edits;
import pl.taryfik.cases.input.YesOrNo;
import pl.taryfik.cases.topics.ConventionInputs;
import pl.taryfik.cases.topics.OpeningInputs;
import pl.taryfik.cases.topics.ProsumerInputs;
import pl.taryfik.cases.topics.UsageInputs;

/** The kWh that an invoice bills, by the zones of its group. Its rows may disagree, so each charge has a say. */
record PrintedUse(Catalog catalog, List<Zone> zones) {
    private static final List<Charge> ON_ALL_IMPORT = List.of(Charge.RENEWABLES, Charge.COGENERATION);
    private static final List<Charge> SPARED_BY_BANK = List.of(Charge.NETWORK_VARIABLE, Charge.ENERGY, Charge.QUALITY);

    /** With the group's own zones. Unnamed rows of a charge priced by zone are taken in the zones' order. */
    PrintedBill zoned(PrintedBill printed) {
        List<PrintedRow> rows = new ArrayList<>();
        for (PrintedRow row : printed.rows()) {
            List<PrintedRow> same = printed.of(row.charge());
            boolean byPlace = (row.charge() == Charge.ENERGY || row.charge() == Charge.NETWORK_VARIABLE)
                    && same.size() == zones.size()
                    && same.stream().allMatch(each -> each.zone() == null);
            long place =
                    rows.stream().filter(each -> each.charge() == row.charge()).count();
            rows.add(row.in(byPlace ? zones.get((int) place) : row.unit() == Unit.KWH ? own(row.zone()) : null));
        }
        return printed.with(List.copyOf(rows));
    }

    /** Sellers call one group's zones day and night, or peak and off-peak; the place among the zones is the same. */
    private @Nullable Zone own(@Nullable Zone printed) {
        if (printed == null || zones.contains(printed)) {
            return printed == null && zones.size() == 1 ? zones.get(0) : printed;
        }
        // Two zones of different groups can have the same name.
        Optional<Zone> namesake = zones.stream()
                .filter(zone -> printed.spellings().stream().anyMatch(zone::isCalled))
                .findFirst();
        return namesake.or(() -> catalog.tariffs().stream()
                        .flatMap(tariff -> tariff.zoneTables().values().stream())
                        .map(ZoneTable::zones)
                        .filter(others -> others.size() == zones.size() && others.contains(printed))
                        .map(others -> zones.get(others.indexOf(printed)))
                        .findFirst())
                .orElse(zones.size() == 1 ? zones.get(0) : null);
    }

    /** The ways to fill in the use, and a prosumer's export and bank; the likeliest first. */
    List<Edits> ways(Invoice invoice, PrintedBill printed, ProsumerLaw law) {
        Invoice.Panels panels = invoice.panels();
        List<Map<Zone, BigDecimal>> billed = votes(printed, SPARED_BY_BANK, Map.of());
        if (billed.isEmpty()) {
            billed = List.of(spread(total(printed, SPARED_BY_BANK), Map.of()));
        }
        Map<Zone, BigDecimal> metered = byZone(invoice.stated().metered());
        List<Edits> ways = new ArrayList<>();
        boolean banked = panels != null && !panels.scheme().hasDeposit();
        for (Map<Zone, BigDecimal> rest : billed) {
            List<Map<Zone, BigDecimal>> imports = new ArrayList<>(banked ? List.of() : List.of(rest));
            Stream.of(panels == null ? metered : panels.imported(), metered)
                    .filter(figures -> !figures.isEmpty())
                    .forEach(figures -> imports.add(shared(figures, rest)));
            imports.addAll(votes(printed, ON_ALL_IMPORT, rest));
            // Less than the meter shows may be due, after balancing, but never more.
            imports.removeIf(use -> metered.size() == zones.size()
                    && Decimals.sum(minus(use, metered).values()).compareTo(BigDecimal.ONE) >= 0);
            if (panels == null || !banked) {
                imports.forEach(use -> ways.add(values(printed, panels, use, use)));
                continue;
            }
            for (Map<Zone, BigDecimal> imported : imports.isEmpty() ? List.of(rest) : imports) {
                for (Edits bank : banks(panels, minus(imported, rest), rest, law.bank())) {
                    ways.add(values(printed, panels, imported, rest).and(bank));
                }
            }
        }
        return ways.stream().distinct().toList();
    }

    private Edits values(
            PrintedBill printed,
            Invoice.@Nullable Panels panels,
            Map<Zone, BigDecimal> imported,
            Map<Zone, BigDecimal> billed) {
        Edits values = Edits.NONE.byZone(UsageInputs.KWH, imported);
        if (imported.values().stream().anyMatch(kwh -> kwh.stripTrailingZeros().scale() > 0)
                && printed.rows().stream()
                        .anyMatch(row -> row.unit() == Unit.KWH
                                && row.quantity().stripTrailingZeros().scale() > 0)) {
            values = values.and(ConventionInputs.KEEP_FRACTIONS, YesOrNo.YES);
        }
        if (panels != null) {
            values = values.byZone(ProsumerInputs.EXPORT_KWH, exported(panels, minus(imported, billed)));
            List<PrintedRow> excised = printed.of(Charge.EXCISE);
            if (!excised.isEmpty()) {
                int named = byZone(panels.rawImport()).size();
                Map<Zone, BigDecimal> raw = panels.rawImport().isEmpty() || (named > 0 && named < zones.size())
                        ? combined(billed, shared(sums(excised), minus(imported, billed)), BigDecimal::add)
                        : shared(panels.rawImport(), imported);
                values = values.byZone(ProsumerInputs.RAW_KWH, combined(raw, imported, BigDecimal::max));
            }
        }
        return values;
    }

    private Map<Zone, BigDecimal> exported(Invoice.Panels panels, Map<Zone, BigDecimal> covered) {
        Map<Zone, BigDecimal> named = byZone(panels.exported());
        return named.isEmpty() ? spread(Decimals.sum(panels.exported().values()), covered) : minus(named, Map.of());
    }

    /**
     * For each share that the invoice leaves possible, the least that the bank must have held to cover what it did: with
     * one zone's surplus covering another, and without. A closing balance says how much more it held.
     */
    private List<Edits> banks(
            Invoice.Panels panels,
            Map<Zone, BigDecimal> covered,
            Map<Zone, BigDecimal> billed,
            ProsumerLaw.BankRules rules) {
        List<Edits> ways = new ArrayList<>();
        for (BigDecimal share :
                panels.share() == null ? List.of(rules.share(), rules.largeShare()) : List.of(panels.share())) {
            Map<Zone, BigDecimal> banked = exported(panels, covered);
            banked.replaceAll((zone, kwh) -> kwh.multiply(share));
            BigDecimal needed = Decimals.sum(covered.values()).subtract(Decimals.sum(banked.values()));
            if (Decimals.sum(billed.values()).signum() == 0) {
                needed = needed.add(requireNonNullElse(panels.bankClosing(), BigDecimal.ZERO));
            }
            Map<Zone, BigDecimal> lacking = minus(covered, banked);
            for (Map<Zone, BigDecimal> opening : List.of(spread(needed.max(BigDecimal.ZERO), lacking), lacking)) {
                BigDecimal large = share.compareTo(rules.largeShare()) == 0
                        ? rules.largeAboveKw().add(BigDecimal.ONE)
                        : null;
                ways.add(Edits.of(ProsumerInputs.PV_KW, large).byZone(OpeningInputs.BANK, opening));
            }
        }
        return ways;
    }

    /** Each charge's kWh by zone. One given for all zones counts only on top of {@code least}, where that is known. */
    private List<Map<Zone, BigDecimal>> votes(PrintedBill printed, List<Charge> charges, Map<Zone, BigDecimal> least) {
        return charges.stream()
                .map(printed::of)
                .filter(rows -> !rows.isEmpty())
                .map(PrintedUse::sums)
                .filter(sums -> !least.isEmpty() || !byZone(sums).isEmpty())
                .map(sums -> shared(sums, least))
                .distinct()
                .toList();
    }

    private static BigDecimal total(PrintedBill printed, List<Charge> charges) {
        return charges.stream()
                .map(charge -> RowCheck.quantity(printed.of(charge)))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    private static Map<Zone, BigDecimal> sums(List<PrintedRow> rows) {
        Map<Zone, BigDecimal> sums = new TreeMap<>();
        rows.forEach(row -> sums.merge(requireNonNullElse(row.zone(), Zone.ALL_DAY), row.quantity(), BigDecimal::add));
        return sums;
    }

    /** Empty unless every figure belongs to one of the group's zones. */
    Map<Zone, BigDecimal> byZone(Map<Zone, BigDecimal> figures) {
        Map<Zone, BigDecimal> own = new TreeMap<>();
        for (Map.Entry<Zone, BigDecimal> figure : figures.entrySet()) {
            Zone zone = own(figure.getKey());
            if (zone == null) {
                return Map.of();
            }
            own.merge(zone, Decimals.trimmed(figure.getValue(), 3), BigDecimal::add);
        }
        return own;
    }

    /** By zone where the figures are; a total is shared so that each zone has {@code least}. */
    private Map<Zone, BigDecimal> shared(Map<Zone, BigDecimal> figures, Map<Zone, BigDecimal> least) {
        Map<Zone, BigDecimal> named = byZone(figures);
        BigDecimal rest = Decimals.sum(figures.values()).subtract(Decimals.sum(least.values()));
        return named.isEmpty()
                ? combined(least, spread(rest.max(BigDecimal.ZERO), Map.of()), BigDecimal::add)
                : minus(named, Map.of());
    }

    /** In proportion to the weights, or else evenly; whole kWh, and the remainder in the last zone. */
    private Map<Zone, BigDecimal> spread(BigDecimal total, Map<Zone, BigDecimal> weights) {
        BigDecimal all = Decimals.sum(weights.values());
        Map<Zone, BigDecimal> parts = new TreeMap<>();
        for (Zone zone : zones.subList(0, zones.size() - 1)) {
            BigDecimal part = all.signum() == 0
                    ? Decimals.share(total, 1, zones.size())
                    : Decimals.ratio(total.multiply(weights.getOrDefault(zone, BigDecimal.ZERO)), all);
            parts.put(zone, part.setScale(0, RoundingMode.DOWN));
        }
        parts.put(zones.get(zones.size() - 1), total.subtract(Decimals.sum(parts.values())));
        return parts;
    }

    private Map<Zone, BigDecimal> minus(Map<Zone, BigDecimal> one, Map<Zone, BigDecimal> other) {
        return combined(one, other, (first, second) -> first.subtract(second).max(BigDecimal.ZERO));
    }

    private Map<Zone, BigDecimal> combined(
            Map<Zone, BigDecimal> one, Map<Zone, BigDecimal> other, BinaryOperator<BigDecimal> how) {
        Map<Zone, BigDecimal> both = new TreeMap<>();
        zones.forEach(zone -> both.put(
                zone, how.apply(one.getOrDefault(zone, BigDecimal.ZERO), other.getOrDefault(zone, BigDecimal.ZERO))));
        return both;
    }
}
