package pl.taryfik.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrittenTest {
    @Test
    void aNumberReadsBackInEveryUsualSpelling() {
        Random random = new Random(7);
        for (String marks : List.of(", ", ". ", ",.", ".,")) {
            DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.ROOT);
            symbols.setDecimalSeparator(marks.charAt(0));
            symbols.setGroupingSeparator(marks.charAt(1));
            symbols.setMinusSign('−');
            DecimalFormat format = new DecimalFormat("#,##0.00", symbols);
            for (int run = 0; run < 200; run++) {
                BigDecimal number = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), 2);
                assertThat(WrittenNumbers.value(format.format(number))).isEqualTo(number);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.500     | 2.500   | true
            -12,500   | -12.500 | true
            0,500     | 0.500   | false
            1234.500  | 1234.500 | false
            1.234.500 | 1234500 | false
            1,234,500 | 1234500 | false
            """)
    void aLoneMarkIsDecimalAndARepeatedOnePartsThousands(String text, BigDecimal value, boolean bothWays) {
        assertThat(WrittenNumbers.value(text)).isEqualTo(value);
        assertThat(WrittenNumbers.readsBothWays(text)).isEqualTo(bothWays);
    }

    @ParameterizedTest
    @CsvSource({"2024, 2, 29, 2024-02-29", "2100, 2, 29,", "2026, 4, 31,", "2026, 13, 1,", "2026, 1, 4294967297,"})
    void aDayMustBeInTheCalendar(long year, long month, long day, @Nullable LocalDate expected) {
        assertThat(WrittenDates.day(year, month, day)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"paz, 10", "stycznia, 1", "sept, 9", "maj, 5", "ma, 0", "marzenie, 0"})
    void aMonthIsKnownByTheStartOfItsName(String start, int month) {
        assertThat(WrittenDates.month(start)).isEqualTo(month);
    }
}
