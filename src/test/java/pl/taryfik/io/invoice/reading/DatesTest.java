package pl.taryfik.io.invoice.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.io.invoice.reading.line.Phrase;

class DatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Za okres 01.03-30.04.2026 | 2026-03-01 | 2026-04-30
            Za okres od 15.12 do 14.02.2026 | 2025-12-15 | 2026-02-14
            Za okres 01-31.05.2026 | 2026-05-01 | 2026-05-31
            Za okres 01.03.26-30.04.2026 | 2026-03-01 | 2026-04-30
            Faktura za czerwiec 2026 (01.06.2026-30.06.2026) | 2026-06-01 | 2026-06-30
            """)
    void aPeriodMayBeShortenedOrNamedByItsMonth(String line, LocalDate from, LocalDate to) {
        assertThat(Dates.period(List.of(Phrase.of(line)))).isEqualTo(new DateRange(from, to));
    }
}
