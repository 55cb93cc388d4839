package pl.taryfik.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Flaw;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.LinePlace;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.cases.invoice.InvoiceEdits;
import pl.taryfik.invoices.Invoices;
import pl.taryfik.io.invoice.InvoiceFiles;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.OwnTariffs;

/** A case's invoice in each format. The fixtures hold a read invoice, and a typed one with the earlier bill. */
class SavedInvoiceTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"invoice-version-2.taryfik", "version-3.taryfik"})
    void bothInvoicesOpenWithTheirVerdicts(String name) {
        OpenedCase opened = CaseFiles.read(CASES.resolve(name)).open(OwnTariffs.loaded());
        Audit read = Audit.of(Cases.LIBRARY, opened.sheet().read());
        Audit typed = Audit.of(Cases.LIBRARY, opened.sheet().earlier().read());

        assertThat(opened.notices()).isEmpty();
        assertThat(read.printed().rows()).hasSize(8);
        assertThat(read.invoice().period().to()).isEqualTo("2026-06-30");
        // The quality charge is 100 kWh at 0.1332 in place of 0.0332.
        assertThat(read.excess()).hasToString("12.30");
        assertThat(typed.printed().rows())
                .extracting(row -> row.line().id() + " " + row.amount())
                .containsExactly("quality-all-day-1 3.32");
        assertThat(typed.verdict()).isEqualTo(Verdict.AGREES);
        assertThat(opened.sheet().earlier().get("notes"))
                .as("a figure that could not be read")
                .endsWith("7,3x");
    }

    @Property(seed = "19", tries = 8)
    void anyInvoiceReopensAsItWasSaved(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        CaseSheet home = Invoices.HOUSEHOLD.with(Map.of(
                "kwh.day",
                String.valueOf(random.nextInt(900)),
                "prosumer",
                List.of("", "rcem", "net-metering").get(random.nextInt(3)),
                "export-kwh.day",
                "120",
                "export-kwh.night",
                "5"));
        Invoice read = InvoiceFiles.readText(Invoices.text(home), Cases.LIBRARY.catalog())
                .get(0)
                .invoice();
        Invoice flawed = InvoiceEdits.beside(read, new LinePlace(Charge.SYSTEM, Zone.ALL_DAY, 2), Money.ZERO);
        flawed = flawed.with(flawed.printed().flawed(Set.of(Flaw.values()[random.nextInt(Flaw.values().length)])));
        SavedCase saved = SavedCase.of(home.withInvoice(flawed), OwnTariffs.loaded());

        assertThat(CaseJson.read(new Place(CaseJson.write(saved), "")).sheet().invoice())
                .isEqualTo(flawed);
    }

    @ParameterizedTest
    @CsvSource({"'\"quality\"', '\"quantity\"', charge", "2026-06-30, 2026-06-31, to", "0.1332, 1e9999, rate"})
    void aDamagedInvoiceIsRefusedAtItsField(String right, String wrong, String field) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.taryfik"),
                Files.readString(CASES.resolve("version-3.taryfik")).replace(right, wrong));

        assertThatThrownBy(() -> CaseFiles.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("invoice/")
                .hasMessageContaining(field);
    }
}
