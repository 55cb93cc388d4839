package pl.taryfik.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.core.Money;

class CsvTextTest {
    @Test
    void negativeNumbersStayNumbersAndFormulasBecomeText() throws IOException {
        assertThat(written(
                        Money.of(new BigDecimal("-1234.5")),
                        new BigDecimal("1E+3"),
                        -7,
                        "-7",
                        "+48 600",
                        " =A1",
                        "@x",
                        "a-b"))
                .isEqualTo("\ufeff-1234,50;1000;-7;'-7;'+48 600;' =A1;'@x;a-b\r\n");
    }

    @Property(seed = "6", tries = 300)
    void anyTextComesBackInItsOwnCellAndNeverAsAFormula(
            @ForAll @StringLength(max = 8) @Chars({'=', '+', '-', '@', ';', '"', '\n', '\r', '\t', ' ', 'ż', '1'})
                    String text)
            throws IOException {
        List<String> cells = CsvReader.builder()
                .fieldSeparator(';')
                .ofSingleCsvRecord(written("first", text, 1).substring(1))
                .getFields();

        assertThat(cells).hasSize(3);
        assertThat(cells.get(1)).isIn(text, "'" + text);
        assertThat(cells.get(1).strip()).doesNotMatch("(?s)[=+@-].*");
    }

    private static String written(Object... cells) throws IOException {
        StringWriter out = new StringWriter();
        CsvText csv = new CsvText(out);
        csv.row(List.of(cells));
        csv.flush();
        return out.toString();
    }
}
