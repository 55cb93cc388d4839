package pl.taryfik.calc.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pl.taryfik.calc.tariff.Area;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class EveryGroupTest {
    static Stream<String[]> bills() throws IOException {
        List<String> rows = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/bills"))) {
            for (Path file : files.filter(each -> !each.endsWith("printed-sums-2007.csv"))
                    .sorted()
                    .toList()) {
                rows.addAll(Files.readAllLines(file));
            }
        }
        return rows.stream()
                .filter(row -> !row.startsWith("#") && !row.isBlank())
                .map(row -> row.split(","));
    }

    @ParameterizedTest
    @MethodSource("bills")
    void billsToTheGrosz(String pairs, String net, String gross) {
        Bill bill = Cases.bill(pairs);
        assertThat(bill.net()).hasToString(net);
        assertThat(bill.gross()).hasToString(gross);
        for (Language language : Language.values()) {
            BillTexts words = new BillTexts(Texts.in(language));
            bill.lines()
                    .forEach(line -> assertThat(words.explanation(line))
                            .contains(Texts.in(language).of(line.net()))
                            .doesNotContain("{"));
        }
    }

    @Test
    void theFileCoversEveryMeteredGroupInEveryArea() throws IOException {
        List<CaseSheet> cases = bills().map(row -> Cases.sheet(row[0])).toList();
        for (Tariff tariff : Cases.LIBRARY.catalog().tariffs()) {
            // A dynamic offer needs market prices, and has its worked bills in DynamicBillTest.
            for (Group group : tariff.groups().stream()
                    .filter(each -> !each.admits().unmetered() && !tariff.dynamic())
                    .toList()) {
                assertThat(cases.stream()
                                .filter(sheet -> sheet.values().containsValue(tariff.id())
                                        && sheet.get(TariffInputs.GROUP).equals(group.id()))
                                .map(sheet -> sheet.get(TariffInputs.AREA)))
                        .as(tariff.id() + " " + group.id())
                        .isNotEmpty()
                        .containsAll(tariff.areas().stream().map(Area::id).toList());
            }
        }
    }
}
