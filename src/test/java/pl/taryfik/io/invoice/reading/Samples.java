package pl.taryfik.io.invoice.reading;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.invoice.Flaw;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.invoice.page.Line;

/** Sample invoices, and what was read of them in short. */
public final class Samples {
    public static final Catalog CATALOG = Bundled.library().catalog();

    private Samples() {}

    static String text(String name) {
        try (InputStream bytes = requireNonNull(Samples.class.getResourceAsStream(name + ".txt"))) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Reading> readAll(String text) {
        return InvoiceReader.read(
                text.lines()
                        .map(line -> new Line(List.of(line.split(" {2,}", -1))))
                        .toList(),
                CATALOG);
    }

    static Invoice read(String text) {
        List<Reading> readings = readAll(text);
        assertThat(readings).hasSize(1);
        return readings.get(0).invoice();
    }

    public static List<String> rows(Invoice invoice) {
        return invoice.printed().rows().stream()
                .map(row -> String.join(
                        " ",
                        row.charge().id() + (row.zone() == null ? "" : "." + row.zone()),
                        plain(row.quantity()),
                        row.unit().id(),
                        "x",
                        plain(row.rate()),
                        "=",
                        row.amount().toString()))
                .toList();
    }

    /** The bill's flaws, and then each row's, after its amount. */
    static List<String> flaws(Invoice invoice) {
        return Stream.concat(
                        invoice.printed().flaws().stream().map(Flaw::id).sorted(),
                        invoice.printed().rows().stream()
                                .flatMap(row -> row.flaws().stream().map(flaw -> row.amount() + " " + flaw.id())))
                .toList();
    }

    public static String totals(Invoice invoice) {
        return invoice.printed().net() + " " + invoice.printed().vat() + " "
                + invoice.printed().gross();
    }

    /** The seller, operator, group, period and date of issue. */
    public static String head(Invoice invoice) {
        DateRange period = requireNonNull(invoice.period());
        return invoice.seller() + "/" + invoice.operator() + " " + invoice.group() + " " + period.from() + ".."
                + period.to() + " " + invoice.issued();
    }

    public static void assertRefused(Runnable reading, String key) {
        assertThatThrownBy(reading::run)
                .isInstanceOfSatisfying(
                        InputException.class,
                        fault -> assertThat(fault.reason().key()).isEqualTo(key));
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
