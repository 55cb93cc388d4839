package pl.taryfik.cases.invoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.prosumer.Scheme;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.testing.Cases;

class InvoiceSeriesTest {
    private static CaseSheet from(int month) {
        LocalDate first = LocalDate.of(2026, month, 1);
        return Printed.MAY
                .during(first.toString(), first.plusMonths(2).minusDays(1).toString())
                .sheet();
    }

    private static InvoiceSeries series(Integer... months) {
        return InvoiceSeries.of(
                Cases.LIBRARY,
                Stream.of(months).map(month -> from(month).read()).toList());
    }

    @Test
    void theLatestIsSetAgainstTheOneBefore() {
        CaseSheet change = CaseSheet.of(series(5, 1, 3).change());
        assertThat(change.get("from")).isEqualTo("01.05.2026");
        assertThat(change.earlier().get("from")).isEqualTo("01.03.2026");
    }

    @Test
    void aYearCountsEachPeriodOnce() {
        InvoiceSeries series = series(11, 1, 3, 5, 5, 7, 9);
        assertThat(series.spansYear()).isTrue();
        assertThat(Cases.noticeKeys(series.notices())).containsExactly("series.twice");
        Bill year = Cases.LIBRARY.bill(series.year());
        assertThat(year.period()).isEqualTo(DateRange.yearFrom(LocalDate.of(2026, 1, 1)));
        assertThat(year.kwh().values()).extracting(BigDecimal::intValue).containsExactly(6 * 214, 6 * 131);
        assertThat(series.year().invoice()).isNull();
    }

    @Test
    void aProsumersExportStaysInItsMonths() {
        Map<Zone, BigDecimal> none = Map.of();
        BiFunction<Printed, String, CaseSheet> exporting = (invoice, kwh) -> invoice.with(new Invoice.Panels(
                        Scheme.RCEM, none, Map.of(Cases.zone("day"), new BigDecimal(kwh)), none, null, null, null))
                .sheet();
        CaseSheet year = CaseSheet.of(InvoiceSeries.of(
                        Cases.LIBRARY,
                        Stream.of(
                                        exporting.apply(Printed.MAY, "610"),
                                        exporting.apply(Printed.MAY.during("2026-03-01", "2026-04-30"), "61"))
                                .map(CaseSheet::read)
                                .toList())
                .year());
        assertThat(year.values())
                .containsEntry("export-kwh.day", "671")
                .containsEntry("month-export.2026-04.day", "30")
                .containsEntry("month-export.2026-05.day", "310");
        assertThat(Cases.LIBRARY.bill(year).ledger()).isNotNull();
    }

    @Test
    void aMissingInvoiceIsNamed() {
        assertThatThrownBy(() -> series(1, 5).year())
                .hasMessageContaining("series.gap")
                .hasMessageContaining("2026-03-01");
    }
}
