package pl.taryfik.cases.desk;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.ExtraLine;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.fees.DeskRules;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Firm;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.Respelling;
import pl.taryfik.cases.input.Answers;
import pl.taryfik.cases.input.CustomerSize;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Pick;
import pl.taryfik.cases.input.Question;
import pl.taryfik.cases.topics.BillForm;
import pl.taryfik.cases.topics.Offers;
import pl.taryfik.cases.topics.PageInputs;
import pl.taryfik.text.Wording;

/**
 * The service desk of one case. Its answers stand in the sheet as {@code desk.<tariff>.<form>.<question>}.
 *
 * @param billForm the case's own facts, as far as they are known
 * @param strict as on the command line, where a pick that is not offered is refused
 */
public record Desk(Library library, CaseSheet sheet, BillForm billForm, boolean strict) {
    private static final List<DeskForm> FORMS = List.of(
            new GroupForm(),
            new AreaForm(),
            new ConnectionForm(),
            new ServicesForm(),
            new RebateForm(),
            new IllegalUseForm(),
            new CorrectionForm(),
            new SettlementForm());

    /** The forms that have been filled in for a case. */
    public static List<FilledForm> answered(Library library, Case held) {
        return of(library, CaseSheet.of(held)).answered();
    }

    public static Desk of(Library library, CaseSheet sheet) {
        return new Desk(library, sheet, library.form(sheet), false);
    }

    /** The case may be incomplete, but is refused if any of its values is wrong. */
    public static Desk strict(Library library, CaseSheet sheet) {
        BillForm form = library.strictForm(sheet);
        form.answers().obstacle().filter(fault -> !fault.isMissing()).ifPresent(fault -> {
            throw fault;
        });
        return new Desk(library, sheet, form, true);
    }

    public static List<String> allForms() {
        return FORMS.stream().map(DeskForm::id).toList();
    }

    /** The case's tariffs, the operator's first. */
    public List<Tariff> tariffs() {
        Offers offers = library.offers(sheet);
        return Stream.of(offers.own().distribution(), offers.own().sale())
                .distinct()
                .flatMap(id -> offers.tariff(id).stream())
                .toList();
    }

    public DeskRules rules(Tariff tariff) {
        return library.desk().rules(tariff.id());
    }

    /** The tariff itself, or where it has no rules the nearest of its predecessors and successors that has. */
    public Tariff withRules(Tariff tariff) {
        LocalDate start = tariff.validity().from();
        return chain(tariff).tariffs().stream()
                .filter(other -> !rules(other).equals(DeskRules.NONE))
                .min(Comparator.comparingLong(
                        other -> Math.abs(other.validity().from().toEpochDay() - start.toEpochDay())))
                .orElse(tariff);
    }

    /** All of the firm's tariffs, also where the case is pinned to one. */
    TariffChain chain(Tariff tariff) {
        return chain(tariff, null, "");
    }

    TariffChain chain(Tariff tariff, @Nullable DateRange days, String group) {
        Catalog catalog = library.catalog();
        return catalog.chain(
                tariff.offers(Scope.DISTRIBUTION) ? Scope.DISTRIBUTION : Scope.SALE,
                catalog.firmOf(tariff).map(Firm::id).orElse(tariff.id()),
                days,
                group);
    }

    /** The ids of the forms that any of these tariffs has. */
    public List<String> forms(List<Tariff> tariffs) {
        return FORMS.stream()
                .filter(form -> !offering(form, tariffs).isEmpty())
                .map(DeskForm::id)
                .toList();
    }

    /** The forms that have been filled in to a result, for a statement. */
    public List<FilledForm> answered() {
        return forms(tariffs()).stream()
                .filter(id ->
                        sheet.items(PageInputs.DESK.key("")).stream().anyMatch(item -> item.contains("." + id + ".")))
                .map(this::fill)
                .filter(form -> !form.cleared().equals(sheet))
                .filter(form -> form.answer() instanceof Quote
                        || (form.answer() instanceof Answer.Listed listed && !listed.search()))
                .toList();
    }

    /** The input whose answer the sheet keeps under this key, where it is asked. */
    public Optional<Input<?>> input(String key) {
        return forms(tariffs()).stream()
                .filter(id -> key.contains("." + id + "."))
                .map(this::fill)
                .flatMap(form -> form.asked().stream()
                        .map(Question::input)
                        .filter(input -> form.key(input.key()).equals(key)))
                .findFirst();
    }

    /** Lays answers over the stored ones. Refuses one that is wrong, and a given one that the form has no use for. */
    public FilledForm answer(String id, Map<String, String> answers) {
        Map<String, String> given = Respelling.of(answers, library.catalog());
        FilledForm filled = fill(id);
        String tariff = given.get(FilledForm.TARIFF.id());
        // The tariff comes first, since the other answers are kept under it. It also marks a decision as asked for.
        if (tariff != null || filled.answer() instanceof Answer.Listed) {
            filled = over(filled.with(Map.of(
                            FilledForm.TARIFF.id(),
                            requireNonNullElse(tariff, filled.tariff().id()))))
                    .fill(id);
        }
        filled = over(filled.with(given)).fill(id);
        filled.answers().obstacle().filter(fault -> !fault.isMissing()).ifPresent(fault -> {
            throw refusal(fault.field(), fault);
        });
        List<String> asked =
                filled.asked().stream().map(question -> question.input().key()).toList();
        for (String question : new TreeSet<>(given.keySet())) {
            // VAT is asked about only once there is an amount.
            boolean early = question.equals(Quote.VAT.id()) && filled.answer() instanceof Answer.Waiting;
            if (!asked.contains(question) && !early) {
                throw refusal(question, InputException.of("desk.not-asked", asked));
            } else if (Spelling.tidy(given.getOrDefault(question, "")).isEmpty()) {
                throw refusal(question, InputException.missing("input.missing"));
            }
        }
        return keepingMarketPrice(filled);
    }

    /** A case is saved without a price that its bill has no use for, so the form keeps the one that it took from it. */
    private FilledForm keepingMarketPrice(FilledForm filled) {
        String key = FilledForm.MARKET_PRICE.key();
        return filled.answers()
                .question(key)
                .filter(price ->
                        filled.answer() instanceof Quote && !price.value().equals(price.text()))
                .map(price -> over(filled.with(Map.of(key, price.value()))).fill(filled.id()))
                .orElse(filled);
    }

    /** Refuses a form that none of the case's tariffs has. */
    public FilledForm fill(String id) {
        DeskForm form = FORMS.stream()
                .filter(each -> each.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> InputException.of("input.one-of", id, allForms()));
        List<Tariff> offering = offering(form, tariffs());
        if (offering.isEmpty()) {
            throw InputException.unsupported(
                    "desk.not-offered",
                    FilledForm.name(form.id()),
                    library.catalog().tariffs().stream()
                            .filter(tariff -> form.offeredBy(rules(tariff)))
                            .map(Tariff::name)
                            .toList());
        }
        String tariffKey = prefix(offering.get(0), form) + FilledForm.TARIFF.id();
        Map<String, String> typed = new HashMap<>(Map.of(FilledForm.TARIFF.id(), sheet.get(tariffKey)));
        Interview in = strict ? Interview.strict(typed) : Interview.lenient(typed);
        Tariff tariff = in.pick(FilledForm.TARIFF, offering, each -> new Pick(each.id(), each.name()));
        String prefix = prefix(tariff, form);
        sheet.items(prefix).forEach(question -> typed.putIfAbsent(question, sheet.get(prefix + question)));
        Visit visit = new Visit(this, in, tariff);
        tariffs().stream()
                .filter(own -> !own.equals(tariff) && withRules(own).equals(tariff))
                .forEach(own -> visit.note("desk.borrowed", own.name(), tariff.name()));
        Supplier<Answer> result = form.ask(in, visit);
        in.doubt((CustomerSize) null);
        return new FilledForm(form.id(), tariff, sheet, prefix, tariffKey, in.answers(), outcome(in, result));
    }

    /** The line on the bill whose place this amount would take. The case's other tariff keeps its own. */
    public Optional<ExtraLine> onBill(Quote quote) {
        ExtraLine fresh = quote.line();
        List<String> own =
                tariffs().stream().map(this::withRules).map(Tariff::id).toList();
        return sheet.extras().stream()
                .filter(line -> line.origin().isEmpty()
                        ? line.label().equals(fresh.label())
                        : line.origin().equals(quote.origin()))
                .filter(line -> line.tariffId().equals(fresh.tariffId()) || !own.contains(line.tariffId()))
                .findFirst();
    }

    /** The case with the amount on its bill, or without it if it was there. */
    public CaseSheet toggled(Quote quote) {
        List<ExtraLine> lines = new ArrayList<>(sheet.extras());
        ExtraLine fresh = quote.line();
        if (!lines.remove(fresh) && !quote.origin().isEmpty()) {
            onBill(quote).ifPresentOrElse(old -> lines.set(lines.indexOf(old), fresh), () -> lines.add(fresh));
        }
        return sheet.withExtras(lines);
    }

    private Desk over(CaseSheet answered) {
        return new Desk(library, answered, billForm, strict);
    }

    /** A form that a tariff lacks follows the rules that stand in for its own. */
    private List<Tariff> offering(DeskForm form, List<Tariff> tariffs) {
        return tariffs.stream()
                .map(tariff -> form.offeredBy(rules(tariff)) ? tariff : withRules(tariff))
                .filter(tariff -> form.offeredBy(rules(tariff)))
                .distinct()
                .toList();
    }

    private static String prefix(Tariff tariff, DeskForm form) {
        return PageInputs.DESK.of(tariff.id()).of(form.id()).key("");
    }

    private static InputException refusal(String question, InputException fault) {
        return question.isEmpty() ? fault : fault.retold("desk.labelled", question, fault.reason());
    }

    private static Answer outcome(Interview in, Supplier<Answer> result) {
        try {
            if (in.usable()) {
                Answer answer = result.get();
                if (in.usable()) {
                    return answer;
                }
            }
        } catch (InputException e) {
            in.fail(e);
        }
        Answers answers = in.answers();
        InputException first = answers.obstacle().orElseThrow();
        Optional<Object> label =
                answers.question(first.field()).map(question -> question.input().label());
        if (label.isEmpty() || !first.isMissing()) {
            return Answer.Waiting.because(label.map(name -> first.retold("desk.labelled", name, first.reason()))
                    .orElse(first));
        }
        return Answer.Waiting.on("desk.missing", (Wording) texts -> answers.questions().stream()
                .filter(question ->
                        answers.faults().containsKey(question.input().key()))
                .map(question -> texts.of(question.input().label()))
                .collect(Collectors.joining("; ")));
    }
}
