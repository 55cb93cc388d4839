package pl.taryfik.io.casefile;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.ExtraLine;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.usage.Balancing;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.io.catalog.FileFormat;
import pl.taryfik.io.catalog.TariffJson;

/** A saved case as a JSON tree. Meter data stand last, once, however many of its sheets use them. */
final class CaseJson {
    static final String FORMAT_NAME = "taryfik-case";
    static final FileFormat FORMAT = new FileFormat(FORMAT_NAME, "formatVersion", 3);

    private CaseJson() {}

    static ObjectNode write(SavedCase saved) {
        ObjectNode json = FORMAT.blank();
        json.put("gross", saved.gross() == null ? null : saved.gross().toString());
        List<MeterData> meters = new ArrayList<>();
        writeSheet(json.putObject("case"), saved.sheet(), meters);
        json.putArray("tariffs").addAll(saved.tariffs());
        ArrayNode written = json.putArray("meters");
        meters.forEach(meter -> writeMeter(written.addObject(), meter));
        return json;
    }

    static SavedCase read(Place json) {
        int version = FORMAT.version(json.node());
        json.having(
                FileFormat.NAME_FIELD, FORMAT.versionField(), "gross", "case", "tariffs", "meters", Autosave.ORIGIN);
        CaseSize.require(json);
        List<JsonNode> tariffs = json.get("tariffs").list(CaseJson::readTariff);
        SavedZones zones = new SavedZones(tariffs);
        CaseSheet sheet = readSheet(json.get("case"), json.get("meters").list(CaseJson::readMeter), zones);
        return new SavedCase(
                version <= InvoiceMigration.LAST_VERSION ? InvoiceMigration.of(sheet, zones) : sheet,
                tariffs,
                json.get("gross").optional(Place::money));
    }

    private static void writeSheet(ObjectNode json, CaseSheet sheet, List<MeterData> meters) {
        ObjectNode values = json.putObject("values");
        sheet.values().forEach(values::put);
        if (sheet.meter() != null) {
            if (!meters.contains(sheet.meter())) {
                meters.add(sheet.meter());
            }
            json.put("meter", meters.indexOf(sheet.meter()));
        }
        for (ExtraLine line : sheet.extras()) {
            ObjectNode extra = json.withArrayProperty("extras").addObject();
            writeText(extra.putObject("label"), line.label());
            writeText(extra.putObject("working"), line.working());
            extra.put("net", line.net().toString())
                    .put("taxed", line.taxed())
                    .put("tariffId", line.tariffId())
                    .put("tariffName", line.tariffName())
                    .put("clause", line.clause())
                    .put(
                            "vatPercent",
                            line.vatPercent() == null ? null : line.vatPercent().toPlainString())
                    .put("origin", line.origin());
        }
        CasePrices.write(json, sheet);
        if (sheet.invoice() != null) {
            InvoiceJson.write(json.putObject("invoice"), sheet.invoice());
        }
        if (sheet.earlier() != null) {
            writeSheet(json.putObject("earlier"), sheet.earlier(), meters);
        }
    }

    private static CaseSheet readSheet(Place json, List<MeterData> meters, SavedZones zones) {
        json.having("values", "meter", "extras", "earlier", "invoice", CasePrices.FIELD);
        Map<String, String> values = new HashMap<>();
        for (String key : json.get("values").names()) {
            Place value = json.get("values").get(key);
            values.put(key, value.node().isNumber() ? value.node().asText() : value.text());
        }
        return new CaseSheet(
                values,
                json.get("meter").optional(index -> meters.get(index.whole(0, meters.size() - 1))),
                json.get("extras").list(CaseJson::readExtra),
                json.get("earlier").optional(earlier -> readSheet(earlier, meters, zones)),
                CasePrices.read(json),
                json.get("invoice").optional(new InvoiceJson(zones)::read));
    }

    private static ExtraLine readExtra(Place json) {
        json.having("label", "working", "net", "taxed", "tariffId", "tariffName", "clause", "vatPercent", "origin");
        return new ExtraLine(
                json.get("label").localized(),
                json.get("working").localized(),
                json.get("net").money(),
                json.get("taxed").flag(),
                json.get("tariffId").text(),
                json.get("tariffName").text(),
                json.get("clause").text(),
                json.get("vatPercent").optional(Place::percent),
                requireNonNullElse(json.get("origin").optional(Place::text), ""));
    }

    private static JsonNode readTariff(Place json) {
        try {
            TariffJson.read(json.node());
            return json.node();
        } catch (InputException e) {
            throw e.markedAt(json.get(e.field()).path());
        }
    }

    private static void writeMeter(ObjectNode json, MeterData meter) {
        json.put("name", meter.name()).put("spread", meter.spread());
        meter.summary()
                .forEach(text -> writeText(json.withArrayProperty("summary").addObject(), text));
        meter.warnings()
                .forEach(text -> writeText(json.withArrayProperty("warnings").addObject(), text));
        writeProfile(json, "consumption", meter.consumption());
        writeProfile(json, "export", meter.export());
        writeProfile(json, "inductive", meter.inductive());
        writeProfile(json, "capacitive", meter.capacitive());
        ProfileJson.writeLabels(json, meter.zoneLabels());
        Balancing balancing = meter.balancing();
        if (balancing != null) {
            writeProfile(json, "importKinds", balancing.imported().kinds());
            writeProfile(json, "rawImport", balancing.imported().raw());
            writeProfile(json, "exportKinds", balancing.exported().kinds());
            writeProfile(json, "rawExport", balancing.exported().raw());
            balancing
                    .caveats()
                    .forEach(text -> writeText(json.withArrayProperty("caveats").addObject(), text));
        }
    }

    private static @Nullable Balancing readBalancing(Place json) {
        Balancing read = new Balancing(
                readSide(json.get("importKinds"), json.get("rawImport")),
                readSide(json.get("exportKinds"), json.get("rawExport")),
                json.get("caveats").list(Place::localized));
        return read.equals(Balancing.NONE) ? null : read;
    }

    private static Balancing.Side readSide(Place kinds, Place raw) {
        LoadProfile hours = kinds.optional(ProfileJson::read);
        LoadProfile series = raw.optional(ProfileJson::read);
        try {
            return new Balancing.Side(hours, series);
        } catch (InputException e) {
            throw e.markedAt(kinds.path());
        }
    }

    private static MeterData readMeter(Place json) {
        json.having(
                "name",
                "spread",
                "summary",
                "warnings",
                "consumption",
                "export",
                "inductive",
                "capacitive",
                "zoneLabels",
                "importKinds",
                "rawImport",
                "exportKinds",
                "rawExport",
                "caveats");
        return new MeterData(
                json.get("name").text(),
                ProfileJson.read(json.get("consumption")),
                json.get("export").optional(ProfileJson::read),
                json.get("inductive").optional(ProfileJson::read),
                json.get("capacitive").optional(ProfileJson::read),
                json.get("spread").flag(),
                json.get("summary").list(Place::localized),
                json.get("warnings").list(Place::localized),
                json.get("zoneLabels").optional(ProfileJson::readLabels),
                readBalancing(json));
    }

    private static void writeProfile(ObjectNode json, String name, @Nullable LoadProfile profile) {
        if (profile != null) {
            json.set(name, ProfileJson.write(profile));
        }
    }

    private static void writeText(ObjectNode json, Localized text) {
        json.put("pl", text.pl()).put("en", text.en());
    }
}
