package pl.taryfik.io.invoice.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfik.io.invoice.reading.Samples.assertRefused;
import static pl.taryfik.io.invoice.reading.Samples.read;
import static pl.taryfik.io.invoice.reading.Samples.readAll;
import static pl.taryfik.io.invoice.reading.Samples.text;
import static pl.taryfik.io.invoice.reading.Samples.totals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.core.InputException;

class RefusalsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gas | Faktura;Paliwo gazowe 500 kWh 0,2000 100,00 23;Opłata abonamentowa 1 mc 5,00 5,00 23;Opłata dystrybucyjna zmienna 500 kWh 0,0500 25,00 23;Kup u nas prąd
            forecast | Prognoza zużycia nr 5;Rozliczenie za okres 01.05.2026 - 31.05.2026;Sprzedaż energii;Energia czynna 100 kWh 0,5000 50,00 23;Razem 50,00
            forecast | Enea S.A.  Faktura prognozowa;Energia elektryczna;Do zapłaty 150,00 zł
            other | Faktura;Lodówka 1 szt. 1 500,00 1 500,00 23;Razem 1 500,00 345,00 1 845,00
            other | Faktura za wodę;Woda 10 m3 5,00 50,00 8;Opłata abonamentowa 1 mc 5,00 5,00 8
            other | Taniej za energię elektryczną płaci się nocą.
            other | ;
            no-rows | Faktura;Sprzedaż energii elektrycznej 300 kWh 150,00 23 34,50 184,50;Wartość prognozy -50,00;Do zapłaty 123,00
            """)
    void aDocumentIsRefusedByWhatItIs(String kind, String lines) {
        assertRefused(() -> readAll(lines.replace(';', '\n')), "reading." + kind);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Faktura rozliczeniowa z prognozą",
                "Prognoza na kolejny okres",
                "Prognoza od 01.06.2026 do 31.07.2026",
                "Oferujemy też paliwo gazowe"
            })
    void aSettlementMayMentionAForecastOrGas(String first) {
        assertThat(totals(read(first + "\n" + text("deposit")))).isEqualTo("126.40 29.07 155.47");
    }

    @Test
    void tooMuchTextIsRefused() {
        assertRefused(() -> readAll("a\n".repeat(InvoiceReader.MAX_LINES + 1)), "reading.too-long");
        assertRefused(() -> readAll("1".repeat(InvoiceReader.MAX_CHARACTERS + 1)), "reading.too-long");
    }

    @Test
    void anInterruptStopsTheReading() {
        String invoice = text("deposit");
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> readAll(invoice)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Property(seed = "14", tries = 150)
    void aJumbledInvoiceIsReadOrRefused(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> names =
                List.of("label-above", "wrapped-labels", "two-points", "deposit", "with-forecast", "correction");
        List<String> words = new ArrayList<>(
                List.of(text(names.get(random.nextInt(names.size()))).split("(?<=\\s)", -1)));
        for (int change = random.nextInt(120); change > 0; change--) {
            words.set(
                    random.nextInt(words.size()), random.nextBoolean() ? "" : words.get(random.nextInt(words.size())));
        }
        try {
            assertThat(readAll(String.join("", words)))
                    .isNotEmpty()
                    .allSatisfy(reading -> assertThat(reading.rowTexts())
                            .hasSameSizeAs(reading.invoice().printed().rows()));
        } catch (InputException refusal) {
            assertThat(refusal.reason().key()).startsWith("reading.");
        }
    }
}
