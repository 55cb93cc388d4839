package pl.taryfik.io.catalog;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import pl.taryfik.calc.core.InputException;

/** Holds a tariff's JSON to the schema that ships with the product. */
final class TariffSchema {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Json.bundled("schema/tariff.schema.json", JsonNode.class));

    private TariffSchema() {}

    static void require(JsonNode json) {
        SCHEMA.validate(json).stream().findFirst().ifPresent(error -> {
            String path = error.getInstanceLocation().toString().replaceFirst("^/", "");
            String property = requireNonNullElse(error.getProperty(), "");
            throw switch (error.getKeyword()) {
                case "required" -> InputException.at(path, "catalog.field-missing", property);
                case "additionalProperties" -> InputException.at(path, "catalog.field-unknown", property);
                default -> new SchemaBreach(path, error.getKeyword(), String.valueOf(error.getSchemaNode()));
            };
        });
    }
}
