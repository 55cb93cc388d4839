package pl.taryfik.ui.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Choice;

/** What the desk offers, decides and refuses. */
class DeskDecisionsTest {
    private static final Texts ENGLISH = Texts.in(Language.EN);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            enwos   | groups connection services rebates illegal correction forecast
            enea07  | groups area connection services rebates illegal correction forecast
            enea09  | groups rebates correction forecast
            enea15  | groups services rebates correction forecast
            spomasz | groups connection services rebates illegal correction forecast
            """)
    void offersOnlyWhatTheTariffHas(String tariff, String forms) {
        assertThat(DeskRun.desk(DeskRun.sheet(tariff)).stateProperty().get().forms())
                .extracting(Choice::value)
                .containsExactly(forms.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            enwos   | power=40 fuse=63         | Open: C11
            enwos   | power=40 fuse=80         | Open: C21
            enwos   | voltage=medium           | No group of this tariff is open
            spomasz | power=41                 | Open: C21, C22a
            enea07  | astronomical-clock       | Open: C11, C11o, C12a, C12b
            enea07  | prepaid                  | Open: C11p, C12ap, C12bp
            enea07  | voltage=medium fuse=100  | Open: B11, B12
            enea07  | voltage=high power=900   | Open: A21, A23
            enea07  | household voltage=medium | Open: G11, G12, G12w
            enea07  | unmetered                | Open: R
            enea09  | prepaid                  | Open: G11p, G12p
            enea09  | household=false          | No group of this tariff is open
            enea15  | power=41                 | Open: C21, C22a, C22b, C22w
            """)
    void tellsWhichGroupsAreOpen(String tariff, String answers, String verdict) {
        assertThat(ENGLISH.of(
                        ((Answer.Listed) DeskRun.fill(tariff, "groups", answers).answer()).verdict()))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            enwos   | last-change=2005-01-10                        | on 10.01.2006 at the earliest (clause 3.1.4)
            enea07  | last-change=2006-06-30                        | may be asked for on 30.06.2007 (clause 3.1.8.4)
            enea09  | last-change=2009-02-01                        | on 01.02.2010 at the earliest (clause 3.1.3.2)
            enea15  | last-change=2015-03-01                        | on 01.03.2016 at the earliest (clause 3.1.3.1)
            # New rates came on 1 October, and open 60 days for a change.
            spomasz | last-change=2018-06-01 request-day=2018-11-30 | may be asked for on 30.11.2018 (clause 2.1.5)
            spomasz | last-change=2018-06-01 request-day=2018-12-01 | on 01.06.2019 at the earliest (clause 2.1.5)
            """)
    void tellsWhenTheGroupMayChange(String tariff, String answers, String notice) {
        assertThat(ENGLISH.of(
                        ((Answer.Listed) DeskRun.fill(tariff, "groups", answers).answer()).notices()))
                .contains(notice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            enea07  | phases=3 fuse=25                                              | 9375
            enwos   | phases=3 fuse=25                                              | 9375
            spomasz | phases=3 fuse=25                                              | 9375
            spomasz | offence=bypass phases=2 fuse=16                               | 4000
            enea07  | offence=tampering phases=3 meter-amps=20                      | 6000
            enwos   | offence=tampering phases=3 meter-amps=25                      | 7500
            spomasz | offence=tampering metering=semi-indirect transformer-amps=100 | 30000
            # 2.5 × 15 kV × the lesser current × 300
            enea07  | offence=tampering metering=indirect transformer-kv=15 transformer-amps=20 load-amps=12 | 135000
            enwos   | offence=tampering metering=indirect transformer-kv=15 transformer-amps=10 load-amps=12 | 112500
            """)
    void holdsLumpSumsToTheirCeilings(String tariff, String answers, int ceiling) {
        assertThat(DeskRun.fill(tariff, "illegal", answers + " kwh.all-day=" + ceiling)
                        .quote())
                .isNotNull();
        assertFault(
                DeskRun.fill(tariff, "illegal", answers + " kwh.all-day=" + (ceiling + 1)),
                "kwh.all-day",
                "at most " + ENGLISH.of(ceiling));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            enea07  | connection | connection-power=12kWh                          | connection-power | not a number
            enea07  | connection | connection-power=0                             | connection-power | above zero
            enea07  | connection | connection-power=12 length=-1                  | length           | negative
            enea07  | connection | work=increase old-power=12 connection-power=12 | connection-power | must exceed
            enea07  | connection | work=rebuild outlay=1,234                      | outlay           | too many decimals
            enea07  | services   | move=1,5                                       | move             | whole number
            enea07  | rebates    | cause=voltage deviation=12 hours=25            | hours            | too large
            spomasz | rebates    | cause=outage undelivered-kwh=1 day=2021-01-01  | market-price     | No market price
            enwos   | illegal    | offence=proven from=2005-07-01                 | to               | before the start
            enwos   | correction | error-percent=-100                             | error-percent    | negative or undefined
            enwos   | correction | method=kwh error-kwh.all-day=1101              | error-kwh.all-day | negative or undefined
            enwos   | correction | method=next reference-days=0                   | reference-days   | whole number
            """)
    void marksImpossibleInputAtItsField(String tariff, String form, String answers, String key, String reason) {
        assertFault(DeskRun.fill(tariff, form, answers), key, reason);
    }

    @Test
    void aLargeFuseDecidesTheGroupOnlyWhereTheTariffSaysSo() {
        for (String[] row : new String[][] {{"spomasz", "group C21"}, {"enea07", "group C11"}}) {
            Quote quote = Objects.requireNonNull(
                    DeskRun.fill(row[0], "illegal", "phases=3 fuse=80").quote());
            assertThat(quote.line().label().en()).endsWith(row[1]);
        }
    }

    @Test
    void neitherAreaNorPhasesAreAssumed() {
        DeskViewModel desk = DeskRun.desk(DeskRun.sheet("enea07").with(TariffInputs.AREA, ""));
        desk.open("illegal");
        desk.type("fuse", "25");
        assertThat(desk.stateProperty().get().answer()).isEqualTo(Answer.Waiting.on("desk.missing", "Area; Phases"));
    }

    @Test
    void everyTariffHasTheGroupForm() {
        for (Tariff tariff : Cases.LIBRARY.catalog().tariffs()) {
            String half = tariff.offers(Scope.DISTRIBUTION) ? "distribution=" : "sale=";
            Answer answer = DeskRun.desk(Cases.sheet(half + tariff.id()))
                    .stateProperty()
                    .get()
                    .answer();
            assertThat(((Answer.Listed) answer).entries())
                    .hasSameSizeAs(tariff.groups())
                    .anyMatch(Answer.Entry::open);
        }
    }

    /** Walks through a form at random, answering whatever it asks; every wording is built on the way. */
    @Property(seed = "5", tries = 150)
    void anyAnswersGiveAResultOrAReason(@ForAll Random random) {
        List<String> texts =
                List.of("1", "2", "12", "20", "45", "0", "2,5", "99999999999", "-3", "x", "", "01.06.2007");
        DeskViewModel desk =
                DeskRun.desk(DeskRun.sheet(any(List.of("enwos", "enea07", "enea09", "enea15", "spomasz"), random)));
        desk.open(any(desk.stateProperty().get().forms(), random).value());
        for (int step = 0; step < 30; step++) {
            Question question = any(desk.stateProperty().get().questions(), random);
            desk.type(
                    question.shape().key(),
                    switch (question.shape().control()) {
                        case CHOICE -> any(question.choices(), random).value();
                        case FLAG -> String.valueOf(random.nextBoolean());
                        case DATE -> any(List.of("", "", "", "01.06.2007", "x"), random);
                        default -> any(random.nextInt(4) == 0 ? texts : texts.subList(0, 4), random);
                    });
            DeskViewModel.State state = desk.stateProperty().get();
            if (state.quote() != null) {
                assertThat(state.questions()).allMatch(each -> each.fault().isEmpty());
                assertThat(state.quote().line().working().pl()).doesNotContain("{");
            } else if (state.answer() instanceof Answer.Waiting waiting) {
                assertThat(ENGLISH.of(waiting.reason())).isNotBlank();
            }
        }
    }

    private static <T> T any(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static void assertFault(DeskViewModel.State state, String key, String reason) {
        assertThat(state.quote()).isNull();
        assertThat(state.questions())
                .filteredOn(question -> !question.fault().isEmpty())
                .singleElement()
                .satisfies(question -> {
                    assertThat(question.shape().key()).isEqualTo(key);
                    assertThat(question.fault()).contains(reason);
                });
    }
}
