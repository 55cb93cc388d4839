package pl.taryfik.ui.tariffs;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Firm;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.io.usertariffs.CarriedRates;
import pl.taryfik.io.usertariffs.TariffArchive;
import pl.taryfik.io.usertariffs.TariffCopies;
import pl.taryfik.io.usertariffs.TariffDraft;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Choice;
import pl.taryfik.ui.common.Workspace;

/** The tariff on show, and what can be done with it. Every change reaches the open case at once. */
final class TariffsViewModel {
    private final Workspace workspace;
    private final CaseModel model;
    private final Texts texts;
    private final TariffStore store;
    private final TariffsState state;

    /** Writes tariffs and gives what the window then does; empty where it may not replace what is there. */
    private interface Change {
        Optional<Runnable> write(Predicate<List<String>> mayReplace);
    }

    TariffsViewModel(Workspace workspace, Texts texts, TariffsState state) {
        this.workspace = workspace;
        this.model = workspace.model();
        this.texts = texts;
        this.store = TariffStore.in(workspace.appFolder());
        this.state = state;
    }

    TariffsState state() {
        return state;
    }

    TariffStore.Loaded tariffs() {
        return model.tariffsProperty().get();
    }

    Catalog catalog() {
        return model.library().catalog();
    }

    /** The one picked, or else the case's own. */
    Tariff selected() {
        return Stream.of(
                        state.selected.get(),
                        model.sheet().get(TariffInputs.DISTRIBUTION),
                        model.sheet().get(TariffInputs.SALE))
                .flatMap(id -> catalog().find(id).stream())
                .findFirst()
                .orElse(catalog().tariffs().get(0));
    }

    void select(String id) {
        state.outcome.set(Optional.empty());
        state.selected.set(id);
    }

    /** The user's own tariffs, then a line for each firm, then the tariffs of no firm. */
    List<Choice> choices() {
        List<Choice> choices = new ArrayList<>();
        catalog().tariffs().stream()
                .filter(this::isOwn)
                .forEach(
                        tariff -> choices.add(new Choice(tariff.id(), texts.get("tariffs.choice-own", tariff.name()))));
        catalog()
                .firms()
                .forEach(firm -> choices.add(new Choice(
                        firm.id(),
                        texts.get(
                                "tariffs.choice",
                                firm.name(),
                                halves(catalog().tariffsOf(firm).get(0))))));
        catalog().tariffs().stream()
                .filter(tariff -> !isOwn(tariff) && catalog().firmOf(tariff).isEmpty())
                .forEach(tariff -> choices.add(
                        new Choice(tariff.id(), texts.get("tariffs.choice", tariff.name(), halves(tariff)))));
        return choices;
    }

    /** The value of the choice that stands for a tariff. */
    String choiceOf(Tariff tariff) {
        return isOwn(tariff)
                ? tariff.id()
                : catalog().firmOf(tariff).map(Firm::id).orElse(tariff.id());
    }

    /** The tariff among those before and after it, oldest first. */
    List<Tariff> editions(Tariff tariff) {
        return catalog().firmOf(tariff).map(catalog()::tariffsOf).orElseGet(() -> {
            List<Tariff> line = new ArrayList<>();
            for (Optional<Tariff> link = Optional.of(newest(tariff));
                    link.isPresent();
                    link = catalog().predecessor(link.get())) {
                line.add(0, link.get());
            }
            return line;
        });
    }

    Optional<Tariff> usualSeller(Tariff operator) {
        return Optional.ofNullable(operator.usualSeller())
                .or(() -> catalog().firmOf(operator).map(Firm::usualSeller))
                .flatMap(catalog()::find);
    }

    boolean isOwn(Tariff tariff) {
        return tariffs().own().containsKey(tariff.id());
    }

    /** Whether it came inside the open case, and is not in the user's folder. */
    boolean isGuest(Tariff tariff) {
        return isOwn(tariff) && !store.storedIds().contains(tariff.id());
    }

    /** The broken files, and what the reader of this tariff should know. */
    List<Notice> notices(Tariff tariff) {
        List<Notice> notices = new ArrayList<>(tariffs().notices());
        if (!notices.isEmpty()) {
            notices.add(Notice.info("tariffs.mend", store.folder().toString()));
        }
        LocalDate end = tariff.validity().to();
        if (end != null
                && workspace.today().isAfter(end)
                && catalog().successor(tariff).isEmpty()) {
            notices.add(Notice.info("tariffs.expired", end));
        }
        int carried = CarriedRates.of(tariff).left().size();
        if (carried > 0) {
            notices.add(Notice.info("tariffs.carried", carried));
        }
        if (tariff.succeeds() != null && catalog().find(tariff.succeeds()).isEmpty()) {
            notices.add(Notice.warning("tariffs.unknown-predecessor", tariff.succeeds()));
        }
        return notices;
    }

    /** The seller to this operator, or the operator to this seller, where it ends before this tariff begins. */
    Optional<Tariff> laggingHalf(Tariff tariff) {
        List<Scope> halves = halves(tariff);
        if (!isOwn(tariff) || halves.size() != 1) {
            return Optional.empty();
        }
        boolean sells = halves.contains(Scope.SALE);
        Predicate<Tariff> kin = each -> newest(each).id().equals(newest(tariff).id());
        Optional<Tariff> other;
        if (inCase(sells ? TariffInputs.SALE : TariffInputs.DISTRIBUTION)
                .filter(kin)
                .isPresent()) {
            other = inCase(sells ? TariffInputs.DISTRIBUTION : TariffInputs.SALE);
        } else if (sells) {
            other = catalog().offering(Scope.DISTRIBUTION).stream()
                    .filter(each -> usualSeller(each).filter(kin).isPresent())
                    .findFirst();
        } else {
            other = usualSeller(tariff);
        }
        return other.map(this::newest)
                .filter(last -> last.validity().to() != null
                        && last.validity().to().isBefore(tariff.validity().from()));
    }

    void draftSuccessor(Tariff tariff) {
        open(() -> TariffCopies.successor(tariffs(), newest(tariff), workspace.today()));
    }

    void draftVariant(Tariff tariff) {
        open(() -> TariffCopies.variant(tariffs(), tariff, texts));
    }

    void edit(Tariff tariff) {
        open(() -> tariffs().json(tariff.id()));
    }

    void closeDraft() {
        state.outcome.set(Optional.empty());
        state.draft.set(Optional.empty());
    }

    /** A draft that is not written stays open. {@code mayReplace} is asked about a version that the user has not seen. */
    void saveDraft(JsonNode json, Predicate<List<String>> mayReplace) {
        save(json, state.edited, mayReplace);
    }

    /** Stores a tariff that came inside the open case. */
    void keep(Tariff guest, Predicate<List<String>> mayReplace) {
        JsonNode json = tariffs().json(guest.id());
        save(json, json, mayReplace);
    }

    /** Takes one tariff or an archive; {@code mayReplace} is given the names of those that would be overwritten. */
    void importFile(Path file, Predicate<List<String>> mayReplace) {
        TariffStore.Loaded inUse = tariffs();
        Optional<TariffDraft> draft = state.draft.get();
        store(
                agreed -> {
                    TariffArchive archive = TariffArchive.read(file);
                    return store.install(inUse, archive, agreed).map(changed -> () -> {
                        model.setTariffs(changed);
                        showSaved(TariffStore.idOf(archive.tariffs().get(0)), draft);
                        if (archive.tariffs().size() > 1) {
                            report(Notice.info("tariffs.archive.imported", archive.names()));
                        }
                    });
                },
                List.of(),
                mayReplace,
                fault -> TariffArchive.refusal(file, fault));
    }

    void exportAll(Path file) {
        workspace
                .newTask()
                .write(
                        () -> TariffArchive.of(store.exportAll(file)).names(),
                        names -> report(Notice.info("tariffs.archive.exported", file.toString(), names)),
                        this::refuse);
    }

    void export(Tariff tariff, Path file) {
        TariffStore.Loaded inUse = tariffs();
        workspace
                .newTask()
                .write(
                        () -> {
                            store.export(inUse.json(tariff.id()), file);
                            return Notice.info("tariffs.exported", file.toString());
                        },
                        this::report,
                        this::refuse);
    }

    void delete(Tariff tariff) {
        TariffStore.Loaded inUse = tariffs();
        state.store(
                workspace,
                () -> store.delete(inUse, tariff.id()),
                left -> {
                    model.setTariffs(left);
                    report(Notice.info("tariffs.deleted", tariff.name()));
                },
                this::refuse);
    }

    static List<Scope> halves(Tariff tariff) {
        return Stream.of(Scope.SALE, Scope.DISTRIBUTION).filter(tariff::offers).toList();
    }

    private void save(JsonNode json, @Nullable JsonNode original, Predicate<List<String>> mayReplace) {
        TariffStore.Loaded inUse = tariffs();
        Optional<TariffDraft> draft = state.draft.get();
        store(
                agreed -> store.save(inUse, json, original, agreed).map(saved -> () -> {
                    model.setTariffs(saved.inUse());
                    showSaved(saved.id(), draft);
                }),
                List.of(),
                mayReplace,
                InputException::reason);
    }

    /** The user can be asked only on the window's thread, so a change that meets a clash ends, and is begun again with the answer. */
    private void store(
            Change change,
            List<String> agreed,
            Predicate<List<String>> mayReplace,
            Function<InputException, Message> wording) {
        List<String> clashes = new ArrayList<>();
        Predicate<List<String>> isAgreed = names -> {
            clashes.clear();
            clashes.addAll(names);
            return names.equals(agreed);
        };
        state.store(
                workspace,
                () -> change.write(isAgreed),
                written -> {
                    if (written.isPresent()) {
                        written.get().run();
                    } else if (mayReplace.test(clashes)) {
                        store(change, clashes, mayReplace, wording);
                    }
                },
                fault -> report(new Notice(Notice.Level.WARNING, wording.apply(fault))));
    }

    /** A draft that has changed since it was {@code handedOver} stays open. */
    private void showSaved(String id, Optional<TariffDraft> handedOver) {
        Tariff saved = catalog().find(id).orElseThrow();
        state.selected.set(saved.id());
        if (state.draft.get().equals(handedOver)) {
            state.draft.set(Optional.empty());
        }
        report(Optional.ofNullable(saved.succeeds())
                .flatMap(catalog()::find)
                .map(earlier -> Notice.info(
                        "tariffs.saved-successor",
                        saved.name(),
                        saved.validity().from(),
                        earlier.name()))
                .orElse(Notice.info("tariffs.saved", saved.name())));
    }

    private void open(Supplier<JsonNode> json) {
        try {
            TariffDraft draft = TariffDraft.of(json.get());
            closeDraft();
            state.edited = tariffs().own().get(draft.original().id());
            // A householder has only their own group's rates at hand.
            Filter shown = state.filter.get();
            String own = model.sheet().get(TariffInputs.GROUP);
            if (draft.original().findGroup(shown.group()).isEmpty()
                    && draft.original().findGroup(own).isPresent()) {
                state.filter.set(
                        new Filter(own, shown.area().isEmpty() ? model.sheet().get(TariffInputs.AREA) : shown.area()));
            }
            state.draft.set(Optional.of(draft));
        } catch (InputException e) {
            refuse(e);
        }
    }

    private Optional<Tariff> inCase(Input<?> half) {
        return catalog().find(model.sheet().get(half));
    }

    private Tariff newest(Tariff tariff) {
        return catalog().successor(tariff).map(this::newest).orElse(tariff);
    }

    private void refuse(InputException fault) {
        report(new Notice(Notice.Level.WARNING, fault.reason()));
    }

    private void report(Notice notice) {
        state.outcome.set(Optional.of(notice));
    }
}
