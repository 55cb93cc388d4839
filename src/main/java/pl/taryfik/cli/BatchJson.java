package pl.taryfik.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.io.catalog.Json;

/** A batch as one JSON object, written row by row. */
final class BatchJson implements BatchTable<BatchRow> {
    private final Terminal terminal;
    private final boolean comparison;
    private final JsonGenerator json;

    BatchJson(Terminal terminal, boolean comparison, List<Notice> notices) throws IOException {
        this.terminal = terminal;
        this.comparison = comparison;
        this.json = Terminal.jsonWriter().createGenerator(terminal.out());
        json.writeStartObject();
        json.writeObjectField(
                "warnings",
                notices.stream()
                        .map(notice -> Terminal.plain(terminal.texts().of(notice)))
                        .toList());
        json.writeArrayFieldStart("rows");
    }

    @Override
    public void add(BatchRow row) throws IOException {
        ObjectNode object = Json.MAPPER.createObjectNode().put("file", row.file());
        BatchRow.Figures bill = row.figures();
        if (bill == null) {
            object.put("error", row.remarks().get(0));
        } else {
            object.put("customer", row.customer())
                    .put("sale", bill.sale().isEmpty() ? null : bill.sale())
                    .put("distribution", bill.distribution().isEmpty() ? null : bill.distribution())
                    .put("group", bill.group())
                    .put("from", bill.period().from().toString())
                    .put("to", bill.period().to().toString())
                    .put("kwh", bill.kwh().toPlainString())
                    .put("net", bill.net().toString())
                    .put("vat", bill.vat().toString())
                    .put("gross", bill.gross().toString());
            if (bill.due() != null) {
                object.put("due", bill.due().toString());
            }
            if (bill.cost() != null) {
                object.put("cost", bill.cost().toString());
            }
            if (comparison) {
                object.put("extra", bill.extra().toString());
            }
            ArrayNode warnings = object.putArray("warnings");
            row.remarks().forEach(warnings::add);
        }
        json.writeTree(object);
    }

    @Override
    public void finish() throws IOException {
        json.writeEndArray();
        json.writeEndObject();
        json.flush();
        terminal.line("");
    }
}
