package pl.taryfik.ui.tariffs;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Doubt;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.ZoneTable;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.io.catalog.TariffJson;
import pl.taryfik.io.usertariffs.TariffDraft;
import pl.taryfik.text.Texts;
import pl.taryfik.text.Typed;
import pl.taryfik.ui.common.Choice;

/** The draft in the form: each field's text, and why it cannot be used. */
final class EditorViewModel {
    private final TariffsViewModel page;
    private final Texts texts;
    private final ReadOnlyObjectWrapper<TariffDraft.Checked> checked;
    private TariffDraft draft;

    EditorViewModel(TariffsViewModel page, TariffDraft draft, Texts texts) {
        this.page = page;
        this.texts = texts;
        this.draft = draft;
        this.checked = new ReadOnlyObjectWrapper<>(draft.check(page.tariffs()));
    }

    Tariff original() {
        return draft.original();
    }

    ReadOnlyObjectProperty<TariffDraft.Checked> checkedProperty() {
        return checked.getReadOnlyProperty();
    }

    /** What was typed, or else what the tariff had. */
    String text(String key) {
        JsonNode value = draft.json().at(key);
        if (draft.typed().containsKey(key) || value.isMissingNode()) {
            return draft.typed().getOrDefault(key, "");
        } else if (value.isNumber()) {
            return texts.number(value.decimalValue());
        } else if (value.isArray()) {
            return value.valueStream().map(JsonNode::asText).collect(Collectors.joining(", "));
        }
        return key.equals(TariffDraft.FROM) || key.equals(TariffDraft.TO)
                ? texts.of(Typed.date("", value.asText()))
                : value.asText();
    }

    void set(String key, String text) {
        draft = draft.with(key, text);
        page.state().draft.set(Optional.of(draft));
        checked.set(draft.check(page.tariffs()));
    }

    String fault(String key) {
        return Optional.ofNullable(checked.get().faults().get(key))
                .map(texts::of)
                .orElse("");
    }

    Optional<Doubt> doubt(String key) {
        return draft.doubt(key);
    }

    /** Why the tariff cannot be saved yet; empty once it can. */
    String obstacle() {
        return checked.get().faults().values().stream()
                .findFirst()
                .map(reason -> texts.get("editor.obstacle", reason))
                .orElse("");
    }

    /** The old figure and the change from it, which shows up a slipped comma or a gross price. */
    String change(String key) {
        BigDecimal before = draft.json().at(key).decimalValue();
        BigDecimal now = checked.get().json().at(key).decimalValue();
        if (now.compareTo(before) == 0 && fault(key).isEmpty()) {
            return "";
        } else if (before.signum() == 0 || !fault(key).isEmpty()) {
            return texts.get("editor.was", before);
        }
        BigDecimal percent = Decimals.percentOf(now.subtract(before), before, 1);
        return texts.get("editor.was-changed", before, (percent.signum() > 0 ? "+" : "") + texts.of(percent));
    }

    boolean revived(int table) {
        return !draft.typed().getOrDefault(TariffDraft.untilKey(table), "").isEmpty();
    }

    /** A charge may stand in several tables, which end and return together. */
    void revive(Charge charge, boolean revived) {
        for (int table = 0; table < original().charges().size(); table++) {
            if (original().charges().get(table).charge() == charge) {
                set(TariffDraft.untilKey(table), revived ? CaseSheet.YES : "");
            }
        }
    }

    /** A season's hours as typed; empty while they cannot be drawn. */
    Optional<ZoneTable.Season> season(String zoneTable, int position) {
        String key = TariffDraft.seasonKey(zoneTable, position);
        return checked.get().faults().keySet().stream().anyMatch(place -> (place + "/").startsWith(key + "/"))
                ? Optional.empty()
                : Optional.of(TariffJson.season(checked.get().json(), key));
    }

    /** The tariffs of the same half that this one could follow. */
    List<Choice> predecessors() {
        List<Choice> choices = new ArrayList<>(List.of(new Choice("", texts.get("editor.succeeds-none"))));
        page.catalog().tariffs().stream()
                .filter(other -> !other.id().equals(original().id())
                        && TariffsViewModel.halves(original()).stream().anyMatch(other::offers))
                .forEach(other -> choices.add(new Choice(other.id(), other.name())));
        return choices;
    }

    void save() {
        checked.set(draft.check(page.tariffs()));
        if (checked.get().faults().isEmpty()) {
            page.save(checked.get().json());
        }
    }
}
