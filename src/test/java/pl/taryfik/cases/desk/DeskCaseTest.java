package pl.taryfik.cases.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.billing.ExtraLine;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.ConventionInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

/** The desk as a part of the case and of its bill. */
class DeskCaseTest {
    private static final Texts POLISH = Texts.in(Language.PL);

    @Test
    void answersStayWithTheirTariff() {
        CaseSheet sheet =
                DeskRun.fill("enea07", "connection", "connection-power=12").sheet();
        assertThat(sheet.get("desk.enea-2007.connection.connection-power")).isEqualTo("12");

        Desk other = DeskRun.desk(sheet.with(DeskRun.sheet("enwos").values()));
        assertThat(other.fill("connection").answer()).isInstanceOf(Answer.Waiting.class);
        assertThat(other.answered()).isEmpty();
        assertThat(DeskRun.desk(sheet).answered()).extracting(FilledForm::id).containsExactly("connection");
    }

    @Test
    void aPickThatIsNoLongerOfferedGivesWayUnlessThePassIsStrict() {
        FilledForm form = DeskRun.fill("enwos", "connection", "work=source connection-power=12");

        assertThat(form.answers().question("work").orElseThrow().value()).isEqualTo("new");
        assertThat(((Quote) form.answer()).fee().net()).hasToString("1440.00");
        assertThatThrownBy(() -> Desk.strict(Cases.LIBRARY, form.sheet()).answer("connection", Map.of()))
                .hasMessageContaining("input.one-of");
    }

    @Test
    void aNewerAmountTakesTheOldersPlaceButAnotherCauseHasItsOwnLine() {
        CaseSheet sheet = added(DeskRun.sheet("enea07"), "rebates", "cause=outage undelivered-kwh.all-day=20");
        sheet = added(sheet, "rebates", "cause=voltage deviation=5 day-kwh.all-day=40");
        sheet = added(sheet, "rebates", "cause=outage undelivered-kwh.all-day=10");

        assertThat(sheet.extras()).extracting(line -> line.net().toString()).containsExactly("-7.53", "-1.51");
    }

    @Test
    void theSellersRebateStandsBesideTheOperators() {
        CaseSheet sheet = added(Cases.sheet("sale=enea-2009-g distribution=enea-2007"), "rebates", "works=1");
        sheet = DeskRun.fill(sheet, "rebates", "tariff=enea-2009-g").sheet();

        assertThat(added(sheet, "rebates", "complaint=1").extras())
                .extracting(ExtraLine::tariffId)
                .containsExactly("enea-2007", "enea-2009-g");
    }

    @Test
    void aBalanceGoesOnlyOnALaterBill() {
        CaseSheet sheet = DeskRun.sheet("enea09");

        assertThat(added(sheet, "forecast", "paid=300").extras()).isEmpty();
        assertThat(added(sheet, "forecast", "due=321,01 paid=300").extras()).isEmpty();
        assertThat(DeskRun.fill(sheet, "forecast", "earlier-period paid=300").answer())
                .isInstanceOf(Answer.Waiting.class);
        // 321.01 and the 50.00 that was still owed.
        assertThat(Cases.LIBRARY
                        .bill(added(sheet, "forecast", "earlier-period due=350 paid=300"))
                        .gross())
                .hasToString("371.01");
    }

    @Test
    void aConnectionBearsTheVatOfItsTariffsDaysOnALaterBill() {
        CaseSheet later = DeskRun.sheet("enea07").with(Map.of("from", "2026-03-01", "to", "2026-03-31"));
        Quote quote =
                (Quote) DeskRun.fill(later, "connection", "connection-power=12").answer();

        // 12 × 133.39 is 1600.68, and 22% of that is 352.15.
        assertThat(quote.vat()).hasToString("352.15");
        assertThat(quote.totals(POLISH)).contains("22%", "31.12.2007");
        CaseSheet billed = added(later, "connection", "connection-power=12");
        assertThat(Cases.LIBRARY
                        .bill(billed)
                        .gross()
                        .minus(Cases.LIBRARY.bill(later).gross()))
                .hasToString("1952.83");
        assertThat(Cases.LIBRARY.bill(billed.with(ConventionInputs.VAT, "8")).vatSums())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rebates | cause=outage undelivered-kwh.all-day=10 | (30.06.2007)
            illegal | phases=3 fuse=25 found-on=2007-02-03    | (03.02.2007)
            illegal | offence=proven kwh.all-day=10           | (01.06.2007–30.06.2007)
            """)
    void theTitleGivesTheDaysThatCount(String form, String answers, String days) {
        assertThat(POLISH.of(DeskRun.fill("enea07", form, answers).title())).endsWith(days);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            household=no                | Zależy od mocy umownej i zabezpieczenia:
            household=no fuse=25        | Zależy od mocy umownej:
            household=no voltage=medium | Zależy od mocy umownej:
            household=no power=12       | Zależy od zabezpieczenia:
            """)
    void aSizedGroupNamesWhatIsUnknown(String answers, String verdict) {
        FilledForm form = DeskRun.fill(Cases.sheet("distribution=enea-2007"), "groups", answers);

        assertThat(POLISH.of(form.title())).startsWith(verdict);
        assertThat(POLISH.of(form.lines(POLISH)))
                .doesNotContain("spełnione")
                .contains("Wymaga zużycia na potrzeby mieszkaniowe");
    }

    @ParameterizedTest
    @CsvSource({
        "sale=enea-2007, 3.1.5, koszary",
        "sale=enea-2009-g, 3.1.2, koszary",
        "distribution=energa-operator-2026, 3.1.2, pralnia"
    })
    void eachDocumentListsItsHouseholds(String tariff, String clause, String word) {
        assertThat(labels(DeskRun.desk(Cases.sheet(tariff)).fill("groups")))
                .contains("pkt " + clause, "plebania", word);
    }

    @Test
    void servicesAreGroupedAndPriced() {
        assertThat(labels(DeskRun.desk(DeskRun.sheet("enea07")).fill("services")))
                .containsSubsequence(
                        "Licznik",
                        "139,72",
                        "85,20",
                        "Bezpieczniki i plomby",
                        "21,80 zł, następne po 3,00",
                        "42,60 zł za godzinę");
    }

    @Test
    void anUnusualFigureIsQuestioned() {
        FilledForm form = DeskRun.fill("enea07", "connection", "connection-power=12000");

        assertThat(form.answers().queries().get("connection-power").mend().changes())
                .containsEntry("connection-power", "12");
        assertThat(form.notices()).anyMatch(Notice::doubtsAFigure);
    }

    private static String labels(FilledForm form) {
        return POLISH.of(form.answers().questions().stream()
                        .map(question -> question.input().label())
                        .toList())
                .replace('\u00a0', ' ');
    }

    private static CaseSheet added(CaseSheet sheet, String form, String answers) {
        FilledForm filled = DeskRun.fill(sheet, form, answers);
        return DeskRun.desk(filled.sheet()).toggled((Quote) filled.answer());
    }
}
