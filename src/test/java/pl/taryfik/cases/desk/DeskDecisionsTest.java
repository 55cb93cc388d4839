package pl.taryfik.cases.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.input.Question;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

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
        Desk desk = DeskRun.desk(DeskRun.sheet(tariff));
        assertThat(desk.forms(desk.tariffs())).containsExactly(forms.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            enwos   | power=40 fuse=63         | Open: C11
            enwos   | power=40 fuse=80         | Open: C21
            enwos   | power=40                 | Depends on the fuse: C11, C21
            enwos   | fuse=80                  | Open: C21
            enwos   | voltage=medium           | No group of this tariff is open
            spomasz | power=41                 | Open: C21, C22a
            enea07  | astronomical-clock fuse=25 | Open: C11, C11o, C12a, C12b
            enea07  | prepaid fuse=25          | Open: C11p, C12ap, C12bp
            enea07  | voltage=medium fuse=100  | Open: B11, B12
            enea07  | voltage=high power=900   | Open: A21, A23
            enea07  | household voltage=medium | Open: G11, G12, G12w
            enea07  | unmetered                | Open: R
            enea09  | prepaid                  | Open: G11p, G12p
            enea09  | household=no             | No group of this tariff is open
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
                        .answer())
                .isInstanceOf(Quote.class);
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
            spomasz | rebates    | cause=outage undelivered-kwh=1 day=2021-01-01  | day              | was not in force
            enea07  | illegal    | offence=proven from=2006-12-31                 | from             | was not in force
            enea07  | groups     | last-change=2007-01-01 request-day=2008-01-01  | request-day      | was not in force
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
            Quote quote =
                    (Quote) DeskRun.fill(row[0], "illegal", "phases=3 fuse=80").answer();
            assertThat(quote.line().label().en()).contains(row[1] + " (");
        }
    }

    @Test
    void neitherAreaNorPhasesAreAssumed() {
        FilledForm form = DeskRun.fill(DeskRun.sheet("enea07").with(TariffInputs.AREA, ""), "illegal", "fuse=25");
        assertThat(ENGLISH.of(form.title())).endsWith("fill in: Area; Phases.");
    }

    @Test
    void everyTariffHasTheGroupForm() {
        for (Tariff tariff : Cases.LIBRARY.catalog().tariffs()) {
            String half = tariff.offers(Scope.DISTRIBUTION) ? "distribution=" : "sale=";
            Answer answer =
                    DeskRun.desk(Cases.sheet(half + tariff.id())).fill("groups").answer();
            assertThat(((Answer.Listed) answer).entries())
                    .hasSameSizeAs(tariff.groups())
                    .anyMatch(entry -> entry.standing() != Answer.Standing.CLOSED);
        }
    }

    /** Walks through a form at random, answering whatever it asks; every wording is built on the way. */
    @Property(seed = "5", tries = 150)
    void anyAnswersGiveAResultOrAReason(@ForAll Random random) {
        List<String> texts =
                List.of("1", "2", "12", "20", "45", "0", "2,5", "99999999999", "-3", "x", "", "01.06.2007");
        Desk desk = DeskRun.desk(DeskRun.sheet(any(List.of("enwos", "enea07", "enea09", "enea15", "spomasz"), random)));
        FilledForm form = desk.fill(any(desk.forms(desk.tariffs()), random));
        for (int step = 0; step < 30; step++) {
            Question question = any(form.asked(), random);
            String text = switch (question.input().kind()) {
                case CHOICE, FLAG -> any(question.picks().get(), random).value();
                case DATE -> any(List.of("", "", "", "01.06.2007", "x"), random);
                default -> any(random.nextInt(4) == 0 ? texts : texts.subList(0, 4), random);
            };
            form = DeskRun.desk(form.with(Map.of(question.input().key(), text))).fill(form.id());
            Texts polish = Texts.in(Language.PL);
            List<Object> words = new ArrayList<>(List.of(form.title(), form.lines(polish), form.notices()));
            for (Question asked : form.answers().questions()) {
                words.add(asked.input().label());
                asked.picks().get().forEach(pick -> words.add(pick.label()));
            }
            if (!(form.answer() instanceof Answer.Waiting)) {
                assertThat(form.answers().faults()).isEmpty();
                form.stated().forEach(stated -> words.add(stated.inWords(polish)));
            }
            // Ids are English words, often joined by a hyphen.
            assertThat(polish.of(words))
                    .doesNotContain("{")
                    .doesNotContainPattern("\\b(day|night|peak|low|direct|yes|[a-z]+-(kwh|power|\\d{4}))\\b");
        }
    }

    private static <T> T any(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static void assertFault(FilledForm form, String key, String reason) {
        assertThat(form.answer()).isInstanceOf(Answer.Waiting.class);
        assertThat(form.answers().obstacle().orElseThrow().field()).isEqualTo(key);
        assertThat(ENGLISH.of(form.title())).contains(reason);
    }
}
