package pl.taryfik.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.io.invoice.page.PlainText;

class WrongCodePageTest {
    private static String pasted(String text) {
        return PlainText.lines(text).get(0).text();
    }

    @ParameterizedTest
    @CsvSource({"windows-1250, windows-1252", "windows-1250, ISO-8859-1", "ISO-8859-2, ISO-8859-1"})
    void pastedPolishIsMended(String written, String read) {
        String text = "Zażółć gęślą jaźń, OPŁATA ZA MIESIĄC: 12 zł, ILOŚĆ, CZĘŚĆ, DZIEŃ, NALEŻNOŚĆ";

        assertThat(pasted(new String(text.getBytes(Charset.forName(written)), Charset.forName(read))))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Cena netto¹ 0,50 zł", "Gaz 12 m³, 6 m³h", "Señor Muñoz, crêpe, œuvre, £5 ±2"})
    void aSoundTextIsLeftAlone(String text) {
        assertThat(pasted(text)).isEqualTo(text);
    }

    @Test
    void marksAndSoundWordsSurviveBesideGarbledOnes() {
        assertThat(pasted("Op³ata 0,25¹ za 3 m³ ±1, ilość³")).isEqualTo("Opłata 0,25¹ za 3 m³ ±1, ilość³");
    }
}
