package pl.taryfik.calc.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.testing.Cases;

class ZoneTablesTest {
    /** Hours 0 to 23 as the documents give them; a digit is the zone's place in the table. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            enea-2007 enea-2015-abcr tauron-2026-g tauron-dystrybucja-2026 | A23 B23 G13 | 4 5 6 7 8 9    | 333333311111133333322233 | SsH
            enea-2007 enea-2015-abcr tauron-2026-g tauron-dystrybucja-2026 | A23 B23 G13 | 1 2 3 10 11 12 | 333333311111133322222333 | SsH
            enea-2007 enea-2015-abcr                | B12        | all            | 222222211111111111111122 | -
            enea-2007 enea-2015-abcr spomasz-2018   | B22 C22a   | 1 2 11 12      | 222222221112222211111222 | -
            enea-2007 enea-2015-abcr spomasz-2018   | B22 C22a   | 3 10           | 222222221112222222111222 | -
            enea-2007 enea-2015-abcr spomasz-2018   | B22 C22a   | 4 9            | 222222221112222222211222 | -
            enea-2007 enea-2015-abcr spomasz-2018   | B22 C22a   | 5 6 7 8        | 222222221112222222221222 | -
            enea-2007 enea-2015-abcr                | C22b       | all            | 222222111111111111111222 | -
            enea-2007 enea-2009-g enea-2015-abcr enea-2026-g enea-operator-2026 | C22w G12w | all | 222222111111111111111222 | SsH
            enea-2007 enea-2015-abcr                | C12a C12ap | 4 5 6 7 8 9    | 222222221112222222221222 | -
            enea-2007 enea-2015-abcr                | C12a C12ap | 1 2 3 10 11 12 | 222222221112222221111222 | -
            enea-2007 enea-2009-g enea-2015-abcr enea-2026-g enea-operator-2026 | C12b C12bp G12 G12p | all | 222222111111122111111122 | -
            tauron-2026-g tauron-dystrybucja-2026 energa-2026-g energa-operator-2026 stoen-operator-2026 | G12 | all | 222222111111122111111122 | -
            tauron-2026-g tauron-dystrybucja-2026 energa-2026-g energa-operator-2026 | G12w | all | 222222111111122111111122 | SsH
            stoen-operator-2026                     | G12w       | all            | 222222111111111111111122 | SsH
            energa-2026-g energa-operator-2026      | G12r       | all            | 222222211111122211111122 | -
            pge-2026-g pge-dystrybucja-2026         | G12        | 4 5 6 7 8 9    | 222222111111111221111122 | -
            pge-2026-g pge-dystrybucja-2026         | G12        | 1 2 3 10 11 12 | 222222111111122111111122 | -
            pge-2026-g pge-dystrybucja-2026         | G12w       | 4 5 6 7 8 9    | 222222111111111221111122 | SsH
            pge-2026-g pge-dystrybucja-2026         | G12w       | 1 2 3 10 11 12 | 222222111111122111111122 | SsH
            pge-2026-g pge-dystrybucja-2026         | G12n       | all            | 122221111111111111111111 | sH
            enea-operator-2026                      | G12as      | all            | 222222111111111111111122 | -
            enea-operator-2026                      | G12sezON   | 4 5 6 7 8 9    | 111122111222222221111111 | -
            enea-operator-2026                      | G12sezON   | 1 2 3 10 11 12 | 222222111112211111111122 | -
            enea-operator-2026                      | G13active  | 1              | 333333211122222111112223 | -
            enea-operator-2026                      | G13active  | 2              | 333333211222222211111223 | -
            enea-operator-2026                      | G13active  | 3              | 222222111233333311111112 | -
            enea-operator-2026                      | G13active  | 4              | 222222111233333322111112 | -
            enea-operator-2026                      | G13active  | 5 6 7 8        | 222222111333333332111112 | -
            enea-operator-2026                      | G13active  | 9              | 222222111233333321111112 | -
            enea-operator-2026                      | G13active  | 10             | 222222211233333311111112 | -
            enea-operator-2026                      | G13active  | 11             | 333333211222221111111223 | -
            enea-operator-2026                      | G13active  | 12             | 333333211122211111112223 | -
            pge-dystrybucja-2026 energa-operator-2026 | A23 B23 C23 | 4 5 6 7 8 9 | 333333311111133333322233 | SsH
            pge-dystrybucja-2026 energa-operator-2026 | A23 B23 C23 | 1 2 3 10 11 12 | 333333311111133322222333 | SsH
            pge-dystrybucja-2026 energa-operator-2026 | B22 C22a | 1 2 11 12 | 222222221112222211111222 | -
            pge-dystrybucja-2026 energa-operator-2026 | B22 C22a | 3 10 | 222222221112222222111222 | -
            pge-dystrybucja-2026 energa-operator-2026 | B22 C22a | 4 9 | 222222221112222222211222 | -
            pge-dystrybucja-2026 energa-operator-2026 | B22 C22a | 5 6 7 8 | 222222221112222222221222 | -
            pge-dystrybucja-2026 energa-operator-2026 | C22b | all | 222222111111111111111222 | -
            pge-dystrybucja-2026 energa-operator-2026 | C12a | 4 5 6 7 8 9 | 222222221112222222221222 | -
            pge-dystrybucja-2026 energa-operator-2026 | C12a | 1 2 3 10 11 12 | 222222221112222221111222 | -
            pge-dystrybucja-2026 energa-operator-2026 | G12as | all | 222222111111111111111122 | -
            pge-dystrybucja-2026 energa-operator-2026 | C12b | 1 2 3 10 11 12 | 222222111111122111111122 | -
            pge-dystrybucja-2026 energa-operator-2026 | C12w G12e | 1 2 3 10 11 12 | 222222111111122111111122 | SsH
            pge-dystrybucja-2026 | C12b | 4 5 6 7 8 9 | 222222111111111221111122 | -
            pge-dystrybucja-2026 | C12w G12e | 4 5 6 7 8 9 | 222222111111111221111122 | SsH
            pge-dystrybucja-2026 | C12n | all | 122221111111111111111111 | sH
            energa-operator-2026 | C12b | 4 5 6 7 8 9 | 222222111111122111111122 | -
            energa-operator-2026 | C12w | 4 5 6 7 8 9 | 222222111111122111111122 | SsH
            energa-operator-2026 | C12o | 4 5 6 7 8 9 | 222222211111111112211122 | -
            energa-operator-2026 | C12o | 1 2 3 10 11 12 | 222222211111111111111222 | -
            """)
    void everyHourOfEveryTable(String tariffs, String groups, String months, String hours, String wholeDaysOff) {
        Map<DayKind, Character> marks =
                Map.of(DayKind.WORKING, 'W', DayKind.SATURDAY, 'S', DayKind.SUNDAY, 's', DayKind.HOLIDAY, 'H');
        int checked = 0;
        for (String id : tariffs.split(" ")) {
            Tariff tariff = Cases.LIBRARY.catalog().find(id).orElseThrow();
            for (String group : Stream.of(groups.split(" "))
                    .filter(symbol -> tariff.findGroup(symbol).isPresent())
                    .toList()) {
                ZoneSchedule schedule = schedule(id, group, new MeterSetup(MeterClock.LOCAL, List.of(), false));
                for (PolishCalendar.Day day : Cases.LIBRARY
                        .calendar()
                        .days(new DateRange(LocalDate.of(2024, 1, 1), LocalDate.of(2024, 12, 31)))) {
                    if (day.hours() == 24
                            && (months.equals("all")
                                    || List.of(months.split(" "))
                                            .contains("" + day.date().getMonthValue()))) {
                        boolean off = wholeDaysOff.indexOf(marks.get(day.kind())) >= 0;
                        assertThat(pattern(schedule, day.date()))
                                .as("%s %s %s", id, group, day.date())
                                .isEqualTo(off ? ("" + schedule.zones().size()).repeat(24) : hours);
                        checked++;
                    }
                }
            }
        }
        assertThat(checked).isGreaterThan(27);
    }

    /** PGE 2.2.1. 15 August 2026 is a holiday on a Saturday. */
    @ParameterizedTest
    @CsvSource({
        "2026-03-06, 344443311111133322222333",
        "2026-05-08, 344443311111133333322233",
        "2026-07-03, 344443311111133333333233",
        "2026-03-07, 344443333333333333333333",
        "2026-03-08, 444444444444444444444444",
        "2026-08-15, 444444444444444444444444"
    })
    void saturdaysMayHaveHoursOfTheirOwn(LocalDate day, String hours) {
        assertThat(pattern(schedule("pge-dystrybucja-2026", "C24", MeterSetup.DEFAULT), day))
                .isEqualTo(hours);
    }

    @Test
    void theWinterClockIsTheDefaultOnlyWhereADocumentSaysSo() {
        assertThat(Cases.LIBRARY.catalog().tariffs().stream()
                        .flatMap(tariff -> tariff.groups().stream()
                                .filter(group -> tariff.zoneTable(group).defaultClock() == MeterClock.WINTER)
                                .map(group -> tariff.id() + " " + group.id())))
                .containsExactlyInAnyOrder(
                        "enea-2007 C12a",
                        "enea-2007 C12b",
                        "enea-2007 C12ap",
                        "enea-2007 C12bp",
                        "enea-2007 G12",
                        "enea-2007 G12p",
                        "spomasz-2018 C22a");
    }

    @Test
    void onTheWinterClockHourWeekdayAndSeasonAreAllAnHourBehindInSummer() {
        MeterSetup winter = new MeterSetup(MeterClock.WINTER, List.of(), false);
        assertThat(pattern(schedule("enea-2007", "G12", MeterSetup.DEFAULT), LocalDate.of(2007, 7, 4)))
                .isEqualTo("222222211111112211111112");
        assertThat(pattern(schedule("pge-2026-g", "G12n", winter), LocalDate.of(2026, 7, 6)))
                .isEqualTo("212222111111111111111111");
        assertThat(schedule("enea-2007", "B23", winter)
                        .at(Warsaw.startHour(LocalDate.of(2007, 10, 1)))
                        .meterTime())
                .isEqualTo("2007-09-30T23:00");
    }

    @Test
    void theClockChangeDaysHave23And25Hours() {
        assertThat(pattern(schedule("enea-2009-g", "G12", MeterSetup.DEFAULT), LocalDate.of(2009, 3, 29)))
                .isEqualTo("22222111111122111111122");
        assertThat(pattern(schedule("enea-2009-g", "G12", MeterSetup.DEFAULT), LocalDate.of(2009, 10, 25)))
                .isEqualTo("2222222111111122111111122");
        assertThat(pattern(schedule("enea-2007", "G12", MeterSetup.DEFAULT), LocalDate.of(2007, 3, 25)))
                .isEqualTo("22222211111112211111112");
    }

    @Test
    void theOperatorMayPlaceTheCheapHoursWithinTheTariffsWindows() {
        LocalDate day = LocalDate.of(2009, 2, 4);
        assertThat(pattern(
                        schedule("enea-2009-g", "G12", new MeterSetup(null, HourRange.parseAll("15-17, 23-7"), false)),
                        day))
                .isEqualTo("222222211111111221111112");
        assertThatThrownBy(() ->
                        schedule("enea-2009-g", "G12", new MeterSetup(null, HourRange.parseAll("21-5, 13-15"), false)))
                .hasMessageContaining("cheap-hours");
    }

    @Test
    void aMeterThatCannotTellDaysOffKeepsWorkingHoursWhereTheTariffAllows() {
        MeterSetup simple = new MeterSetup(null, List.of(), true);
        LocalDate sunday = LocalDate.of(2007, 2, 4);
        assertThat(pattern(schedule("enea-2007", "B23", simple), sunday)).isEqualTo("333333311111133322222333");
        assertThat(pattern(schedule("enea-2007", "G12w", simple), sunday)).isEqualTo("2".repeat(24));
    }

    @ParameterizedTest
    @CsvSource({
        "2010-01-06, WORKING",
        "2011-01-06, HOLIDAY",
        "2018-11-12, HOLIDAY",
        "2019-11-12, WORKING",
        "2024-12-24, WORKING",
        "2025-12-24, HOLIDAY",
        "2005-03-28, HOLIDAY",
        "2007-04-09, HOLIDAY",
        "2008-03-24, HOLIDAY",
        "2011-04-25, HOLIDAY",
        "2019-04-22, HOLIDAY",
        "2038-04-26, HOLIDAY",
        "2049-04-19, HOLIDAY",
        "2007-06-07, HOLIDAY",
        "2026-06-04, HOLIDAY",
        "2026-05-24, HOLIDAY",
        "2026-04-03, WORKING",
        "2024-03-02, SATURDAY",
        "2024-03-04, WORKING"
    })
    void daysOffAreThoseOfTheirYear(LocalDate date, DayKind kind) {
        assertThat(Cases.LIBRARY.calendar().day(date).kind()).isEqualTo(kind);
    }

    private static ZoneSchedule schedule(String tariff, String group, MeterSetup setup) {
        return new ZoneSchedule(
                TariffChain.of(Cases.LIBRARY.catalog().find(tariff).orElseThrow()),
                group,
                setup,
                Cases.LIBRARY.calendar());
    }

    private static String pattern(ZoneSchedule schedule, LocalDate day) {
        StringBuilder hours = new StringBuilder();
        schedule.visit(
                new DateRange(day, day),
                (index, from, to, zone) -> hours.append(String.valueOf(zone + 1).repeat((int) (to - from))));
        return hours.toString();
    }
}
