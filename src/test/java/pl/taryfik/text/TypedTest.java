package pl.taryfik.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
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

    @Test
    void aDateThatReadsTwoWaysIsRefused() {
        assertThat(Typed.date("", "1.2.2026")).isEqualTo("2026-02-01");
        assertThat(Typed.date("", "2026/02/01")).isEqualTo("2026-02-01");
        assertThatThrownBy(() -> Typed.date("", "01/02/2026")).hasMessageContaining("not-a-date");
        assertThatThrownBy(() -> Typed.date("", "29.02.2026")).hasMessageContaining("no-such-day");
    }

    @ParameterizedTest
    @CsvSource({"1, 1 miesiąc", "2, 2 miesiące", "5, 5 miesięcy", "12, 12 miesięcy", "22, 22 miesiące"})
    void polishNounsFollowTheirNumber(int months, String expected) {
        assertThat(Texts.in(Language.PL).get("form.choice.months", months)).isEqualTo(expected);
    }
}
