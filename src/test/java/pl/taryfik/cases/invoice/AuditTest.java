package pl.taryfik.cases.invoice;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.Total;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.calc.prosumer.Scheme;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class AuditTest {
    private static final Texts ENGLISH = Texts.in(Language.EN);

    @Test
    void theRatesTellWhatTheInvoiceDoesNotState() {
        CaseSheet sheet = Printed.MAY.sheet();
        assertThat(sheet.values())
                .containsAllEntriesOf(Cases.sheet(
                                "sale=tauron distribution=tauron-dystrybucja group=G12 phases=3 billing-months=2 annual-kwh=2801 kwh.day=214 kwh.night=131")
                        .values())
                .doesNotContainKey("own-price");
        Audit audit = Audit.of(Cases.LIBRARY, sheet.read());
        assertThat(audit.verdict()).isEqualTo(Verdict.AGREES);
        assertThat(Cases.LIBRARY.bill(sheet).gross()).hasToString("405.31");
        assertThat(told(audit))
                .contains("Inferred from the rates: a 3-phase supply, a billing period of 2 mo., the capacity band");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            network-variable day 214 0.2841; network-variable day 214 0.2941; network-variable 62.94 60.80; the rate 0.2941
            network-variable day 214 0.2841; network-variable day 234 0.2841; network-variable 66.48 60.80; counts 234
            energy night 131 0.418; energy night 141 0.418; energy 58.94 54.76; counts 141
            energy night 131 0.418; energy night 131 0.418 57.46; energy 57.46 54.76; is 54.76
            subscription - 2 2.28; subscription - 3 2.28; subscription 6.84 4.56; counts 3
            capacity - 2 24.05; capacity - 2 25.05; capacity 50.10 48.10; the tariff 24.05
            network-fixed - 2 10.86; network-fixed - 2 10.34; network-fixed 20.68 21.72; the previous tariff
            cogeneration night 131 0.003; transitional - 2 0.33; transitional 0.66 0.00; no such charge
            """)
    void oneAlteredRowIsFound(String right, String wrong, String found, String reason) {
        Audit audit = Printed.MAY
                .replacing(right, wrong.startsWith("transitional") ? right + "\n" + wrong : wrong)
                .audit();
        assertThat(differences(audit)).containsExactly(found);
        assertThat(new BillTexts(ENGLISH).reason(audit.differences().get(0))).contains(reason);
    }

    @Test
    void aMarketPriceIsNoErrorButHasAYearlyCost() {
        Audit audit = Printed.MAY
                .replacing("energy day 214 0.548", "energy day 214 0.648\ntrade-fee - 2 10")
                .audit();
        assertThat(audit.verdict()).isEqualTo(Verdict.AGREES);
        // 214 kWh in May and June make about 1400 in a year: 140 + 12 × 10, and 23% on top.
        assertThat(told(audit)).contains("costs about 320 zł a year more than the tariff Tauron 2026, likely");
    }

    @Test
    void aPriceThatChangesWithinTheContractAgrees() {
        Audit audit = Printed.MAY
                .replacing("energy day 214 0.548", "energy day 100 0.61\nenergy day 114 0.67")
                .audit();
        assertThat(audit.verdict()).isEqualTo(Verdict.AGREES);
    }

    @Test
    void aBandThatTheStatedUseDoesNotJustifyIsAWarning() {
        Audit audit = Printed.MAY.stating(Invoice.Stated.NOTHING, "2100").audit();
        assertThat(audit.verdict()).isEqualTo(Verdict.AGREES);
        // 2 × (24.05 − 17.18), with VAT.
        assertThat(told(audit)).contains("higher band").contains("16.90 zł");
    }

    @Test
    void whatIsStatedIsNotInferred() {
        Map<Zone, BigDecimal> metered =
                Map.of(Cases.zone("day"), new BigDecimal("214"), Cases.zone("night"), new BigDecimal("131"));
        Audit audit = Printed.MAY
                .stating(new Invoice.Stated(1, null, null, null, metered), null)
                .audit();
        assertThat(differences(audit)).containsExactly("network-fixed 21.72 14.76");
        assertThat(audit.causes())
                .extracting(cause -> cause.changes().written())
                .containsExactly(Map.of("phases", "3"));
    }

    @Test
    void aLabelGivesWayToTheRateOfACheaperSupply() {
        CaseSheet sheet = Printed.MAY
                .replacing("2 10.86", "2 7.38")
                .replacing("2 24.05", "2 10.31")
                .stating(new Invoice.Stated(3, null, new BigDecimal("2801"), null, Map.of()), null)
                .sheet();
        assertThat(sheet.values()).containsEntry("phases", "1").containsEntry("inferred.phases", "1");
        assertThat(Audit.of(Cases.LIBRARY, sheet.read()).verdict()).isEqualTo(Verdict.AGREES);
    }

    @Test
    void theReadingsOutweighTheRows() {
        Map<Zone, BigDecimal> metered =
                Map.of(Cases.zone("day"), new BigDecimal("204"), Cases.zone("night"), new BigDecimal("131"));
        Audit audit = Printed.MAY
                .stating(new Invoice.Stated(null, null, null, null, metered), null)
                .audit();
        // At 214 and 204 kWh: energy 117.27 and 111.79, network 60.80 and 57.96, levies 9.30 and 8.87.
        assertThat(differences(audit)).containsExactly("kwh 187.37 178.62");
        assertThat(ENGLISH.of(audit.differences().get(0).reason())).contains("readings", "instead of 204");
    }

    @Test
    void anUnknownSellerIsPlacedByTheRatesAndZonesGoByOtherNames() {
        CaseSheet sheet = Printed.MAY
                .by("", "")
                .replacing(" day ", " peak ")
                .replacing(" night ", " off-peak ")
                .sheet();
        assertThat(sheet.values())
                .containsEntry("distribution", "tauron-dystrybucja")
                .containsEntry("group", "G12")
                .containsEntry("inferred.sale", "tauron");
        assertThat(Audit.of(Cases.LIBRARY, sheet.read()).verdict()).isEqualTo(Verdict.AGREES);
    }

    @Test
    void anOperatorThatCannotBeToldGivesNoVerdict() {
        Audit audit = Printed.of(
                        "", "G11", "2026-05-01", "2026-05-31", "energy - 100 0.9\nnetwork-variable - 100 0.111")
                .audit();
        assertThat(audit.verdict()).isEqualTo(Verdict.UNCHECKED);
        assertThat(ENGLISH.of(audit.obstacle().reason())).contains("Choose the operator");
    }

    @Test
    void energyMayBeDividedByAReadingAtAChangeOfRate() {
        Printed turn = Printed.of("tauron", "G11", "2024-12-01", "2025-01-31", """
                energy - 300 0.505
                network-variable - 100 0.2573
                network-variable - 200 0.2541
                quality - 100 0.0314
                quality - 200 0.0321
                renewables - 200 0.0035
                cogeneration - 100 0.00618
                cogeneration - 200 0.003
                network-fixed - 2 7.02
                transitional - 2 0.33
                subscription - 2 2.28
                """);
        assertThat(differences(turn.audit())).isEmpty();
        assertThat(told(turn.audit())).contains("otherwise than by days");
        assertThat(differences(
                        turn.replacing("renewables - 200", "renewables - 300").audit()))
                .containsExactly("renewables 1.05 0.53");
        assertThat(differences(turn.replacing("quality - 100 0.0314", "quality - 100 0.0321")
                        .audit()))
                .containsExactly("quality 9.63 9.53");
    }

    @Test
    void rowsThatDoNotAddUpGiveNoVerdict() {
        Audit audit = Audit.of(
                Cases.LIBRARY,
                Printed.MAY
                        .changed(invoice -> InvoiceEdits.without(invoice, 12))
                        .read());
        assertThat(audit.verdict()).isEqualTo(Verdict.UNCHECKED);
        assertThat(audit.differences()).isEmpty();
        assertThat(ENGLISH.of(audit.obstacle().reason())).contains("48.10");
        assertThat(told(audit)).contains("No row was read for: capacity");
    }

    @Test
    void aLabelThatIsNotUnderstoodGivesNoVerdict() {
        Audit audit = Printed.MAY.replacing("capacity", "extra").audit();
        assertThat(audit.verdict()).isEqualTo(Verdict.UNCHECKED);
        assertThat(ENGLISH.of(audit.obstacle().reason())).contains("another charge: capacity");
    }

    @Test
    void wrongVatIsFound() {
        CaseSheet sheet = Printed.MAY.changed(invoice -> Total.GROSS.set(
                Total.VAT.set(invoice, Money.of(new BigDecimal("85.79"))), Money.of(new BigDecimal("415.31"))));
        assertThat(Audit.of(Cases.LIBRARY, sheet.read()).excess()).hasToString("10.00");
    }

    @Test
    void daysWithoutATariffAreUnchecked() {
        Audit audit = Printed.MAY.during("2026-12-01", "2027-01-31").audit();
        assertThat(audit.verdict()).isEqualTo(Verdict.UNCHECKED);
        assertThat(audit.isStoppedBy(Obstacle.Kind.NO_TARIFF)).isTrue();
    }

    @Test
    void aDiscountIsCarriedAsPrinted() {
        CaseSheet sheet =
                Printed.MAY.replacing("capacity", "extra - -1 20\ncapacity").sheet();
        assertThat(Cases.LIBRARY.bill(sheet).net()).hasToString("309.52");
        assertThat(Audit.of(Cases.LIBRARY, sheet.read()).verdict()).isEqualTo(Verdict.AGREES);
    }

    @Test
    void aBankIsFilledSoThatItCoversWhatTheInvoiceSpares() {
        Map<Zone, BigDecimal> none = Map.of();
        CaseSheet sheet = Printed.of("tauron", "G11", "2026-10-01", "2026-10-31", """
                        energy - 0 0.502
                        renewables - 150 0.0073
                        cogeneration - 150 0.003
                        capacity - 1 24.05
                        network-fixed - 1 10.86
                        """)
                .with(new Invoice.Panels(
                        Scheme.NET_METERING,
                        none,
                        Map.of(Zone.ALL_DAY, new BigDecimal("300")),
                        none,
                        new BigDecimal("0.8"),
                        new BigDecimal("1090"),
                        null))
                .sheet();
        assertThat(sheet.values()).containsEntry("kwh.all-day", "150").containsEntry("bank.all-day", "1000");
        assertThat(Audit.of(Cases.LIBRARY, sheet.read()).verdict()).isEqualTo(Verdict.AGREES);
    }

    @Test
    void onlyAnOverchargeGetsAComplaint() {
        Printed dear = Printed.MAY.replacing("214 0.2841", "214 0.2941");
        assertThat(Complaint.of(Cases.LIBRARY, dear.audit()).orElseThrow())
                .contains(
                        "01.05.2026–30.06.2026",
                        "naliczono 62,94 zł, a należy się 60,80 zł",
                        "taryfa Tauron Dystrybucja 2026, pkt",
                        "2,64 zł brutto");
        Printed cheap = Printed.MAY.replacing("214 0.2841", "214 0.2741");
        assertThat(Complaint.of(Cases.LIBRARY, cheap.audit())).isEmpty();
    }

    private static List<String> differences(Audit audit) {
        assertThat(audit.obstacle()).isNull();
        return audit.differences().stream()
                .map(finding -> finding.id() + " " + finding.invoiced() + " " + finding.expected())
                .toList();
    }

    private static String told(Audit audit) {
        return ENGLISH.of(audit.notices()).replace('\u00a0', ' ');
    }
}
