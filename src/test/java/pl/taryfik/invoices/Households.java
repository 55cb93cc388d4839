package pl.taryfik.invoices;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.testing.Cases;

/** Random households' cases, of the kinds that get an invoice in a given layout. */
final class Households {
    private static final LocalDate FIRST_DAY = LocalDate.of(2024, 7, 1);
    private static final LocalDate LAST_DAY = LocalDate.of(2026, 12, 31);

    private record Region(String seller, String operator, String groups, String billingMonths) {}

    private static final List<Region> REGIONS = List.of(
            new Region("tauron", "tauron-dystrybucja", "G11 G12 G12w G13", "1 2 6 12"),
            new Region("enea", "enea-operator", "G11 G12 G12w", "1 2 6 12"),
            new Region("energa", "energa-operator", "G11 G12 G12w G12r", "1 2"),
            new Region("pge", "pge-dystrybucja", "G11 G12 G12w G12n", "1 2 6"),
            new Region("eon", "stoen-operator", "G11 G12 G12w", "1 6 12"));

    private final Random random;
    private final Map<String, String> values = new HashMap<>();

    private Households(Random random) {
        this.random = random;
    }

    static CaseSheet next(Layout layout, Random random) {
        return new Households(random).sheet(layout);
    }

    private CaseSheet sheet(Layout layout) {
        Region region = REGIONS.stream()
                .filter(each -> each.seller().equals(layout.seller))
                .findFirst()
                .orElse(pick(REGIONS));
        boolean stranger = layout == Layout.UNKNOWN || (layout.xml() && oneIn(6));
        boolean away = !stranger && oneIn(10);
        values.put("sale", stranger ? "" : region.seller());
        region = away ? pick(REGIONS) : region;
        values.put("distribution", region.operator());
        values.put("group", word(away ? "G11 G12" : region.groups()));
        values.put("phases", word("1 3"));
        values.put("billing-months", word(region.billingMonths()));
        values.put("annual-kwh", word("320 499 500 900 1200 1201 2100 2800 2801 4500 14000"));
        values.put("remote-reading", oneIn(3) ? CaseSheet.YES : "");
        values.put("part-months", word("whole whole whole days fixed-by-days"));
        values.put(
                "whole-months-at-change", values.get("part-months").equals("whole") && oneIn(2) ? CaseSheet.YES : "");
        // A gross amount is a line's own, so such an invoice takes VAT line by line.
        values.put(
                "vat-per-line", layout == Layout.KSEF_GROSS || (layout == Layout.PGE && oneIn(3)) ? CaseSheet.YES : "");
        int days = period(Integer.parseInt(values.get("billing-months")));
        Tariff tariff =
                Cases.LIBRARY.catalog().find(region.operator() + "-2026").orElseThrow();
        List<Zone> zones = tariff.zoneTable(tariff.group(values.get("group"))).zones();
        int usual = Integer.parseInt(values.get("annual-kwh")) * days / 365 / zones.size() + 2;
        boolean market = stranger || away || oneIn(4);
        String scheme = oneIn(4) ? word("net-metering rcem") : "";
        for (Zone zone : zones) {
            int kwh = usual / 2 + random.nextInt(usual);
            values.put("kwh." + zone.id(), String.valueOf(kwh));
            if (market) {
                values.put(
                        "sale-price." + values.get("group") + "." + zone.id(),
                        BigDecimal.valueOf(3500 + random.nextInt(6000), 4).toPlainString());
            }
            if (!scheme.isEmpty()) {
                values.put("export-kwh." + zone.id(), String.valueOf(1 + random.nextInt(2 * usual)));
                values.put(
                        "raw-kwh." + zone.id(),
                        layout == Layout.ENERGA ? String.valueOf(kwh + random.nextInt(usual)) : "");
            }
        }
        values.put("own-price", market ? CaseSheet.YES : "");
        values.put(
                "sale-fee",
                market && oneIn(2)
                        ? BigDecimal.valueOf(500 + random.nextInt(3500), 2).toPlainString()
                        : "");
        values.put("prosumer", scheme);
        values.put("pv-kw", scheme.equals("net-metering") ? word("4 9.9 12") : "");
        return CaseSheet.of(values);
    }

    /** Returns the number of days. */
    private int period(int months) {
        LocalDate from = FIRST_DAY.plusDays(
                random.nextInt((int) (LAST_DAY.minusMonths(months).toEpochDay() - FIRST_DAY.toEpochDay()) - 3));
        boolean calendar = oneIn(3);
        from = calendar ? from.withDayOfMonth(1) : from;
        LocalDate to = from.plusMonths(months).plusDays(calendar ? -1 : random.nextInt(7) - 4);
        values.put("from", from.toString());
        values.put("to", to.toString());
        return new DateRange(from, to).days();
    }

    private boolean oneIn(int odds) {
        return random.nextInt(odds) == 0;
    }

    private String word(String words) {
        return pick(List.of(words.split(" ")));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
