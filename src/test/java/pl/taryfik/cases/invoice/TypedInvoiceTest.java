package pl.taryfik.cases.invoice;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.LinePlace;
import pl.taryfik.calc.invoice.Total;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.SupplyInputs;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class TypedInvoiceTest {
    private static final String OLD =
            "sale=enea-2007 distribution=enea-2007 area=I group=G12 phases=3 from=2007-01-10 to=2007-02-28 kwh.day=310,4 kwh.night=240,4";
    private static final String NEW =
            "sale=enea-2026-g distribution=enea-operator-2026 group=G12 phases=3 billing-months=2 annual-kwh=4000 from=2026-02-01 to=2026-03-31 kwh.day=420 kwh.night=305";
    private static final String SALE =
            "sale=enea-2009-g group=G12 from=2009-02-01 to=2009-03-31 kwh.day=420 kwh.night=305";

    private static final String JUNE =
            "sale=tauron distribution=tauron-dystrybucja group=G11 phases=1 billing-months=1 annual-kwh=1000 from=2026-06-01 to=2026-06-30 kwh.all-day=100";

    /** The invoice is the bill of a case that differs in one respect. */
    @ParameterizedTest
    @CsvSource({
        "OLD,  area=V,                                    area V zielonogórski",
        "OLD,  group=G12p,                                group G12p",
        "OLD,  phases=1,                                  a 1-phase supply",
        "OLD,  'kwh.day=240,4 kwh.night=310,4',           'the zones \"day\" and \"night\" swapped'",
        "NEW,  annual-kwh=2000,                           the capacity band above 1 200 up to 2 800 kWh a year",
        "NEW,  billing-months=6,                          a billing period of 6 mo.",
        "NEW,  vat-per-line,                              VAT on each line separately",
        "OLD,  part-months=days,                          monthly charges prorated by days",
        "OLD,  keep-fractions,                            unrounded kWh",
        "NEW,  rates-on=2026-01-15,                       'the old rates, valid until 31.01.2026'",
        "SALE, sale=enea-2007,                            'the previous tariff, ENEA 2007'"
    })
    void eachUsualCauseIsFoundAndApplies(String base, String actual, String description) {
        String pairs = Map.of("OLD", OLD, "NEW", NEW, "SALE", SALE).get(base);
        assertFound(Cases.sheet(pairs), Cases.bill(pairs + " " + actual), description);
    }

    @Test
    void readingsBilledInASingleZoneGroupAreFound() {
        assertFound(
                Cases.sheet(SALE),
                Cases.bill("sale=enea-2009-g group=G11 from=2009-02-01 to=2009-03-31 kwh.all-day=725"),
                "group G11");
    }

    @Test
    void theMetersClockAndSwappedZonesAreFoundInAProfile() {
        CaseSheet sheet = Cases.sheet("sale=enea-2009-g group=G12")
                .withMeter(MeterData.of(
                        "", Cases.profile("2009-07-01", "2009-07-31", 60, time -> time.getHour() == 6 ? 5000 : 1000)));
        assertFound(
                sheet,
                Cases.LIBRARY.bill(sheet.with(SupplyInputs.CLOCK, "winter")),
                "the meter's clock on winter time all year");
        assertFound(
                sheet,
                Cases.bill("sale=enea-2009-g group=G12 from=2009-07-01 to=2009-07-31 kwh.day=310 kwh.night=558"),
                "the zones \"day\" and \"night\" swapped");
    }

    @Test
    void oneLineIsEnoughToFindACause() {
        Audit audit = typed(OLD, Map.of("network-fixed-all-day-1", "3.46"), null);
        assertThat(audit.findings().stream()
                        .filter(finding -> !finding.rows().isEmpty())
                        .map(Finding::difference))
                .singleElement()
                .hasToString("-2.15");
        assertThat(audit.causes())
                .extracting(cause -> cause.changes().written())
                .containsExactly(Map.of("area", "V"));
        assertThat(audit.verdict()).isEqualTo(Verdict.UNCHECKED);
    }

    @Test
    void aTotalThatNothingExplainsAccusesNobody() {
        Audit audit = typed(OLD, Map.of(), "777.77");
        assertThat(audit.isStoppedBy(Obstacle.Kind.TYPED_IN_PART)).isTrue();
        assertThat(audit.causes()).isEmpty();
        assertThat(Complaint.of(Cases.LIBRARY, audit)).isEmpty();
    }

    @Test
    void everyLineAndTheTotalGiveAVerdictAndAComplaint() {
        // The lines give 101.44 zł, and 124.78 zł with VAT on each.
        assertThat(typed(JUNE, juneLines(), "124.78").verdict()).isEqualTo(Verdict.AGREES);

        Map<String, String> dear = juneLines();
        dear.put("quality-all-day-1", "13.32");
        Audit audit = typed(JUNE, dear, "137.08");
        assertThat(audit.verdict()).isEqualTo(Verdict.DIFFERS);
        assertThat(audit.excess()).hasToString("12.30");
        assertThat(Complaint.of(Cases.LIBRARY, audit).orElseThrow())
                .contains("naliczono 13,32 zł, a należy się 3,32 zł");

        assertThat(typed(JUNE, dear, "173.08").verdict()).as("a mistyped total").isEqualTo(Verdict.UNCHECKED);
    }

    @Test
    void anotherEnergyAmountIsNoErrorUntilTheContractsPriceIsGiven() {
        Map<String, String> dear = juneLines();
        dear.put("energy-all-day-1", "60.20");
        Audit audit = typed(JUNE, dear, "137.08");
        assertThat(Texts.in(Language.EN).of(audit.obstacle().reason())).contains("own price");

        assertThat(typed(JUNE + " own-price sale-price.G11.all-day=0,502", dear, "137.08")
                        .excess())
                .hasToString("12.30");
    }

    @Test
    void typedFiguresKeepTheirDaysWhenAMeterFileIsLoaded() {
        CaseSheet sheet = Cases.sheet(JUNE)
                .withInvoice(Total.GROSS.set(Invoice.BLANK, Money.of(new BigDecimal("124.78"))))
                .with(UsageInputs.USAGE, "profile")
                .withMeter(MeterData.of("", Cases.profile("2026-01-01", "2026-09-30", 60, time -> 500)));

        assertThat(Audit.of(Cases.LIBRARY, sheet.read()).verdict()).isEqualTo(Verdict.AGREES);
    }

    /** Tauron's 2026 rates for 100 kWh in one month. */
    private static Map<String, String> juneLines() {
        return new HashMap<>(Map.of(
                "energy-all-day-1", "50.20",
                "network-variable-all-day-1", "24.64",
                "quality-all-day-1", "3.32",
                "renewables-all-day-1", "0.73",
                "cogeneration-all-day-1", "0.30",
                "network-fixed-all-day-1", "7.38",
                "subscription-all-day-1", "4.56",
                "capacity-all-day-1", "10.31"));
    }

    private static Audit typed(String pairs, Map<String, String> lines, String gross) {
        CaseSheet sheet = Cases.sheet(pairs);
        Invoice invoice = Total.GROSS.set(Invoice.BLANK, gross == null ? null : Money.of(new BigDecimal(gross)));
        for (LinePlace line : LinePlace.of(Cases.LIBRARY.tryBill(sheet.read()).orElseThrow())) {
            if (lines.containsKey(line.id())) {
                invoice = InvoiceEdits.beside(invoice, line, Money.of(new BigDecimal(lines.get(line.id()))));
            }
        }
        return Audit.of(Cases.LIBRARY, sheet.withInvoice(invoice).read());
    }

    private static void assertFound(CaseSheet ours, Bill invoice, String description) {
        InvoiceCause cause = Cases.check(ours, Total.GROSS, invoice.gross()).causes().stream()
                .filter(each -> Texts.in(Language.EN)
                        .of(each.description())
                        .replace('\u00a0', ' ')
                        .equals(description))
                .findFirst()
                .orElseThrow();
        assertThat(Cases.check(ours.with(cause.changes().written()), Total.GROSS, invoice.gross())
                        .bill()
                        .gross())
                .isEqualTo(invoice.gross());
    }
}
