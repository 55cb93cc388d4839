package pl.taryfik.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pl.taryfik.calc.fees.DeskRules;
import pl.taryfik.calc.fees.GroupChange;
import pl.taryfik.calc.fees.Job;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.testing.Cases;

/** Holds the desk files to their schema and to their tariffs. */
class DeskFilesTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Json.bundled("schema/desk.schema.json", JsonNode.class));

    static List<String> ids() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("tariffs", "desk"))) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString().replace(".json", ""))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("ids")
    void eachFileFitsTheSchemaAndItsTariff(String id) {
        assertThat(SCHEMA.validate(Json.bundled("desk/" + id + ".json", JsonNode.class)))
                .isEmpty();
        assertThat(SCHEMA.validate(DeskFiles.whole(id))).isEmpty();
        Tariff tariff = Bundled.library().catalog().find(id).orElseThrow();
        DeskRules rules = Cases.LIBRARY.desk().rules(id);
        assertThat(rules.annex())
                .allMatch(region -> tariff.findArea(region.area()).isPresent());
        assertThat((rules.supplyRebates() == null && rules.illegalUse() == null)
                        || rules.marketPriced()
                        || tariff.offers(Scope.SALE))
                .as("energy has a price")
                .isTrue();
        if (rules.groupChange() != null) {
            assertThat(tariff.rules().groupChange()).isNotNull();
            assertThat(rules.groupChange().exceptions())
                    .flatMap(GroupChange.Exit::groups)
                    .allMatch(group -> tariff.findGroup(group).isPresent());
        }
        if (rules.services() != null) {
            assertThat(rules.services().jobs()).extracting(Job::id).doesNotHaveDuplicates();
        }
        if (rules.standards() != null) {
            boolean byWage = rules.standards().list().stream().anyMatch(standard -> standard.wageDivisor() != null);
            assertThat(rules.standards().wage(Cases.LIBRARY.desk().indicators()).isPresent())
                    .isEqualTo(byWage);
        }
    }

    @Test
    void theSchemaRefusesAnUnknownField() {
        assertThat(SCHEMA.validate(
                        Json.bundled("desk/enwos-2005.json", ObjectNode.class).put("conection", 1)))
                .hasSize(1);
    }

    @Test
    void aTariffWithoutAFileHasNoRules() {
        assertThat(Cases.LIBRARY.desk().rules("stoen-operator-2026")).isSameAs(DeskRules.NONE);
        assertThat(Cases.LIBRARY.desk().rules("../enea-2007")).isSameAs(DeskRules.NONE);
    }
}
