package pl.taryfik.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.testing.Cases;

class BillTextsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2026-03-01 | G11, Enea 2026 + Enea Operator 2026",
                "2025-09-01 | G11, Enea 2026 + Enea Operator 2026 and earlier ones"
            })
    void aContractInBriefNamesOnlyItsLastTariffs(String from, String name) {
        Bill bill = Cases.LIBRARY.bill(Cases.sheet(
                "sale=enea distribution=enea-operator group=G11 phases=1 kwh.all-day=300 to=2026-04-30 from=" + from));

        assertThat(new BillTexts(Texts.in(Language.EN)).contractInBrief(bill.contract()))
                .isEqualTo(name);
    }
}
