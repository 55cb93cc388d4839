package pl.taryfik.cases.invoice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.PageInputs;
import pl.taryfik.cases.topics.SupplyInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class InvoiceCheckTest {
    private static final String OLD =
            "sale=enea-2007 distribution=enea-2007 area=I group=G12 phases=3 from=2007-01-10 to=2007-02-28 kwh.day=310,4 kwh.night=240,4";
    private static final String NEW =
            "sale=enea-2026-g distribution=enea-operator-2026 group=G12 phases=3 billing-months=2 annual-kwh=4000 from=2026-02-01 to=2026-03-31 kwh.day=420 kwh.night=305";
    private static final String SALE =
            "sale=enea-2009-g group=G12 from=2009-02-01 to=2009-03-31 kwh.day=420 kwh.night=305";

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
        InvoiceCheck check = Cases.check(Cases.sheet(OLD + " invoice-line.network-fixed.all-day.1=3,46"));
        assertThat(check.lines().stream().flatMap(line -> line.difference().stream()))
                .singleElement()
                .hasToString("-2.15");
        assertThat(check.causes()).extracting(InvoiceCause::changes).containsExactly(Map.of("area", "V"));
    }

    @Test
    void aDifferenceThatNothingExplainsHasNoCause() {
        InvoiceCheck check = Cases.check(Cases.sheet(OLD + " invoice-total=777,77"));
        assertThat(check.agrees()).isFalse();
        assertThat(check.causes()).isEmpty();
    }

    private static void assertFound(CaseSheet ours, Bill invoice, String description) {
        CaseSheet sheet = ours.with(PageInputs.INVOICE_TOTAL, invoice.gross().toString());
        InvoiceCause cause = Cases.check(sheet).causes().stream()
                .filter(each -> Texts.in(Language.EN)
                        .of(each.description())
                        .replace('\u00a0', ' ')
                        .equals(description))
                .findFirst()
                .orElseThrow();
        assertThat(Cases.check(sheet.with(cause.changes())).agrees()).isTrue();
    }
}
