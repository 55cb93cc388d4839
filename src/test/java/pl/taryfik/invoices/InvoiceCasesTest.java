package pl.taryfik.invoices;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pl.taryfik.testing.CliRun;

/**
 * Runs each invoice in {@code invoice-cases} through the command. A case is a text or an XML file, as
 * {@code --anonymised} writes it, and a file of the same name that ends in {@code .expected}. That one gives the
 * {@code verdict}, and any of {@code group}, {@code from}, {@code to}, {@code net}, {@code vat}, {@code gross} and
 * {@code excess}; {@code point} picks one of several delivery points.
 */
class InvoiceCasesTest {
    private static final Path CASES = Path.of("src/test/resources/invoice-cases");
    private static final String EXPECTED = ".expected";
    private static final int EXCESS_COLUMN = 6;

    @TempDir
    Path folder;

    static List<Path> invoices() throws IOException {
        try (Stream<Path> files = Files.list(CASES)) {
            return files.filter(file -> !file.toString().endsWith(EXPECTED))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("invoices")
    void givesItsExpectedFigures(Path invoice) throws IOException {
        Properties expected = new Properties();
        try (Reader reader = Files.newBufferedReader(Path.of(invoice.toString().replaceFirst("\\.\\w+$", EXPECTED)))) {
            expected.load(reader);
        }
        String point = expected.getProperty("point", "1");
        expected.remove("point");
        JsonNode answer = CliRun.in(folder, "invoice", invoice.toString(), "--point", point, "--json")
                .json();

        assertThat(expected).containsKey("verdict");
        for (String field : expected.stringPropertyNames()) {
            assertThat(
                            field.equals("excess")
                                    ? excess(invoice, point)
                                    : answer.path(field).asText())
                    .as("%s in %s", field, answer)
                    .isEqualTo(expected.getProperty(field));
        }
    }

    /** With VAT, as the batch's table gives it. */
    private String excess(Path invoice, String point) throws IOException {
        Path table = folder.resolve("table.csv");
        assertThat(CliRun.in(folder, "invoice", invoice.toString(), "--csv", table.toString())
                        .exit())
                .isZero();
        return Files.readAllLines(table)
                .get(Integer.parseInt(point))
                .split(";", -1)[EXCESS_COLUMN]
                .replace(',', '.');
    }
}
