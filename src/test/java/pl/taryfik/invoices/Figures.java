package pl.taryfik.invoices;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.prosumer.Ledger;
import pl.taryfik.calc.tariff.Supply;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.CaseSheet;

/** What stands for each name in a template, in one seller's style. */
final class Figures {
    static final Map<String, String> PERSONAL = Map.of(
            "buyer", "Nabywca Przykładowy",
            "address", "ul. Przykładowa 17/4, 00-950 Przykładowo",
            "account", "61 9999 0000 1234 5678 9012 3456",
            "plain-account", "61999900001234567890123456",
            "point", "590999900047110815",
            "customer", "70047119",
            "meter", "83004711");

    private static final Map<String, String> FIRMS = Map.of(
            "tauron", "TAURON Sprzedaż sp. z o.o.;TAURON Dystrybucja S.A.",
            "enea", "ENEA S.A.;ENEA Operator sp. z o.o.",
            "energa", "ENERGA-OBRÓT S.A.;ENERGA-OPERATOR S.A.",
            "pge", "PGE Obrót S.A.;PGE Dystrybucja S.A.",
            "eon", "E.ON Polska S.A.;Stoen Operator sp. z o.o.");

    private final Map<String, String> style;

    Figures(Map<String, String> style) {
        this.style = style;
    }

    Map<String, String> of(Printed printed) {
        Map<String, String> values = new HashMap<>(style);
        values.putAll(PERSONAL);
        putContract(values, printed);
        DateRange period = printed.bill().period();
        String issued = printed.sheet().get("issued");
        values.put("issued", date(issued.isEmpty() ? period.to().plusDays(6) : LocalDate.parse(issued)));
        values.put("from", date(period.from()));
        values.put("sold-from", date(period.from()));
        values.put("to", date(period.to()));
        values.put("next-from", date(period.to().plusDays(1)));
        values.put("next-to", date(period.to().plusMonths(2)));
        values.put("pay-by", date(period.to().plusDays(28)));
        values.put("last-year", String.valueOf(period.to().getYear() - 1));
        BigDecimal saleVat = printed.vat(Row::sale);
        putAmounts(values, "total-", printed.net(), printed.vat());
        putAmounts(values, "sale-", printed.net(Row::sale), saleVat);
        putAmounts(
                values,
                "network-",
                printed.net(row -> !row.sale()),
                printed.vat().subtract(saleVat));
        putAmounts(
                values,
                "rest-",
                printed.net().subtract(new BigDecimal(200)),
                printed.vat().subtract(new BigDecimal(46)));
        BigDecimal kwh = printed.bill().totalKwh();
        values.put("kwh", number(kwh, 0));
        values.put("excise-sum", number(Row.grosze(kwh.multiply(new BigDecimal("0.005"))), 2));
        values.put("average", number(printed.gross().divide(kwh.max(BigDecimal.ONE), 2, RoundingMode.HALF_UP), 2));
        Ledger ledger = printed.bill().ledger();
        BigDecimal deposit = ledger == null ? BigDecimal.ZERO : ledger.paid().amount();
        values.put("due", number(printed.gross().subtract(deposit).add(new BigDecimal("1.37")), 2));
        if (ledger != null) {
            boolean billing = ledger.scheme().hasDeposit();
            values.put("if-export", "");
            values.put("if-bank", billing ? null : "");
            values.put("scheme", billing ? "Net-billing" : "Net-metering");
            values.put("export", number(ledger.total(Ledger.Row::exportKwh), 0));
            values.put(
                    billing ? "deposit" : "bank",
                    billing ? number(deposit, 2) : number(ledger.closing().setScale(0, RoundingMode.DOWN), 0));
        }
        return values;
    }

    private void putContract(Map<String, String> values, Printed printed) {
        CaseSheet sheet = printed.sheet();
        String seller = sheet.get("sale").split("-")[0];
        String network = sheet.get("distribution").split("-")[0].replace("stoen", "eon");
        values.put(
                "seller",
                FIRMS.getOrDefault(seller, "Prąd Przykładowy sp. z o.o.").split(";")[0]);
        values.put("operator", FIRMS.get(network).split(";")[1]);
        if (!seller.equals(network)) {
            values.put("other-operator", values.get("operator"));
        }
        values.put("group", printed.bill().contract().group());
        Supply supply = printed.bill().contract().supply();
        values.put("phases", String.valueOf(Objects.requireNonNullElse(supply.phases(), 1)));
        values.put(
                "billing-months",
                String.valueOf(Objects.requireNonNullElse(
                        supply.billingMonths(), printed.bill().period().roundedMonths())));
        values.put("read", supply.remoteReading() ? "Zdalny" : "Fizyczny");
        values.put("read-code", values.get("read").substring(0, 1));
        BigDecimal yearly = supply.annualKwh();
        if (yearly == null) {
            values.put("capacity", "Opłata mocowa");
        } else {
            int kwh = yearly.intValue();
            values.put("annual-kwh", number(yearly, 0));
            values.put(
                    "band", kwh < 500 ? "< 500" : kwh <= 1200 ? "500 - 1200" : kwh <= 2800 ? "1200 - 2800" : "> 2800");
        }
    }

    Map<String, String> of(Row row) {
        Map<String, String> values = new HashMap<>();
        int decimals = Integer.parseInt(style.get("rate-decimals"));
        values.put("label", "{" + row.charge().id() + "}");
        values.put("zone", row.zone().isEmpty() ? "" : style.get(row.zone()));
        values.put("row-from", date(row.period().from()));
        values.put("row-to", date(row.period().to()));
        values.put("unit", row.monthly() ? "mc" : "kWh");
        values.put("quantity", number(row.quantity(), 0));
        values.put("mwh", number(row.quantity().movePointLeft(3), 3));
        values.put("rate", number(row.rate(), decimals));
        values.put("mwh-rate", number(row.rate().movePointRight(3), 2));
        values.put("gross-rate", number(row.rate().multiply(new BigDecimal("1.23")), decimals));
        putAmounts(values, "", row.net(), Row.vatOn(row.net()));
        return values;
    }

    /** A zone's register, which stands at {@code opening} on the first day. */
    Map<String, String> of(Printed printed, Zone zone, int opening) {
        Map<String, String> values = new HashMap<>();
        BigDecimal start = new BigDecimal(opening);
        BigDecimal used = printed.bill().kwh().get(zone);
        String typed = printed.sheet().get("raw-kwh." + zone.id());
        BigDecimal raw = typed.isEmpty() ? used : new BigDecimal(typed);
        values.put("zone", style.get(zone.id()));
        values.put("opening", number(start, 0));
        values.put("used", number(used, 0));
        values.put("closing", number(start.add(used), 0));
        values.put("raw", number(raw, 0));
        values.put("raw-closing", number(start.add(raw), 0));
        String exported = printed.sheet().get("export-kwh." + zone.id());
        if (!exported.isEmpty()) {
            values.put("exported", number(new BigDecimal(exported), 0));
        }
        String panels = printed.sheet().get("pv-kw");
        if (!panels.isEmpty() && !exported.isEmpty()) {
            BigDecimal share = new BigDecimal(Double.parseDouble(panels) > 10 ? "0.7" : "0.8");
            values.put("share", number(share, 1));
            values.put(
                    "credited", number(new BigDecimal(exported).multiply(share).setScale(0, RoundingMode.DOWN), 0));
        }
        return values;
    }

    private void putAmounts(Map<String, String> values, String prefix, BigDecimal net, BigDecimal vat) {
        values.put(prefix + "net", number(net, 2));
        values.put(prefix + "vat", number(vat, 2));
        values.put(prefix + "gross", number(net.add(vat), 2));
    }

    private String date(LocalDate day) {
        return DateTimeFormatter.ofPattern(style.get("date")).format(day);
    }

    /** With at least so many decimals. */
    private String number(BigDecimal value, int decimals) {
        BigDecimal bare = value.stripTrailingZeros();
        String[] parts =
                bare.setScale(Math.max(decimals, bare.scale())).toPlainString().split("\\.");
        return parts[0].replaceAll(
                        "(?<=\\d)(?=(\\d{3})+$)",
                        style.get("thousands").replace("space", " ").replace("no-break", "\u00a0"))
                + (parts.length == 1 ? "" : style.get("comma") + parts[1]);
    }
}
