package pl.taryfik.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Rate;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.testing.Cases;

class TariffFilesTest {
    @Test
    void everyFileInTheFolderIsListedAndMeetsTheSchema() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("tariffs"))) {
            List<Tariff> read = new ArrayList<>();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                read.add(TariffJson.read(
                        Bundled.json(file.getFileName().toString().replace(".json", ""))));
            }
            assertThat(read)
                    .containsExactlyInAnyOrderElementsOf(Cases.LIBRARY.catalog().tariffs());
        }
    }

    @Test
    void aCopyHasItsSharedZoneTablesWrittenOutAndMayEditThem() {
        JsonNode copy = Bundled.json("tauron-2026-g");
        assertThat(copy.findValues("shared")).isEmpty();
        ((ArrayNode) copy.at("/zoneTables/G12/seasons/0/hours/night")).removeAll();

        assertThat(Bundled.json("tauron-2026-g").at("/zoneTables/G12/seasons/0/hours/night"))
                .map(JsonNode::asText)
                .containsExactly("22-6", "13-15");
    }

    @Test
    void aUsersFileCannotNameASharedZoneTable() {
        JsonNode copy = Bundled.json("tauron-2026-g");
        ((ObjectNode) copy.get("zoneTables"))
                .putObject("G11")
                .put("shared", "one-zone")
                .put("clause", "");

        assertThatThrownBy(() -> TariffJson.read(copy))
                .isInstanceOfSatisfying(
                        InputException.class, fault -> assertThat(fault.field()).isEqualTo("zoneTables/G11"));
    }

    @ParameterizedTest
    @CsvSource({
        "enwos-2005, 2, 0",
        "enea-2007, 24, 5",
        "enea-2009-g, 5, 0",
        "enea-2015-abcr, 16, 0",
        "spomasz-2018, 3, 0",
        "enea-operator-2026, 39, 0",
        "pge-dystrybucja-2026, 25, 0",
        "energa-operator-2026, 23, 0"
    })
    void eachDocumentHasItsGroupsAreasAndClauses(String id, int groups, int areas) {
        assertThat(tariff(id).groups()).hasSize(groups);
        assertThat(tariff(id).areas()).hasSize(areas);
        assertThat(tariff(id).charges()).allMatch(table -> !table.clause().isEmpty());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/bills/printed-sums-2007.csv")
    void in2007TheVariableRateIsNetworkPlusSystem(String area, String group, String zone, BigDecimal printed) {
        Tariff tariff = tariff("enea-2007");
        assertThat(tariff.rows(tariff.group(group)).stream()
                        .filter(row -> row.table().charge() == Charge.NETWORK_VARIABLE
                                || row.table().charge() == Charge.SYSTEM)
                        .filter(row -> row.rate().areas().isEmpty()
                                || row.rate().areas().contains(area))
                        .map(row -> row.rate()
                                .printed(Cases.LIBRARY.catalog().zone(zone).orElse(null)))
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .isEqualByComparingTo(printed);
    }

    @ParameterizedTest
    @CsvSource({"enea-2007, 0.0132, 17", "enea-2015-abcr, 0.045, 15"})
    void resalePricesAreLowerByOneAmount(String id, BigDecimal perKwh, int rows) {
        Tariff tariff = tariff(id);
        int checked = 0;
        for (Group group : tariff.groups()) {
            for (Tariff.Row resale : tariff.rows(group).stream()
                    .filter(row -> row.table().charge() == Charge.RESALE_ENERGY)
                    .toList()) {
                Rate own = tariff.rows(group).stream()
                        .filter(row -> row.table().charge() == Charge.ENERGY
                                && row.rate().months().equals(resale.rate().months()))
                        .findFirst()
                        .orElseThrow()
                        .rate();
                own.zones()
                        .forEach((zone, price) -> assertThat(resale.table()
                                        .unit()
                                        .toBilled(price.subtract(resale.rate().printed(zone))))
                                .isEqualByComparingTo(perKwh));
                checked++;
            }
        }
        assertThat(checked).isEqualTo(rows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "peak":["6-21"]                  | "peak":["7-21"]         | zoneTables/weekend/seasons/0              | catalog.hour-left-out
            "peak":["6-21"]                  | "peak":["6-22"]         | zoneTables/weekend/seasons/0              | catalog.hour-twice
            "peak":["6-21"]                  | "peak":["6-25"]         | zoneTables/weekend/seasons/0/hours/peak/0 | input.hours
            "peak":0.3370,"off-peak":0.1393  | "peak":0.3370           | charges/0                                 | catalog.zone-rates
            "groups":["G11p"]                | "groups":["G11"]        | charges                                   | catalog.rate-twice
            "groups":["G11p"]                | "groups":["G11x"]       | charges/0                                 | catalog.unknown-name
            "groups":["G11p"]                | "groups":["G11p"],"phases":3 | charges                              | catalog.rate-missing
            0.2392                           | -0.2392                 | charges/0/rates/0/zones/all-day           | catalog.schema
            "rule":                          | "rules":                | charges/0                                 | catalog.field-unknown
            "to":"2009-12-31"                | "to":"2009-02-30"       | validity/to                               | input.no-such-day
            "formatVersion":1                | "formatVersion":3       | formatVersion                             | catalog.newer-format
            """)
    void aBrokenFileIsRefusedAtItsField(String good, String bad, String field, String reason) {
        String text = Bundled.json("enea-2009-g").toString();
        assertThat(text).contains(good);
        JsonNode broken = Json.parse(text.replace(good, bad).getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> TariffJson.read(broken)).isInstanceOfSatisfying(InputException.class, fault -> {
            assertThat(fault.field()).isEqualTo(field);
            assertThat(fault.reason().key()).isEqualTo(reason);
        });
    }

    private static Tariff tariff(String id) {
        return Cases.LIBRARY.catalog().find(id).orElseThrow();
    }
}
