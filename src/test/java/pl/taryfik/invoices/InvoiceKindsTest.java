package pl.taryfik.invoices;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.CliRun;

/** Documents other than one plain bill, facts that only rates give away, and what must not get out of an invoice. */
class InvoiceKindsTest {
    private static final Printed RIGHT = Printed.of(Invoices.HOUSEHOLD);
    private static final Printed WRONG = RIGHT.altered(Charge.QUALITY, row -> row.withRate(new BigDecimal("0.05")));

    @TempDir
    Path folder;

    @Test
    void aCorrectionIsCheckedOnItsCorrectedFigures() {
        JsonNode mended = run(correction(WRONG, RIGHT)).json();
        assertThat(mended.path("verdict").asText()).isEqualTo("agrees");
        assertThat(mended.path("gross").asText()).isEqualTo("405.30");

        // 214 kWh at 0.05 is 10.70 zł in place of 7.10.
        JsonNode spoiled = run(correction(RIGHT, WRONG)).json();
        assertThat(spoiled.path("net").asText()).isEqualTo("333.12");
        assertThat(spoiled.path("differences").findValuesAsText("charge")).containsExactly("quality");
    }

    @Test
    void aDiscountCountsInTheTotalAndIsNoDifference() {
        Row discount = new Row(
                Charge.EXTRA,
                "",
                RIGHT.bill().period(),
                true,
                new BigDecimal(-1),
                new BigDecimal(25),
                new BigDecimal("-25.00"));
        Printed printed = new Printed(
                RIGHT.sheet(),
                RIGHT.bill(),
                Stream.concat(RIGHT.rows().stream(), Stream.of(discount)).toList(),
                List.of());

        JsonNode read = run(Invoices.pdf(printed, folder.resolve("a.pdf"))).json();

        assertThat(read.path("net").asText()).isEqualTo("304.52");
        assertThat(read.path("verdict").asText()).isEqualTo("agrees");
        assertThat(read.path("warnings").toString()).contains("25.00");
    }

    @ParameterizedTest
    @EnumSource(
            names = {"KSEF_ROWS", "KSEF_GROSS", "UNKNOWN"},
            mode = EnumSource.Mode.EXCLUDE)
    void onlyAnEstimatedReadingIsWarnedOf(Layout layout) {
        String text = new Printer(layout, 1).text(Printed.of(household(layout)));
        Function<String, String> warnings =
                each -> run(Invoices.write(folder.resolve("invoice"), each.getBytes(StandardCharsets.UTF_8)))
                        .json()
                        .path("warnings")
                        .toString();

        assertThat(warnings.apply(text)).doesNotContain("is an estimate,");
        assertThat(warnings.apply(text.replace("(F)", "(S)").replace("Fizyczny", "Szacowany")))
                .contains("is an estimate,");
    }

    @Test
    void aBankIsSeenWhereOneLevyBeginsWithinThePeriod() {
        Printed printed = Printed.of(
                Cases.sheet(
                        "sale=energa distribution=energa-operator group=G11 phases=1 billing-months=2 annual-kwh=1200"
                                + " from=2024-11-09 to=2025-01-10 kwh.all-day=178 prosumer=net-metering pv-kw=4 export-kwh.all-day=156"));

        assertThat(run(Invoices.ksef(printed, folder.resolve("a.xml")))
                        .json()
                        .path("verdict")
                        .asText())
                .isEqualTo("agrees");
    }

    @Test
    void oneOfSeveralDeliveryPointsIsPicked() {
        Printed flat = Printed.of(household(Layout.ENEA));
        Printed house = Printed.of(household(Layout.ENEA)
                        .with(Map.of("group", "G11", "kwh.day", "", "kwh.night", "", "kwh.all-day", "1250")))
                .altered(Charge.RENEWABLES, row -> row.withRate(new BigDecimal("0.01")));
        Printer printer = new Printer(Layout.ENEA, 1);
        List<String> lines = new ArrayList<>(printer.lines(flat, "head"));
        lines.addAll(printer.lines(flat, "point"));
        printer.lines(house, "point")
                .forEach(line -> lines.add(line.replace("0815", "0822").replace("17/4", "19")));
        List<Row> all =
                Stream.concat(flat.rows().stream(), house.rows().stream()).toList();
        lines.addAll(printer.lines(new Printed(flat.sheet(), flat.bill(), all, List.of()), "summary"));
        Path file = Invoices.write(folder.resolve("points.pdf"), printer.pdf(lines));

        assertThat(run(file).exit()).isEqualTo(2);
        assertThat(run(file).err()).contains("--point");
        JsonNode first = run(file, "--point", "1").json();
        assertThat(first.path("verdict").asText()).isEqualTo("agrees");
        assertThat(first.path("net").asText()).isEqualTo(flat.net().toString());
        JsonNode second = run(file, "--point", "2").json();
        assertThat(second.path("net").asText()).isEqualTo(house.net().toString());
        assertThat(second.path("differences").findValuesAsText("charge")).containsExactly("renewables");
        assertThat(run(file, "--point", "3").exit()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"forecast", "gas"})
    void anotherDocumentIsRefusedByName(String kind) {
        Printer printer = new Printer(Layout.ENERGA, 1);
        CliRun run = run(Invoices.write(
                folder.resolve("a.pdf"), printer.pdf(printer.lines(Printed.of(household(Layout.ENERGA)), kind))));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).containsIgnoringCase(kind);
    }

    @ParameterizedTest
    @CsvSource({
        "PGE, NETWORK_FIXED, phases, 1, agrees",
        "PGE, SUBSCRIPTION, billing-months, 1, agrees",
        "PGE, CAPACITY, annual-kwh, 900, agrees",
        "ENEA, NETWORK_FIXED, phases, 3, differs"
    })
    void anotherHouseholdsRateIsInferredUnlessTheInvoiceStatesACheaperFact(
            Layout layout, Charge charge, String fact, String value, String verdict) {
        Row other = Printed.of(household(layout).with(Map.of(fact, value))).rows().stream()
                .filter(row -> row.charge() == charge)
                .findFirst()
                .orElseThrow();
        CaseSheet own = household(layout).with(Map.of("phases", layout == Layout.ENEA ? "1" : "3"));
        Printed printed = Printed.of(own).altered(charge, row -> other);

        JsonNode read = run(Invoices.pdf(printed, folder.resolve("a.pdf"))).json();

        assertThat(read.path("verdict").asText()).isEqualTo(verdict);
        assertThat(read.path("differences").findValuesAsText("charge"))
                .isEqualTo(verdict.equals("agrees") ? List.of() : List.of(charge.id()));
    }

    @ParameterizedTest
    @EnumSource
    void nothingPersonalGetsIntoTheResultOrTheSavedCase(Layout layout) throws IOException {
        Printed printed =
                Printed.of(household(layout)).altered(Charge.QUALITY, row -> row.withRate(new BigDecimal("0.05")));
        Path file = Invoices.write(
                folder.resolve("invoice"), new Printer(layout, 1).text(printed).getBytes(StandardCharsets.UTF_8));
        Path saved = folder.resolve("saved.taryfik");

        CliRun run = run(file, "--save", saved.toString());

        assertThat(run.json().path("verdict").asText()).isEqualTo("differs");
        assertThat(run.out() + run.err() + Files.readString(saved))
                .doesNotContain(Figures.PERSONAL.values())
                .doesNotContain("Nabywca", "Przykładowa", "4711");
    }

    private static CaseSheet household(Layout layout) {
        String seller = layout.seller.isEmpty() ? "pge" : layout.seller;
        String operator = Map.of("enea", "enea-operator", "energa", "energa-operator", "eon", "stoen-operator")
                .getOrDefault(seller, seller + "-dystrybucja");
        return Invoices.HOUSEHOLD.with(
                Map.of("sale", seller, "distribution", operator, "billing-months", seller.equals("eon") ? "1" : "2"));
    }

    private Path correction(Printed before, Printed after) {
        Printer printer = new Printer(Layout.TAURON_OLD, 1);
        List<String> lines = new ArrayList<>(printer.lines(after, "correction"));
        lines.addAll(printer.lines(before, "before"));
        lines.addAll(printer.lines(after, "after"));
        return Invoices.write(folder.resolve("correction.pdf"), printer.pdf(lines));
    }

    private CliRun run(Path file, String... options) {
        return CliRun.in(
                folder,
                Stream.concat(Stream.of("invoice", file.toString(), "--json"), Stream.of(options))
                        .toArray(String[]::new));
    }
}
