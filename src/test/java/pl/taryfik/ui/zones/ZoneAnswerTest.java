package pl.taryfik.ui.zones;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.CaseModel;

class ZoneAnswerTest {
    private static ZoneAnswer ask(String pairs, String moment, Language language) {
        CaseModel model =
                new CaseModel(TariffStore.in(Path.of("target/no-tariffs")).load(), Cases.sheet(pairs));
        return ZoneAnswer.of(
                ZoneHours.of(model.evaluation()).orElseThrow(),
                LocalDateTime.parse(moment),
                Map.of(),
                pairs.contains("dynamic"),
                Texts.in(language));
    }

    @Test
    void oneZoneIsNotOnePriceUnderADynamicOffer() {
        String contract = "distribution=tauron-dystrybucja group=G11 phases=1 sale=";

        assertThat(ask(contract + "tauron", "2026-05-04T11:00", Language.EN).explanation())
                .contains("one price at all hours");
        assertThat(ask(contract + "tauron-dynamic-2026", "2026-05-04T11:00", Language.EN)
                        .explanation())
                .contains("changes from hour to hour")
                .doesNotContain("one price");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            group=G12                        | 2007-01-16T22:00 | night          | covers the hours
            group=G12                        | 2007-07-17T22:30 | day            | winter time all year (clause 3.2.8), so it then shows 21:30
            group=G12                        | 2007-07-17T00:15 | night          | shows 16.07.2007 23:15
            group=G12 clock=local            | 2007-07-17T22:30 | night          | The operator may set others
            group=G12 cheap-hours=23-7,15-17 | 2007-01-16T06:00 | night          | placed the "night" zone at 23–7, 15–17
            group=G12                        | 2007-11-01T10:00 | day            | (All Saints' Day), but in this group that does not change
            group=B23                        | 2007-06-07T10:00 | rest           | (Corpus Christi), and such a day falls wholly
            group=B23 weekdays-only          | 2007-06-07T10:00 | morning-peak   | this meter cannot tell days off
            group=B23                        | 2007-09-28T17:00 | rest           | (April–September) this zone covers the hours 13–19, 22–7
            group=B23                        | 2007-10-01T17:00 | afternoon-peak | clause 3.2.1
            group=B23                        | 2007-10-06T17:00 | rest           | It is Saturday
            group=G12                        | 2007-03-25T02:30 | night          | There is no 02:30 that night
            group=G12                        | 2007-10-28T02:30 | night          | this hour comes twice
            group=G11                        | 2007-10-01T17:00 | all-day        | one price at all hours
            group=G12                        | 2012-01-16T12:00 | day            | not in force on this day
            """)
    void namesTheZoneAndItsReason(String contract, String moment, String zone, String reason) {
        ZoneAnswer answer = ask("distribution=enea-2007 " + contract, moment, Language.EN);

        assertThat(answer.zone().id()).isEqualTo(zone);
        assertThat(answer.explanation()).contains(reason);
    }

    @Test
    void everyGroupOfEveryTariffHasAWholeAnswer() {
        for (Tariff tariff : Cases.LIBRARY.catalog().tariffs()) {
            String half = tariff.offers(Scope.DISTRIBUTION) ? "distribution=" : "sale=";
            for (Group group : tariff.groups()) {
                for (String moment : List.of("2026-01-06T08:00", "2026-07-14T12:00", "2026-10-25T02:00")) {
                    assertThat(ask(half + tariff.id() + " group=" + group.id(), moment, Language.EN)
                                    .explanation())
                            .contains("group " + group.id(), tariff.name())
                            .doesNotContain(" .", "null", "{");
                }
            }
        }
    }

    @Test
    void readsOutInPolish() {
        assertThat(ask("distribution=enea-2007 group=B23", "2007-05-03T08:00", Language.PL)
                        .explanation())
                .startsWith(
                        "Czwartek 03.05.2007, godz. 08:00: w grupie B23 to strefa „reszta doby”. To święto (Święto Konstytucji 3 Maja)");
    }
}
