package pl.taryfik.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTest {
    @ParameterizedTest
    @ValueSource(strings = {"1 234,5", "1234.5", "1234,5", "1\u00a0234.50", " 1.234,5 ", "1,234.5", "+1234,5"})
    void theSameNumberInEverySpelling(String typed) {
        assertThat(Typed.number("", typed)).isEqualByComparingTo("1234.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "1e3", "NaN", "12 34", "1,2,3", "1.2.3", "5 kWh", "--5", "0x10", "١٢"})
    void anythingElseIsRefused(String typed) {
        assertThatThrownBy(() -> Typed.number("kwh", typed)).hasMessageContaining("not-a-number");
    }

    @Property(seed = "1234")
    void whatIsShownReadsBackTheSame(
            @ForAll long unscaled, @ForAll @IntRange(max = 6) int scale, @ForAll Language language) {
        BigDecimal value = BigDecimal.valueOf(unscaled, scale);
        assertThat(Typed.number("", Texts.in(language).number(value))).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.2.2026",
                "2026/02/01",
                "2026-02-01",
                "01.02.2026 r.",
                "01.02.2026r",
                "1 lutego 2026",
                "1 Lutego 2026 roku",
                "1 lut 2026",
                "1 II 2026",
                "1.02.26",
                "01022026",
                "20260201",
                "010226",
                "01/02/2026",
                "1-2-26",
                "February 1, 2026",
                "1 Feb 2026",
                "\u200e01.02.2026\u00a0r.\u200b",
                "01. 02. 2026"
            })
    void theSameDayInEverySpelling(String typed) {
        assertThat(Typed.date("", typed)).isEqualTo("2026-02-01");
    }

    @ParameterizedTest
    @CsvSource({
        "29.02.2026, no-such-day",
        "02/13/2026, no-such-day",
        "1 ma 2026, not-a-date",
        "1 lutowy 2026, not-a-date",
        "1022026, not-a-date",
        "1.02, not-a-date",
        "1.02.1026, year"
    })
    void anImpossibleDayIsRefused(String typed, String reason) {
        assertThatThrownBy(() -> Typed.date("", typed)).hasMessageContaining("input." + reason);
    }

    @Property(seed = "77")
    void aDayReadsBackFromItsDigitsAndItsWords(@ForAll @IntRange(min = 7305, max = 43_000) int epochDay) {
        LocalDate day = LocalDate.ofEpochDay(epochDay);
        for (String pattern :
                List.of("ddMMyyyy", "yyyyMMdd", "d.MM.yy", "d/M/yyyy", "d MMMM yyyy 'r.'", "d MMM yyyy")) {
            String typed =
                    DateTimeFormatter.ofPattern(pattern, Language.PL.locale()).format(day);
            assertThat(Typed.date("", typed)).as(typed).isEqualTo(day);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1 miesiąc", "2, 2 miesiące", "5, 5 miesięcy", "12, 12 miesięcy", "22, 22 miesiące"})
    void polishNounsFollowTheirNumber(int months, String expected) {
        assertThat(Texts.in(Language.PL).get("form.choice.months", months)).isEqualTo(expected);
    }
}
