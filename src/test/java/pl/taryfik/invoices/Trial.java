package pl.taryfik.invoices;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.testing.CliRun;

/** One random household's invoice in one form, and what {@code invoice FILE} must say of it. */
final class Trial {
    /** The file of the latest trial stays here, to be looked at after a failure. */
    private static final Path FOLDER = Path.of("target", "invoices");

    /** For each charge whose rate an invoice may leave unexplained, the fact behind it and some of its values. */
    private static final Map<Charge, List<String>> FACTS = Map.of(
            Charge.NETWORK_FIXED, List.of("phases", "1", "3"),
            Charge.SUBSCRIPTION, List.of("billing-months", "1", "2", "6", "12"),
            Charge.CAPACITY, List.of("annual-kwh", "300", "900", "2000", "4000"),
            Charge.TRANSITIONAL, List.of("annual-kwh", "300", "900", "2000"));

    final Printed printed;
    final Path file;
    private final Layout layout;
    private final boolean pdf;
    private final long seed;
    private final Random random;

    Trial(Layout layout, boolean pdf, long seed) {
        this.layout = layout;
        this.pdf = pdf;
        this.random = new Random(new SplittableRandom(seed * 32 + layout.ordinal() * 2 + (pdf ? 1 : 0)).nextLong());
        this.seed = random.nextLong();
        Printed billed = Printed.of(Households.next(layout, random));
        this.printed = layout.seller.equals("tauron") && random.nextBoolean() ? billed.withIdleRows() : billed;
        this.file = FOLDER.resolve(pdf ? "latest.pdf" : layout.xml() ? "latest.xml" : "latest.txt");
    }

    /** A trial for each layout: as XML, or both as a PDF and as pasted text. */
    static Stream<Trial> inEveryForm(long seed) {
        return Stream.of(Layout.values())
                .flatMap(layout -> (layout.xml() ? Stream.of(false) : Stream.of(true, false))
                        .map(pdf -> new Trial(layout, pdf, seed)));
    }

    void agreesAsPrinted() {
        JsonNode read = read(printed);
        assertFigures(read, printed, "as billed");
        assertVerdict(read, "as billed", "agrees");
    }

    void findsAnotherRate() {
        Row row = anyRow(Set.of());
        BigDecimal rate = row.rate();
        while (row.withRate(rate).net().subtract(row.net()).doubleValue() < 0.1 || isTariffsOwn(row.charge(), rate)) {
            rate = rate.multiply(BigDecimal.valueOf(105 + random.nextInt(50), 2))
                    .add(new BigDecimal("0.0001"))
                    .setScale(row.monthly() ? 2 : 4, RoundingMode.UP);
        }
        boolean market = row.charge() == Charge.ENERGY || row.charge() == Charge.TRADE_FEE;
        assertAltered(row, row.withRate(rate), market);
    }

    void findsAnotherQuantity() {
        // With a bank and no readings, nothing but the levies themselves tells how much was drawn.
        boolean unmetered = (layout == Layout.KSEF_ROWS || layout == Layout.KSEF_GROSS)
                && printed.sheet().get("prosumer").equals("net-metering");
        Row row = anyRow(unmetered ? Set.of(Charge.RENEWABLES, Charge.COGENERATION) : Set.of());
        int more = row.monthly() ? 1 + random.nextInt(2) : 40 + random.nextInt(200);
        assertAltered(row, row.withQuantity(row.quantity().add(new BigDecimal(more))), false);
    }

    void findsAnotherAmount() {
        Row row = anyRow(Set.of());
        assertAltered(row, row.withNet(row.net().add(BigDecimal.valueOf(10 + random.nextInt(2000), 2))), false);
    }

    void missesADroppedRow() {
        Row row = anyRow(Set.of());
        JsonNode read = read(printed.without(row));
        assertVerdict(read, "without " + row, "unchecked");
        assertThat(read.path("warnings")).as(about("without " + row, read)).isNotEmpty();
    }

    private void assertAltered(Row old, Row altered, boolean allowed) {
        Printed changed = printed.altered(old, row -> altered);
        JsonNode read = read(changed);
        String change = old + " as " + altered.quantity() + " x " + altered.rate() + " = " + altered.net();
        assertVerdict(read, change, allowed ? "agrees" : "differs");
        if (!allowed) {
            assertThat(read.path("differences").findValuesAsText("charge"))
                    .as(about(change, read))
                    .containsExactly(old.charge().id());
            JsonNode difference = read.path("differences").get(0);
            assertThat(difference.path("reason").asText()).isNotBlank();
            if (!hidesAFact(old, altered)) {
                assertThat(decimal(difference, "invoiced").subtract(decimal(difference, "expected")))
                        .as(about(change, read))
                        .isEqualByComparingTo(altered.net().subtract(old.net()));
            }
        }
        assertFigures(read, changed, change);
    }

    /** Whether the altered figure was the only sign of a fact or of how months are counted, so that what is due is open. */
    private static boolean hidesAFact(Row old, Row altered) {
        return old.rate().equals(altered.rate())
                ? old.monthly() && !old.quantity().equals(altered.quantity())
                : FACTS.containsKey(old.charge());
    }

    private void assertFigures(JsonNode read, Printed invoice, String change) {
        DateRange period = invoice.bill().period();
        assertThat(Stream.of("group", "from", "to", "net", "vat", "gross")
                        .map(field -> read.path(field).asText()))
                .as(about(change, read))
                .containsExactlyElementsOf(Stream.of(
                                invoice.bill().contract().group(),
                                period.from(),
                                period.to(),
                                invoice.net(),
                                invoice.vat(),
                                invoice.gross())
                        .map(Object::toString)
                        .toList());
        List<String> lines = new ArrayList<>();
        read.path("lines")
                .forEach(line -> lines.add(describe(
                        line.path("charge").asText(),
                        line.path("zone").asText(""),
                        decimal(line, "quantity"),
                        decimal(line, "rate"),
                        decimal(line, "net"))));
        assertThat(lines)
                .as(about(change, read))
                .containsExactlyInAnyOrderElementsOf(invoice.rows().stream()
                        .map(row -> describe(row.charge().id(), row.zone(), row.quantity(), row.rate(), row.net()))
                        .toList());
    }

    private static String describe(String charge, String zone, BigDecimal quantity, BigDecimal rate, BigDecimal net) {
        return String.format(
                Locale.ROOT, "%s %s %.4f x %.5f = %.2f", charge, zone.replace("all-day", ""), quantity, rate, net);
    }

    private static BigDecimal decimal(JsonNode node, String field) {
        return new BigDecimal(node.path(field).asText());
    }

    private void assertVerdict(JsonNode read, String change, String verdict) {
        assertThat(read.path("verdict").asText()).as(about(change, read)).isEqualTo(verdict);
    }

    private Supplier<String> about(String change, JsonNode read) {
        return () -> String.join(
                "\n",
                layout + " in " + file + ", " + change,
                printed.sheet().values().toString(),
                read.path("differences").toString(),
                read.path("warnings").toString());
    }

    /** One that costs something. */
    private Row anyRow(Set<Charge> except) {
        List<Row> rows = printed.rows().stream()
                .filter(row -> row.net().signum() > 0 && !except.contains(row.charge()))
                .toList();
        return rows.get(random.nextInt(rows.size()));
    }

    /** Whether some other household pays this rate over the same days. */
    private boolean isTariffsOwn(Charge charge, BigDecimal rate) {
        List<String> fact = FACTS.getOrDefault(charge, List.of(""));
        for (String value : fact.subList(1, fact.size())) {
            for (String remote : List.of("", CaseSheet.YES)) {
                try {
                    if (Printed.of(printed.sheet().with(Map.of(fact.get(0), value, "remote-reading", remote)))
                            .rows()
                            .stream()
                            .anyMatch(
                                    row -> row.charge() == charge && row.rate().compareTo(rate) == 0)) {
                        return true;
                    }
                } catch (InputException noSuchBillingPeriod) {
                    break;
                }
            }
        }
        return false;
    }

    private JsonNode read(Printed invoice) {
        Printer printer = new Printer(layout, seed);
        Invoices.write(file, pdf ? printer.pdf(invoice) : printer.text(invoice).getBytes(StandardCharsets.UTF_8));
        return CliRun.of("invoice " + file + " --json").json();
    }

    @Override
    public String toString() {
        return layout + (pdf ? "-pdf" : "");
    }
}
