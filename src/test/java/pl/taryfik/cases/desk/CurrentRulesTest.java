package pl.taryfik.cases.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Validity;
import pl.taryfik.calc.tariff.Voltage;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.topics.PowerInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

/** The 2026 documents' decisions, and the days on which their rules stand in for others. */
class CurrentRulesTest {
    private static final Texts ENGLISH = Texts.in(Language.EN);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            enea26   | household=no power=40                | C11  | OPEN
            enea26   | household=no power=40.1              | C11  | CLOSED
            enea26   | household=no                         | C21  | UNDECIDED
            pge26    | household=no power=41 voltage=medium | B21  | OPEN
            pge26    | household                            | G12e | UNDECIDED
            energa26 | household                            | G11f | CLOSED
            energa26 | dynamic-price                        | G11f | OPEN
            energa26 | household=no power=10                | C11o | UNDECIDED
            """)
    void groupsHaveTheirConditions(String tariff, String answers, String group, Answer.Standing standing) {
        assertThat(((Answer.Listed) DeskRun.fill(tariff, "groups", answers).answer()).entries())
                .filteredOn(entry -> entry.id().equals(group))
                .singleElement()
                .extracting(Answer.Entry::standing)
                .isEqualTo(standing);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            enea26   | G11       | 2025-10-01 | 2026-03-02 | may be asked for on 02.03.2026 (clause 2.1.7)
            pge26    | G11       | 2025-10-01 | 2026-03-03 | on 01.10.2026 at the earliest (clause 2.1.8)
            energa26 | G11       | 2025-10-01 | 2025-12-01 | on 01.01.2026 at the earliest (clause 3.1.8)
            energa26 | G11       | 2026-06-01 | 2027-01-05 | no tariff after 31.12.2026
            enea26   | G13active | 2026-02-01 | 2026-06-01 | have risen (clause 2.1.18)
            pge26    | G12e      | 2026-02-01 | 2026-06-01 | without waiting 12 months (clause 2.1.9)
            energa26 | G11f      | 2026-02-01 | 2026-06-01 | (clause 3.1.16)
            """)
    void aGroupMayBeChanged(String tariff, String group, String last, String wanted, String told) {
        CaseSheet sheet = DeskRun.sheet(tariff).with(TariffInputs.GROUP, group);

        assertThat(notices(DeskRun.fill(sheet, "groups", "last-change=" + last + " request-day=" + wanted)))
                .contains(told);
    }

    @ParameterizedTest
    @CsvSource({
        "enea-operator, 2024",
        "enea-operator, 2025",
        "enea-operator-2025, 2025",
        "enea-operator, 2027",
        "enea-operator-2026, 2027"
    })
    void otherYearsFollowTheNearestRulesAndSaySo(String operator, int year) {
        CaseSheet sheet =
                Cases.sheet("distribution=%s group=G11 from=%d-08-01 to=%2$d-08-31".formatted(operator, year));
        FilledForm form = DeskRun.fill(sheet, "connection", "connection-power=14 length=263");

        assertThat(((Quote) form.answer()).fee().net()).hasToString("3594.71");
        assertThat(notices(form)).contains("those of Enea Operator 2026", "31.08." + year);
    }

    @Test
    void aUsersSuccessorLendsItsRatesToTheRulesBeforeIt() {
        Tariff last = Cases.LIBRARY.catalog().find("enea-operator-2026").orElseThrow();
        Library library = Cases.LIBRARY.with(new Tariff(
                "mine",
                "Mine 2027",
                last.firm(),
                last.decision(),
                new Validity(LocalDate.of(2027, 1, 1), LocalDate.of(2027, 12, 31), false),
                last.source(),
                last.id(),
                null,
                last.areas(),
                last.zoneTables(),
                last.groups(),
                last.charges(),
                last.rules()));
        Desk desk =
                Desk.strict(library, Cases.sheet("distribution=enea-operator group=G11 from=2027-02-01 to=2027-02-28"));

        assertThat(notices(
                        desk.answer("illegal", Map.of("offence", "tampering", "phases", "1", "market-price", "500"))))
                .contains("rates are those of Mine 2027", "rules and fees are those of Enea Operator 2026");
        assertThat(notices(desk.answer("groups", Map.of("last-change", "2026-11-01"))))
                .contains("may be asked for on 28.02.2027 (");
    }

    @Test
    void aDayBeforeTheFirmsFirstTariffIsRefused() {
        assertThat(DeskRun.fill("enea26", "rebates", "cause=outage undelivered-kwh=1 market-price=500 day=2024-06-30")
                        .answers()
                        .faults())
                .containsOnlyKeys("day");
    }

    @Test
    void theMarketPriceIsAskedForAndTheCasesWillDo() {
        String outage = "cause=outage undelivered-kwh=12";
        CaseSheet priced = DeskRun.sheet("pge26").with(PowerInputs.MARKET_PRICE, "400");

        assertThat(DeskRun.fill("pge26", "rebates", outage).missingMarketPrice())
                .contains("desk.pge-dystrybucja-2026.rebates.market-price");
        assertThat(((Quote) DeskRun.fill(priced, "rebates", outage).answer())
                        .fee()
                        .net())
                .hasToString("-48.00");
        // A published price is not displaced: 10 × 12 × 0.1637.
        assertThat(((Quote) DeskRun.fill(
                                        DeskRun.sheet("spomasz").with(PowerInputs.MARKET_PRICE, "400"),
                                        "rebates",
                                        outage)
                                .answer())
                        .fee()
                        .net())
                .hasToString("-19.64");
    }

    @Test
    void aMarketPriceGivenAsAnOptionStaysWithTheFormThatUsedIt() {
        CaseSheet answered = Desk.strict(Cases.LIBRARY, DeskRun.sheet("enea26").with(PowerInputs.MARKET_PRICE, "400"))
                .answer("rebates", Map.of("cause", "outage", "undelivered-kwh", "12"))
                .sheet();

        assertThat(((Quote) DeskRun.desk(answered.with(PowerInputs.MARKET_PRICE, ""))
                                .fill("rebates")
                                .answer())
                        .fee()
                        .net())
                .hasToString("-48.00");
    }

    @Test
    void anInvoiceThatWasTooLowIsCorrectedWithoutAWarning() {
        assertThat(DeskRun.fill("enea26", "correction", "error-percent=-10").notices())
                .isNotEmpty()
                .noneMatch(notice -> notice.level() == Notice.Level.WARNING);
    }

    @ParameterizedTest
    @ValueSource(strings = {"enea26", "pge26", "energa26"})
    void illegalUseIsPricedInEveryGroupAndOnEveryVoltage(String tariff) {
        Tariff decision = DeskRun.desk(DeskRun.sheet(tariff)).tariffs().get(0);
        for (Group group : decision.groups()) {
            String kwh = decision.zoneTable(group).zones().stream()
                    .map(zone -> " kwh." + zone.id() + "=100")
                    .collect(Collectors.joining());
            String given = " installed-power=50 power=50 fuse=80 market-price=500" + kwh + " group=" + group.id();
            FilledForm form = DeskRun.fill(tariff, "illegal", "offence=bypass" + given);
            assertThat(form.answer())
                    .as("%s: %s", group.id(), ENGLISH.of(form.title()))
                    .isInstanceOf(Quote.class);
            if (group.admits().voltage() == Voltage.HIGH
                    && decision.zoneTable(group).zones().size() == 3
                    && group.admits().only() == null) {
                assertThat(DeskRun.fill(tariff, "illegal", "household=no voltage=high" + given)
                                .answer())
                        .isInstanceOf(Quote.class);
            }
        }
    }

    private static String notices(FilledForm form) {
        return form.notices().stream().map(ENGLISH::of).collect(Collectors.joining(" "));
    }
}
