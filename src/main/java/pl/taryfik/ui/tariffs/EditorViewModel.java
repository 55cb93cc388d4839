package pl.taryfik.ui.tariffs;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Doubt;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.ZoneTable;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.io.catalog.TariffJson;
import pl.taryfik.io.usertariffs.CarriedRates;
import pl.taryfik.io.usertariffs.TariffDraft;
import pl.taryfik.text.Texts;
import pl.taryfik.text.Typed;
import pl.taryfik.ui.common.Choice;

/** The draft in the form: each field's text, and why it cannot be used. */
final class EditorViewModel {
    private final TariffsViewModel page;
    private final Texts texts;
    private final ReadOnlyObjectWrapper<TariffDraft> current;
    private TariffDraft.Checked checked;
    private TariffDraft draft;

    EditorViewModel(TariffsViewModel page, TariffDraft draft, Texts texts) {
        this.page = page;
        this.texts = texts;
        this.draft = draft;
        this.checked = draft.check(page.tariffs());
        this.current = new ReadOnlyObjectWrapper<>(draft);
    }

    Tariff original() {
        return draft.original();
    }

    /** Changes once the new draft has been checked. */
    ReadOnlyObjectProperty<TariffDraft> draftProperty() {
        return current.getReadOnlyProperty();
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
        change(draft.with(key, text));
    }

    CarriedRates carried() {
        return draft.carried();
    }

    void confirm(List<String> marks) {
        change(draft.confirmed(marks));
    }

    void restore(String mark) {
        change(draft.restored(mark));
    }

    /** Whether the figure differs from the one that the draft began with, or cannot be read. */
    boolean differs(String key) {
        return !fault(key).isEmpty()
                || checked.json()
                                .at(key)
                                .decimalValue()
                                .compareTo(draft.json().at(key).decimalValue())
                        != 0;
    }

    /** Adds or removes a group or a charge; returns why that cannot be done, or an empty text. */
    String reshape(UnaryOperator<TariffDraft> edit) {
        try {
            change(edit.apply(draft));
            return "";
        } catch (InputException e) {
            return texts.of(e.reason());
        }
    }

    private void change(TariffDraft changed) {
        draft = changed;
        checked = draft.check(page.tariffs());
        page.state().draft.set(Optional.of(draft));
        current.set(draft);
    }

    String fault(String key) {
        return Optional.ofNullable(checked.faults().get(key))
                .map(InputException::reason)
                .map(texts::of)
                .orElse("");
    }

    Optional<Doubt> doubt(String key) {
        return draft.doubt(key);
    }

    /** Why the tariff cannot be saved yet; empty once it can. */
    String obstacle() {
        return checked.faults().values().stream()
                .findFirst()
                .map(fault -> fault.isMissing()
                        ? texts.get("editor.obstacle-empty")
                        : texts.get("editor.obstacle", fault.reason()))
                .orElse("");
    }

    /** The old figure and the change from it, which shows up a slipped comma or a gross price. */
    String change(String key) {
        BigDecimal before = draft.json().at(key).decimalValue();
        BigDecimal now = checked.json().at(key).decimalValue();
        if (!differs(key) || before.signum() == 0) {
            return "";
        } else if (!fault(key).isEmpty()) {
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
        return checked.faults().keySet().stream().anyMatch(place -> (place + "/").startsWith(key + "/"))
                ? Optional.empty()
                : Optional.of(TariffJson.season(checked.json(), key));
    }

    /** The tariffs of the same half that nothing else follows. */
    List<Choice> predecessors() {
        List<Choice> choices = new ArrayList<>(List.of(new Choice("", texts.get("editor.succeeds-none"))));
        page.catalog().tariffs().stream()
                .filter(other -> !other.id().equals(original().id())
                        && TariffsViewModel.halves(original()).stream().anyMatch(other::offers))
                .filter(other -> other.id().equals(original().succeeds())
                        || page.catalog().successor(other).isEmpty())
                .forEach(other -> choices.add(new Choice(other.id(), other.name())));
        return choices;
    }

    void save(Predicate<List<String>> mayReplace) {
        change(draft);
        if (checked.faults().isEmpty()) {
            page.saveDraft(checked.json(), mayReplace);
        }
    }
}
