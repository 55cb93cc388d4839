package pl.taryfik.io.casefile;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.invoice.Flaw;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.LinePlace;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.invoice.RowFlaw;
import pl.taryfik.calc.prosumer.Scheme;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;

/** A case's invoice as JSON. Figures are strings, and a fact that the invoice does not give is left out. */
record InvoiceJson(SavedZones zones) {
    static void write(ObjectNode json, Invoice invoice) {
        json.put("seller", invoice.seller()).put("operator", invoice.operator()).put("group", invoice.group());
        if (invoice.period() != null) {
            put(json, "from", invoice.period().from());
            put(json, "to", invoice.period().to());
        }
        put(json, "issued", invoice.issued());
        json.put("correction", invoice.correction());
        PrintedBill printed = invoice.printed();
        put(json, "net", printed.net());
        put(json, "vat", printed.vat());
        put(json, "gross", printed.gross());
        put(json, "yearlyKwh", printed.yearlyKwh());
        json.put("estimated", printed.estimated()).put("confirmed", printed.confirmed());
        putFlaws(json, printed.flaws());
        printed.rows().forEach(row -> writeRow(json.withArrayProperty("rows").addObject(), row));
        writeStated(json.putObject("stated"), invoice.stated());
        if (invoice.panels() != null) {
            writePanels(json.putObject("panels"), invoice.panels());
        }
    }

    private static void writeRow(ObjectNode json, PrintedRow row) {
        json.put("charge", row.charge().id());
        put(json, "zone", row.zone());
        if (row.isItemised()) {
            put(json, "quantity", row.quantity());
            json.put("unit", row.unit().id());
            put(json, "rate", row.rate());
            put(json, "vatPercent", row.vatPercent());
            json.put("gross", row.gross());
        } else {
            json.put("besideLine", row.besideLine());
        }
        put(json, "amount", row.amount());
        putFlaws(json, row.flaws());
    }

    private static void writeStated(ObjectNode json, Invoice.Stated stated) {
        Optional.ofNullable(stated.phases()).ifPresent(phases -> json.put("phases", phases));
        Optional.ofNullable(stated.billingMonths()).ifPresent(months -> json.put("billingMonths", months));
        put(json, "bandKwh", stated.bandKwh());
        put(json, "powerKw", stated.powerKw());
        put(json, "capacityCoefficient", stated.capacityCoefficient());
        putKwh(json, "metered", stated.metered());
    }

    private static void writePanels(ObjectNode json, Invoice.Panels panels) {
        json.put("scheme", panels.scheme().id());
        putKwh(json, "imported", panels.imported());
        putKwh(json, "exported", panels.exported());
        putKwh(json, "rawImport", panels.rawImport());
        put(json, "share", panels.share());
        put(json, "bankClosing", panels.bankClosing());
        put(json, "depositUsed", panels.depositUsed());
    }

    private static void put(ObjectNode json, String name, @Nullable Object value) {
        if (value != null) {
            json.put(name, value instanceof BigDecimal figure ? figure.toPlainString() : value.toString());
        }
    }

    private static void putKwh(ObjectNode json, String name, Map<Zone, BigDecimal> kwh) {
        new TreeMap<>(kwh).forEach((zone, figure) -> put(json.withObjectProperty(name), zone.id(), figure));
    }

    private static void putFlaws(ObjectNode json, Set<? extends Identified> flaws) {
        flaws.stream()
                .map(Identified::id)
                .sorted()
                .forEach(id -> json.withArrayProperty("flaws").add(id));
    }

    Invoice read(Place json) {
        json.having(
                "seller",
                "operator",
                "group",
                "from",
                "to",
                "issued",
                "correction",
                "net",
                "vat",
                "gross",
                "yearlyKwh",
                "estimated",
                "confirmed",
                "flaws",
                "rows",
                "stated",
                "panels");
        return new Invoice(
                json.get("seller").text(),
                json.get("operator").text(),
                json.get("group").text(),
                json.get("from").present() || json.get("to").present()
                        ? period(json.get("from"), json.get("to"))
                        : null,
                json.get("issued").optional(Place::date),
                json.get("correction").isSet(),
                new PrintedBill(
                        json.get("rows").list(this::readRow),
                        json.get("net").optional(Place::money),
                        json.get("vat").optional(Place::money),
                        json.get("gross").optional(Place::money),
                        json.get("yearlyKwh").optional(Place::figure),
                        json.get("estimated").isSet(),
                        Set.copyOf(json.get("flaws").list(flaw -> flaw.constant(Flaw.class))),
                        json.get("confirmed").isSet()),
                readStated(json.get("stated")),
                json.get("panels").optional(this::readPanels));
    }

    private static DateRange period(Place from, Place to) {
        to.require(!to.date().isBefore(from.date()));
        return new DateRange(from.date(), to.date());
    }

    private PrintedRow readRow(Place json) {
        Charge charge = json.get("charge").constant(Charge.class);
        Zone zone = json.get("zone").optional(id -> zones.get(id.text()));
        if (json.get("besideLine").present()) {
            json.having("charge", "zone", "besideLine", "amount");
            return PrintedRow.beside(
                    new LinePlace(
                            charge,
                            requireNonNullElse(zone, Zone.ALL_DAY),
                            json.get("besideLine").whole(1, Integer.MAX_VALUE)),
                    json.get("amount").money());
        }
        json.having("charge", "zone", "quantity", "unit", "rate", "vatPercent", "gross", "amount", "flaws");
        return new PrintedRow(
                        charge,
                        zone,
                        json.get("quantity").figure(),
                        json.get("unit").constant(Unit.class),
                        json.get("rate").figure(),
                        json.get("amount").money(),
                        json.get("vatPercent").optional(Place::percent),
                        json.get("gross").isSet())
                .flawed(Set.copyOf(json.get("flaws").list(flaw -> flaw.constant(RowFlaw.class))));
    }

    private Invoice.Stated readStated(Place json) {
        json.having("phases", "billingMonths", "bandKwh", "powerKw", "capacityCoefficient", "metered");
        return new Invoice.Stated(
                json.get("phases").optional(phases -> phases.whole(0, Integer.MAX_VALUE)),
                json.get("billingMonths").optional(months -> months.whole(0, Integer.MAX_VALUE)),
                json.get("bandKwh").optional(Place::figure),
                json.get("powerKw").optional(Place::figure),
                kwh(json.get("metered")),
                json.get("capacityCoefficient").optional(Place::figure));
    }

    private Invoice.Panels readPanels(Place json) {
        json.having("scheme", "imported", "exported", "rawImport", "share", "bankClosing", "depositUsed");
        return new Invoice.Panels(
                json.get("scheme").constant(Scheme.class),
                kwh(json.get("imported")),
                kwh(json.get("exported")),
                kwh(json.get("rawImport")),
                json.get("share").optional(Place::figure),
                json.get("bankClosing").optional(Place::figure),
                json.get("depositUsed").optional(Place::money));
    }

    private Map<Zone, BigDecimal> kwh(Place json) {
        Map<Zone, BigDecimal> kwh = new HashMap<>();
        if (json.present()) {
            json.names().forEach(id -> kwh.put(zones.get(id), json.get(id).figure()));
        }
        return Map.copyOf(kwh);
    }
}
