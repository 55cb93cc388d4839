package pl.taryfik.io.usertariffs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.tariff.RateTable;
import pl.taryfik.calc.tariff.RateUnit;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneTable;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.catalog.TariffJson;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

/** Carried rates, and groups and charges that are added or removed. */
class DraftChangesTest {
    private static final TariffStore.Loaded BUNDLED = new TariffStore.Loaded(Cases.LIBRARY, Map.of(), List.of());
    private static final String NIGHT = TariffDraft.figureKey(0, 1, "zones/night");
    private static final String JANUARY = "sale=enea from=2027-01-01 to=2027-01-31 kwh.day=200 kwh.night=100 group=";

    private final TariffDraft seller = successor(BUNDLED, "enea-2026-g");

    @Test
    void aRowIsCarriedUntilOneFigureIsRetypedOrItIsConfirmed() {
        int rows = seller.carried().left().size();
        TariffDraft draft = seller.with(NIGHT, "0,3369").confirmed(List.of(CarriedRates.mark(0, 0)));
        Tariff saved = TariffJson.read(saved(draft));

        assertThat(Stream.of("G11", "G12", "G12w")
                        .map(id -> saved.trustOf(saved.rows(saved.group(id)).get(0))))
                .containsExactly(Trust.OWN, Trust.OWN, Trust.CARRIED);
        assertThat(draft.carried().left())
                .hasSize(rows - 2)
                .isEqualTo(CarriedRates.of(saved).left());
        assertThat(draft.restored(CarriedRates.mark(0, 1)).carried().left()).hasSize(rows - 1);
    }

    @Test
    void aCopyKeepsTheMarksAndTheNextYearCarriesEverythingAgain() {
        TariffStore.Loaded loaded = BUNDLED.with(saved(seller.with(NIGHT, "0.35")));
        Tariff own = loaded.library().catalog().find("enea").orElseThrow();

        assertThat(TariffDraft.of(TariffCopies.variant(loaded, own, Texts.in(Language.EN)))
                        .carried()
                        .left())
                .isEqualTo(CarriedRates.of(own).left());
        assertThat(successor(loaded, own.id()).carried().left())
                .isEqualTo(seller.carried().left());
    }

    @Test
    void anEndedChargeIsNotLeftToCheckUnlessItIsRevived() {
        TariffDraft draft = successor(BUNDLED, "enea-operator-2026");
        Predicate<Tariff.Row> ended = row -> row.table().charge() == Charge.SUBSCRIPTION;
        int position = draft.original().charges().stream()
                .map(RateTable::charge)
                .toList()
                .indexOf(Charge.SUBSCRIPTION);

        assertThat(draft.carried().left(ended)).isEmpty();
        assertThat(draft.with(TariffDraft.untilKey(position), "yes").carried().left(ended))
                .isNotEmpty();
    }

    @Test
    void aVersionOneSuccessorHasNothingCarriedAndIsSavedAsItWas() {
        JsonNode json = TariffStore.read(Path.of("src/test/resources/pl/taryfik/io/usertariffs/version-1.json"));

        assertThat(TariffDraft.of(json).carried().left()).isEmpty();
        assertThat(saved(TariffDraft.of(json))).isEqualTo(json);
    }

    @Test
    void aCapAndACautionPassToACopyButNotToASuccessor() {
        ObjectNode json =
                ((ObjectNode) Bundled.json("enea-2026-g")).put("id", "capped").put("formatVersion", 2);
        json.withObject("/rules/priceCap").put("price", new BigDecimal("0.4")).put("trust", "doubtful");
        json.withObject("/rules/caution").put("pl", "Uwaga").put("en", "Mind");
        TariffStore.Loaded loaded = BUNDLED.with(json);
        TariffDraft copy = TariffDraft.of(TariffCopies.variant(loaded, TariffJson.read(json), Texts.in(Language.EN)));

        assertThat(copy.original().rules().caution()).isEqualTo(new Localized("Uwaga", "Mind"));
        assertThat(copy.original().rules().priceCap().price()).isEqualTo("0.4");
        assertThat(saved(copy.with(TariffDraft.CAUTION, "yes")).path("rules").has("caution"))
                .isFalse();
        assertThat(successor(loaded, "capped").json().path("rules").toString()).doesNotContain("priceCap", "caution");
    }

    @Test
    void anAddedGroupHasRatesAndHoursOfItsOwn() {
        int row = seller.original().charges().get(0).rates().size();
        TariffDraft draft = DraftGroups.add(
                seller.with(NIGHT, "0.2"), " G12x ", seller.original().group("G12"));
        assertThat(draft.carried().left()).contains(CarriedRates.mark(0, row));
        draft = draft.with(TariffDraft.figureKey(0, row, "zones/day"), "0.7")
                .with(TariffDraft.figureKey(0, row, "zones/night"), "0.1");

        // Each price includes 0.005 zł of excise.
        assertThat(lines(draft, "G12x"))
                .containsExactly("energy day 200 x 0.705 = 141.00", "energy night 100 x 0.105 = 10.50");
        assertThat(lines(draft, "G12")).contains("energy night 100 x 0.205 = 20.50");
        assertThat(draft.original().group("G12x").zoneTable())
                .isNotEqualTo(draft.original().group("G12").zoneTable());
    }

    @ParameterizedTest
    @CsvSource({"g12,symbol-taken", "'',symbol-form", "G 13,symbol-form", "Gż,symbol-form"})
    void aSymbolMustBeNewAndPlain(String symbol, String reason) {
        assertThatThrownBy(
                        () -> DraftGroups.add(seller, symbol, seller.original().group("G11")))
                .hasMessageContaining(reason);
    }

    @Test
    void anAddedChargeMustBeTypedAndThenBills() {
        TariffDraft draft = DraftCharges.add(seller, Charge.TRADE_FEE, RateUnit.PER_MONTH, false);
        String fee = TariffDraft.figureKey(seller.original().charges().size(), 0, "value");

        assertThat(draft.check(BUNDLED).faults()).containsOnlyKeys(fee);
        assertThat(lines(draft.with(fee, "12,30"), "G12")).contains("trade-fee 1 x 12.3 = 12.30");
    }

    @Test
    void whatIsTypedFollowsItsRowWhenAnEarlierOneGoes() {
        TariffDraft draft = DraftGroups.remove(
                seller.with(TariffDraft.figureKey(0, 0, "zones/all-day"), "9x").with(NIGHT, "0.2"),
                seller.original().group("G11"));

        assertThat(draft.typed()).containsOnlyKeys(TariffDraft.figureKey(0, 0, "zones/night"));
        assertThat(lines(draft, "G12")).contains("energy night 100 x 0.205 = 20.50");
    }

    @Test
    void everyKindOfChargeInTheFormatCanBeAdded() {
        Tariff tariff = seller.original();

        assertThat(Stream.concat(
                                DraftCharges.absent(tariff).stream(),
                                tariff.charges().stream().map(RateTable::charge).distinct())
                        .map(Charge::id))
                .containsExactlyInAnyOrderElementsOf(Json.bundled("schema/tariff.schema.json", JsonNode.class)
                        .at("/$defs/rateTable/properties/charge/enum")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList());
    }

    @Test
    void theHoursOfDaysOffAreTypedAndCheckedLikeOthers() {
        TariffDraft draft = successor(BUNDLED, "tauron-dystrybucja-2026");
        String table = draft.original().group("G13s").zoneTable();
        Zone night = draft.original().zoneTables().get(table).cheapest();
        Map<Zone, List<HourRange>> hours =
                draft.original().zoneTables().get(table).seasons().get(0).daysOffHours();
        Zone day = hours.keySet().stream()
                .filter(zone -> !zone.equals(night))
                .findFirst()
                .orElseThrow();
        draft = draft.with(TariffDraft.hoursKey(table, 0, ZoneTable.Days.OFF, night), "20-8");
        assertThat(draft.check(BUNDLED).faults()).containsOnlyKeys(TariffDraft.seasonKey(table, 0));

        for (Zone zone : hours.keySet()) {
            draft = zone.equals(night)
                    ? draft
                    : draft.with(
                            TariffDraft.hoursKey(table, 0, ZoneTable.Days.OFF, zone), zone.equals(day) ? "8-20" : "");
        }
        assertThat(TariffJson.read(saved(draft))
                        .zoneTables()
                        .get(table)
                        .seasons()
                        .get(0)
                        .daysOffHours())
                .containsEntry(day, HourRange.parseAll("8-20"));
    }

    @Property(seed = "12", tries = 40)
    void whatIsAddedCanBeSavedAndRemovedWithoutATrace(@ForAll Random random) {
        TariffDraft before = successor(
                BUNDLED, any(BUNDLED.library().catalog().tariffs(), random).id());
        Charge kind = any(DraftCharges.absent(before.original()), random);
        TariffDraft draft = DraftGroups.add(before, "X1", any(before.original().groups(), random));
        draft = DraftCharges.add(draft, kind, any(DraftCharges.units(kind), random), random.nextBoolean());
        for (String empty : draft.typed().keySet()) {
            draft = draft.with(empty, "0.1");
        }

        assertThat(TariffJson.read(saved(draft)).findGroup("X1")).isPresent();
        assertThat(DraftCharges.isRemovable(draft.original(), kind)).isTrue();
        draft = DraftCharges.remove(DraftGroups.remove(draft, draft.original().group("X1")), kind);
        assertThat(TariffJson.read(saved(draft))).isEqualTo(before.original());
    }

    private static <T> T any(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static JsonNode saved(TariffDraft draft) {
        TariffDraft.Checked checked = draft.check(BUNDLED);
        assertThat(checked.faults()).isEmpty();
        return checked.json();
    }

    private static List<String> lines(TariffDraft draft, String group) {
        return Cases.lines(BUNDLED.with(saved(draft)).library().bill(Cases.sheet(JANUARY + group)));
    }

    private static TariffDraft successor(TariffStore.Loaded loaded, String id) {
        return TariffDraft.of(TariffCopies.successor(
                loaded, loaded.library().catalog().find(id).orElseThrow(), LocalDate.of(2026, 12, 20)));
    }
}
