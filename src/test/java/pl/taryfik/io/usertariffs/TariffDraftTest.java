package pl.taryfik.io.usertariffs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.calc.tariff.Validity;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.catalog.TariffJson;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class TariffDraftTest {
    private static final TariffStore.Loaded BUNDLED = new TariffStore.Loaded(Cases.LIBRARY, Map.of(), List.of());
    private static final LocalDate TODAY = LocalDate.of(2026, 12, 20);
    private static final String DAY_RATE = TariffDraft.figureKey(0, 1, "zones/day");

    static Stream<String> bundledIds() {
        return Cases.LIBRARY.catalog().tariffs().stream().map(Tariff::id);
    }

    @ParameterizedTest
    @MethodSource("bundledIds")
    void everyTariffCopiesIntoOneThatClaimsNoSource(String id) {
        TariffDraft variant = TariffDraft.of(TariffCopies.variant(BUNDLED, tariff(id), Texts.in(Language.PL)));
        assertThat(successor(id).original().rules())
                .matches(rules -> rules.priceCap() == null && rules.caution() == null);
        for (TariffDraft draft : List.of(successor(id), variant)) {
            Tariff copy = draft.original();

            assertThat(draft.check(BUNDLED).faults()).isEmpty();
            assertThat(copy.groups().stream()
                            .flatMap(group -> copy.rows(group).stream())
                            .map(copy::trustOf))
                    .containsOnly(copy.succeeds() == null ? Trust.OWN : Trust.CARRIED);
            assertThat(copy.charges()).allMatch(table -> table.clause().isEmpty() && table.rule() == null);
            assertThat(draft.json().toString()).doesNotContain("\"doubtful\"", "\"second-hand\"");
        }
    }

    @Test
    void nextYearStartsAtTheLastRatesAndAnEndedChargeStaysEnded() {
        TariffDraft draft = successor("enea-operator-2026");
        Tariff next = draft.original();

        assertThat(List.of(next.id(), next.name(), next.succeeds()))
                .containsExactly("own-enea-operator-2027", "Enea Operator 2027", "enea-operator-2026");
        assertThat(next.validity())
                .isEqualTo(new Validity(LocalDate.of(2027, 1, 1), LocalDate.of(2027, 12, 31), false));
        assertThat(next.rules().groupChange()).isEqualTo("2.1.7 (Enea Operator 2026)");
        assertThat(january(draft))
                .contains("quality 300 x 0.0332 = 9.96")
                .noneMatch(line -> line.startsWith("subscription"));
        assertThat(january(draft.with(TariffDraft.untilKey(10), "yes"))).contains("subscription 1 x 3.84 = 3.84");
    }

    @Test
    void aTariffWithNoEndIsFollowedFromTheNextNewYear() {
        assertThat(successor("enea-2015-abcr").original().validity().from()).isEqualTo("2027-01-01");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /charges/0/rates/1/zones/day          | 0,5x       | /charges/0/rates/1/zones/day          | input.not-a-number
            /charges/0/rates/1/zones/day          | 577,90     | /charges/0/rates/1/zones/day          | input.too-large-slip
            /charges/0/rates/1/zones/day          | -1         | /charges/0/rates/1/zones/day          | input.negative
            /name                                 | ' '        | /name                                 | input.missing
            /validity/from                        | 30.02.2027 | /validity/from                        | input.no-such-day
            /validity/from                        | 1.1.2026   | /validity/from                        | catalog.successor-too-early
            /validity/to                          | 1.1.2026   | /validity/to                          | input.reversed-dates
            /zoneTables/G12/seasons/0/hours/night | 22:30-6    | /zoneTables/G12/seasons/0/hours/night | input.hours
            /zoneTables/G12/seasons/0/hours/night | 22-6       | /zoneTables/G12/seasons/0             | catalog.hour-left-out
            /zoneTables/G12/seasons/0/hours/night | 21-6;13-15 | /zoneTables/G12/seasons/0             | catalog.hour-twice
            """)
    void aFaultIsMarkedAtItsField(String key, String text, String place, String reason) {
        Map<String, InputException> faults =
                successor("enea-2026-g").with(key, text).check(BUNDLED).faults();

        assertThat(faults).containsOnlyKeys(place);
        assertThat(faults.get(place).reason().key()).isEqualTo(reason);
    }

    @Test
    void aFigureChangedInADocumentsTariffBecomesTheUsersOwn() {
        JsonNode imported = ((ObjectNode) Bundled.json("enea-2009-g")).put("id", "imported");
        Tariff edited = TariffJson.read(
                TariffDraft.of(imported).with(DAY_RATE, "0,31").check(BUNDLED).json());

        assertThat(edited.trustOf(edited.rows(edited.group("G12")).get(0))).isEqualTo(Trust.OWN);
        assertThat(edited.trustOf(edited.rows(edited.group("G11")).get(0))).isEqualTo(Trust.DOCUMENT);
        assertThat(edited.charges().get(0).clause()).isEmpty();
    }

    @Property(seed = "2027", tries = 40)
    void aTypedRateIsStoredDigitForDigit(@ForAll @IntRange(max = 499_999) int digits, @ForAll Language language) {
        BigDecimal rate = BigDecimal.valueOf(digits, 4);
        JsonNode json = successor("enea-2026-g")
                .with(DAY_RATE, Texts.in(language).number(rate))
                .check(BUNDLED)
                .json();

        assertThat(TariffJson.read(json).charges().get(0).rates().get(1).printed(Cases.zone("day")))
                .isEqualTo(rate);
    }

    private static List<String> january(TariffDraft draft) {
        return Cases.lines(
                BUNDLED.with(draft.check(BUNDLED).json())
                        .library()
                        .bill(
                                Cases.sheet(
                                        "distribution=enea-operator-2026 group=G11 phases=1 billing-months=1 from=2027-01-01 to=2027-01-31 kwh.all-day=300")));
    }

    private static TariffDraft successor(String id) {
        return TariffDraft.of(TariffCopies.successor(BUNDLED, tariff(id), TODAY));
    }

    private static Tariff tariff(String id) {
        return Cases.LIBRARY.catalog().find(id).orElseThrow();
    }
}
