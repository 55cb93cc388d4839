package pl.taryfik.cases.invoice;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Aspect;
import pl.taryfik.calc.invoice.Flaw;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.RowFlaw;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

/** When an invoice may be said to differ, and what "agrees" admits to. */
class EvidenceTest {
    private static final Texts ENGLISH = Texts.in(Language.EN);
    private static final Printed DEAR = Printed.MAY.replacing("214 0.2841", "214 0.2941");

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            capacity - 2 24.05; subscription - 2 24.05; rate for another charge: capacity
            subscription - 2 2.28|capacity - 2 24.05; subscription - 2 24.05|capacity - 2 2.28; rate for another charge
            energy day 214 0.548; network-variable day 214 0.648; misread
            day 214 0.2841|network-variable night 131; night 214 0.2841|network-variable day 131; zones
            network-variable night 131 0.0558; network-variable day 131 0.0558; zones
            quality day 214 0.0332; quality day 214000 0.0332; 1000
            quality day 214 0.0332; quality day 214 33.2; 1000
            2 10.86|subscription - 2 2.28|capacity - 2; 3 10.86|subscription - 3 2.28|capacity - 3; other days
            capacity - 2 24.05; capacity - 1 17.18|capacity - 1 24.05; changed within the period
            214 0.0073|renewables night 131 0.0073|cogeneration day 214 0.003|cogeneration night 131; \
            314 0.0073|renewables night 181 0.0073|cogeneration day 314 0.003|cogeneration night 181; solar panels
            energy day 214 0.548; energy day 214 0.748 138.67; one other digit
            capacity - 2 24.05; capacity - 2 24.05|trade-fee - 13.23 2; taken for each other
            """)
    void figuresThatCanBeReadOtherwiseAccuseNobody(String printed, String read, String suspicion) {
        Audit audit = Printed.MAY
                .replacing(printed.replace('|', '\n'), read.replace('|', '\n'))
                .audit();

        assertThat(audit.verdict()).isEqualTo(Verdict.UNCHECKED);
        assertThat(ENGLISH.of(audit.obstacle().reason())).contains(suspicion);
        assertThat(Complaint.of(Cases.LIBRARY, audit)).isEmpty();
    }

    @Test
    void theNightsKwhAtTheDaysRateAreAnOvercharge() {
        // 131 × (0.2841 − 0.0558)
        assertThat(Printed.MAY.replacing("131 0.0558", "131 0.2841").audit().netExcess())
                .hasToString("29.91");
    }

    @Test
    void ratesOfAnotherGroupThroughoutCastDoubtOnItsSymbol() {
        Audit audit = Printed.MAY.by("tauron", "G12w").audit();

        assertThat(ENGLISH.of(audit.obstacle().reason())).contains("Every row would be right for group G12.");
    }

    @ParameterizedTest
    @EnumSource(names = {"SEVERAL_BILLS", "PARTIAL_CORRECTION", "FOREIGN_CURRENCY"})
    void whatIsNotOneWholeBillGetsNoVerdictEvenWhenConfirmed(Flaw flaw) {
        for (Printed printed : List.of(Printed.MAY, DEAR)) {
            Audit audit = audit(printed, bill -> bill.flawed(Set.of(flaw)).asConfirmed());
            assertThat(audit.isStoppedBy(Obstacle.Kind.NOT_ONE_BILL)).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aDoubtfulRowMayAgreeButProvesNoErrorUntilItIsConfirmed(RowFlaw flaw) {
        UnaryOperator<PrintedBill> doubted = bill -> bill.with(
                bill.rows().stream().map(row -> row.flawed(Set.of(flaw))).toList());

        assertThat(audit(Printed.MAY, doubted).verdict()).isEqualTo(Verdict.AGREES);
        assertThat(audit(Printed.MAY, doubted).checked().contains(Aspect.ARITHMETIC))
                .isEqualTo(flaw != RowFlaw.STRAY_NUMBER);
        assertThat(audit(DEAR, doubted).isStoppedBy(Obstacle.Kind.READING_IN_DOUBT))
                .isTrue();
        assertThat(audit(DEAR, bill -> doubted.apply(bill).asConfirmed()).netExcess())
                .hasToString("2.14");
    }

    @Test
    void agreesSaysWhatWasCheckedAndNamesWhatWasNotUnderstood() {
        assertThat(Printed.MAY.audit().checked()).containsExactly(Aspect.RATES, Aspect.ARITHMETIC, Aspect.VAT);
        assertThat(ENGLISH.of(Printed.MAY.audit().coverage().orElseThrow()))
                .endsWith("Not checked: kWh against the readings, the capacity band.");
        assertThat(metered("214", "3100").checked()).containsExactly(Aspect.values());

        Audit fewer = metered("300", "900");
        assertThat(fewer.checked()).doesNotContain(Aspect.READINGS, Aspect.CAPACITY_BAND);
        assertThat(ENGLISH.of(fewer.notices())).contains("readings gives 431");

        Audit unread = audit(
                Printed.MAY,
                bill -> bill.totalling(bill.net(), null, null).flawed(Set.of(Flaw.UNREAD_READINGS, Flaw.UNREAD_GROSS)));
        assertThat(unread.checked()).containsExactly(Aspect.RATES, Aspect.ARITHMETIC);
        assertThat(ENGLISH.of(unread.notices()))
                .contains("table of readings that was not understood", "gross total was seen");
    }

    @Test
    void aGrossThatStandsAloneIsChecked() {
        Audit audit = audit(Printed.MAY, bill -> bill.totalling(bill.net(), null, Money.of(new BigDecimal("425.31"))));

        assertThat(audit.excess()).hasToString("20.00");
    }

    @Test
    void anInvoiceKeepsItsDaysAndKwhWhenAMeterFileIsLoaded() {
        for (String first : List.of("2026-01-01", "2026-08-01")) {
            CaseSheet sheet = Printed.MAY
                    .sheet()
                    .withMeter(MeterData.of("", Cases.profile(first, "2026-09-30", 60, time -> 100)));
            Audit audit = Audit.of(Cases.LIBRARY, sheet.read());

            assertThat(audit.verdict()).isEqualTo(Verdict.AGREES);
            assertThat(audit.bill().period().from()).isEqualTo("2026-05-01");
            assertThat(Cases.LIBRARY
                            .tryBill(sheet.read())
                            .orElseThrow()
                            .period()
                            .from())
                    .isEqualTo(first);
        }
    }

    @Test
    void otherDaysInTheFormLeaveNoVerdict() {
        Audit audit = Audit.of(
                Cases.LIBRARY,
                Printed.MAY.sheet().with(Map.of("to", "31.05.2026")).read());

        assertThat(audit.isStoppedBy(Obstacle.Kind.OTHER_DAYS)).isTrue();
    }

    @Test
    void aFirmsInvoiceFromBeforeItsGroupsFirstTariffNamesTheGroup() {
        Audit audit = Printed.of("pge", "C11", "2025-03-01", "2025-03-31", """
                        energy - 700 0.81
                        network-variable - 700 0.31
                        quality - 700 0.0321
                        """)
                .stating(new Invoice.Stated(3, 1, null, BigDecimal.TEN, Map.of()), null)
                .audit();

        assertThat(ENGLISH.of(audit.obstacle().reason())).contains("rates of group C11", "2025");
    }

    @Test
    void theSellersUsualOperatorIsNotAssumedForANetworkWithOtherRates() {
        Audit audit = Printed.MAY
                .replacing("0.2841", "0.3012")
                .replacing("0.0558", "0.0711")
                .replacing("10.86", "12.12")
                .audit();

        assertThat(ENGLISH.of(audit.obstacle().reason())).contains("Choose the operator");
    }

    @Test
    void partMonthsMayBeRoundedOneByOneAndAContractMayLastOneInvoice() {
        // 17 days of April, May, and 17 days of June.
        Printed days = Printed.MAY.during("2026-04-14", "2026-06-17");

        assertThat(days.replacing("2 10.86", "2.14 10.86")
                        .replacing("2 24.05", "2.14 24.05")
                        .audit()
                        .verdict())
                .isEqualTo(Verdict.AGREES);
        assertThat(ENGLISH.of(days.replacing("2 10.86", "2.1333 10.86")
                        .replacing("2 24.05", "2.1333 24.05")
                        .replacing("2 2.28", "3 2.28")
                        .audit()
                        .obstacle()
                        .reason()))
                .contains("began and ended");
    }

    private static Audit metered(String day, String yearly) {
        Map<Zone, BigDecimal> kwh =
                Map.of(Cases.zone("day"), new BigDecimal(day), Cases.zone("night"), new BigDecimal("131"));
        return Printed.MAY
                .stating(new Invoice.Stated(null, null, null, null, kwh), yearly)
                .audit();
    }

    private static Audit audit(Printed printed, UnaryOperator<PrintedBill> change) {
        return Audit.of(
                Cases.LIBRARY,
                printed.changed(invoice -> invoice.with(change.apply(invoice.printed())))
                        .read());
    }
}
