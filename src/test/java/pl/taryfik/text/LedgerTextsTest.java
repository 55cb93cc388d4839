package pl.taryfik.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.prosumer.Earning;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.ProsumerCases;

class LedgerTextsTest {
    private static final Texts ENGLISH = Texts.in(Language.EN);

    @Test
    void aFullDepositLeavesWhatIsNotEnergy() {
        assertThat(explanations(ProsumerCases.DEPOSIT + " deposit=400"))
                .contains(
                        "pays 239.92 zł of the 239.92 zł", "does not pay the network, the trade fee", "art. 4c ust. 4")
                .contains("400.00 zł at the start, 147.44 zł credited, 239.92 zł used; 307.52 zł left")
                .contains("leaves 182.60 zł to pay")
                .doesNotContain("fell short");
    }

    @Test
    void aShortDepositSplitsWhatIsDue() {
        assertThat(explanations(ProsumerCases.DEPOSIT))
                .contains("leaves 275.08 zł to pay", "182.60 zł is for", "92.48 zł is energy");
    }

    @Test
    void coveredKwhSayWhatTheyStillPay() {
        assertThat(explanations(ProsumerCases.BANK))
                .contains("Of 600 kWh drawn, the bank covers 480 kWh", "day 200 kWh", "night 280 kWh")
                .contains("renewables and cogeneration", "0.8 kWh left", "art. 4 ust. 1");
    }

    @Test
    void aCustomerWithoutPanelsHasNoEntries() {
        assertThat(explanations("sale=enea-2009-g group=G11 from=2009-03-01 to=2009-04-30 kwh.all-day=200"))
                .isEmpty();
    }

    @Test
    void whatRemainsIsSplitIntoRefundAndLoss() {
        // 20% of 456 kWh × 0.26288 zł is 23.97 zł.
        assertThat(lines(tables(ProsumerCases.DEPOSIT + " deposit=400", ENGLISH).get(1)))
                .containsExactly(
                        "no date|160.08|–|–|–",
                        "July 2026|147.44|30.06.2027|23.97|123.47",
                        "Total|307.52||23.97|123.47");
    }

    @Test
    void aLongLedgerShowsExpiryAndMarksEstimates() {
        LedgerTable months = tables(ProsumerCases.EXPIRING, ENGLISH).get(0);

        // October 2025's 321.33 zł is worth 261.24 before the multiplier, and 20% of that is 52.25.
        assertThat(lines(months))
                .hasSize(20)
                .anyMatch(line -> line.startsWith("October 2026|") && line.contains("|52.25|"))
                .anyMatch(line -> line.startsWith("July 2025|791|284.83|277.12|"))
                .anyMatch(line -> line.startsWith("December 2026|791|*466.08|"));
        assertThat(months.notes()).contains("* An estimated price.");
    }

    @Test
    void everyLineFillsItsColumnsInBothLanguages() {
        for (Language language : Language.values()) {
            for (String pairs : List.of(ProsumerCases.DEPOSIT, ProsumerCases.BANK, ProsumerCases.EXPIRING)) {
                for (LedgerTable table : tables(pairs, Texts.in(language))) {
                    assertThat(table.lines())
                            .allMatch(line ->
                                    line.cells().size() == table.columns().size());
                }
            }
            for (Earning.Basis basis : Earning.Basis.values()) {
                assertThat(Texts.in(language).get("ledger.basis." + basis.id()).startsWith("*"))
                        .isEqualTo(basis.estimated());
            }
        }
    }

    private static List<LedgerTable> tables(String pairs, Texts texts) {
        return LedgerTable.of(LedgerTexts.of(Cases.bill(pairs), texts).orElseThrow());
    }

    private static List<String> lines(LedgerTable table) {
        return table.lines().stream()
                .map(line -> String.join("|", line.worded(ENGLISH).cells()))
                .toList();
    }

    private static String explanations(String pairs) {
        return LedgerTexts.entries(Cases.bill(pairs), ENGLISH).stream()
                .map(LedgerTexts.Entry::explanation)
                .collect(Collectors.joining(" "))
                .replace('\u00a0', ' ');
    }
}
