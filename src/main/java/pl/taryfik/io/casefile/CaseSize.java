package pl.taryfik.io.casefile;

import com.fasterxml.jackson.databind.JsonNode;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.cases.topics.NoteInputs;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.io.meter.table.Limits;

/** A case's own limits. They hold for saving as for opening, so that what is saved will open. */
final class CaseSize {
    private static final int METERS = 8;
    private static final int TARIFFS = 200;
    private static final int EXTRAS = 1_000;
    private static final int INVOICE_ROWS = 1_000;
    private static final int VALUES = 2_000;
    private static final int TYPED = 20_000;
    private static final int WORDING = 1_000_000;

    private long wording;

    private CaseSize() {}

    static void require(Place json) {
        CaseSize size = new CaseSize();
        requireFew(json.get("meters"), METERS);
        requireFew(json.get("tariffs"), TARIFFS);
        for (Place sheet = json.get("case"); sheet.present(); sheet = sheet.get("earlier")) {
            requireFew(sheet.get("extras"), EXTRAS);
            size.addWording(sheet.get("extras"));
            requireFew(sheet.get("invoice").get("rows"), INVOICE_ROWS);
            size.addWording(sheet.get("invoice"));
            checkValues(sheet.get("values"));
        }
        for (Place meter : json.get("meters").list(each -> each)) {
            for (String name : meter.names()) {
                if (meter.get(name).node().has("values")) {
                    checkSeries(meter.get(name));
                } else {
                    size.addWording(meter.get(name));
                }
            }
        }
    }

    private static void requireFew(Place list, int most) {
        if (list.node().size() > most) {
            throw InputException.tooLarge("catalog.limit.entries", most).markedAt(list.path());
        }
    }

    private static void checkValues(Place values) {
        requireFew(values, VALUES);
        for (String key : values.names()) {
            boolean free = Topics.find(key)
                    .filter(field -> field.equals(NoteInputs.NOTES) || field.equals(NoteInputs.CUSTOMER))
                    .isPresent();
            if (!free && values.get(key).node().asText().length() > TYPED) {
                throw InputException.tooLarge("catalog.limit.text", TYPED)
                        .markedAt(values.get(key).path());
            }
        }
    }

    // Counted in the text, where a value takes a quarter of the memory that it will once read.
    private static void checkSeries(Place series) {
        long count = series.get("values").list(Place::text).stream()
                .mapToLong(line -> 1 + line.chars().filter(each -> each == ' ').count())
                .sum();
        if (count > Limits.INTERVALS) {
            throw InputException.tooLarge("catalog.limit.entries", Limits.INTERVALS)
                    .markedAt(series.get("values").path());
        }
    }

    private void addWording(Place place) {
        wording += length(place.node());
        if (wording > WORDING) {
            throw InputException.tooLarge("catalog.limit.all-text", WORDING).markedAt(place.path());
        }
    }

    private static long length(JsonNode node) {
        return node.asText().length()
                + node.valueStream().mapToLong(CaseSize::length).sum();
    }
}
