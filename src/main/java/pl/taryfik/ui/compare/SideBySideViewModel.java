package pl.taryfik.ui.compare;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Billing;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.DayKind;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.cases.Basis;
import pl.taryfik.cases.CaseComparison;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Ranking;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Pick;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Analysis;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Choice;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.DayZones;
import pl.taryfik.ui.common.Evaluation;

/** The contracts that are compared, and their comparison. */
final class SideBySideViewModel {
    /** A comparison together with what can say more about its entries. */
    record Result(CaseComparison source, Ranking ranking) {
        Comparison comparison() {
            return ranking.priced();
        }
    }

    private final CaseModel model;
    private final Texts texts;
    private final Analysis<Result> analysis;
    private final Map<Integer, RowPicks> picks = new HashMap<>();
    private List<Option> options = List.of();

    SideBySideViewModel(Context context) {
        this.model = context.model();
        this.texts = context.texts();
        this.analysis = new Analysis<>(context, evaluation -> {
            CaseComparison source = evaluation.comparison();
            return new Result(
                    source,
                    source.requiringWholePrices()
                            .rank(Basis.sideBySide(evaluation.sheet().read())));
        });
    }

    Analysis<Result> analysis() {
        return analysis;
    }

    /** The rows are part of the form, so they do not wait for the comparison. */
    void refreshOptions() {
        Evaluation now = model.evaluation();
        List<Option> chosen = now.form().answers().faults().containsKey(ComparisonInputs.OPTION.id())
                ? List.of()
                : model.sheet().options();
        options = chosen.isEmpty() ? options : chosen;
        try {
            options = chosen.isEmpty() && now.fault() == null ? now.comparison().options() : options;
        } catch (InputException e) {
            // The analysis meets the same fault, and tells of it.
        }
    }

    /** Those chosen, or the case's open groups until any is. */
    List<Option> options() {
        return options;
    }

    boolean canAdd() {
        return options.size() < CaseComparison.MOST_OPTIONS;
    }

    boolean canRemove() {
        return options.size() > 2;
    }

    void add() {
        Option last = options.isEmpty() ? model.sheet().option() : options.get(options.size() - 1);
        Option next = groups(last).stream()
                .map(group -> last.withGroup(group.value()))
                .filter(option -> !options.contains(option)
                        && model.library()
                                .catalog()
                                .find(option.sale())
                                .map(seller -> seller.dynamic()
                                        || seller.findGroup(option.group()).isPresent())
                                .orElse(true))
                .findFirst()
                .orElse(last);
        edit(list -> list.add(next));
    }

    void remove(int index) {
        picks.clear();
        edit(list -> list.remove(index));
    }

    void pick(int index, Input<?> field, String value) {
        Option picked = picks.computeIfAbsent(index, any -> new RowPicks())
                .pick(model.library(), options.get(index), field, value);
        edit(list -> list.set(index, picked));
    }

    private void edit(Consumer<List<Option>> change) {
        List<Option> changed = new ArrayList<>(options);
        change.accept(changed);
        model.edit(sheet -> sheet.withOptions(changed));
    }

    List<Choice> tariffs(Scope half) {
        return Choice.of(model.library().offers(CaseSheet.EMPTY).tariffs(half), texts);
    }

    List<Choice> groups(Option option) {
        return Choice.of(
                model.library().offers(CaseSheet.EMPTY.withContract(option)).groupPicks(), texts);
    }

    List<Choice> areas(Option option) {
        return model.library().catalog().find(option.distribution()).stream()
                .flatMap(tariff -> tariff.areas().stream())
                .map(area -> Choice.of(Pick.of(area), texts))
                .toList();
    }

    String area(Option option) {
        return option.area().isEmpty() ? model.sheet().get(TariffInputs.AREA) : option.area();
    }

    /** An entry's number and group, which tell it from the others in little room. */
    static String shortName(Comparison comparison, int index) {
        return (index + 1) + ". " + comparison.entries().get(index).option().group();
    }

    String verdict(Comparison comparison) {
        BillTexts words = new BillTexts(texts);
        List<Comparison.Entry> ranked = comparison.ranked();
        if (ranked.size() < 2) {
            return texts.get("compare.add-another");
        }
        Comparison.Entry next = ranked.get(1);
        return comparison.extraCost(next).signum() == 0
                ? texts.get(
                        "advice.tie",
                        words.contractInBrief(ranked.get(0).contract()),
                        words.contractInBrief(next.contract()))
                : texts.get(
                        "compare.verdict",
                        words.contractInBrief(ranked.get(0).contract()),
                        comparison.extraCost(next),
                        next.option().group());
    }

    /** What the verdict rests on, with the two things that most limit it. */
    String basis(Ranking ranking) {
        Comparison comparison = ranking.priced();
        Bill bill = comparison.cheapest().bill();
        List<String> parts = new ArrayList<>(List.of(texts.get("compare.basis", bill.period(), bill.totalKwh())));
        parts.add(texts.of(ranking.statement()));
        comparison.credit().map(texts::of).ifPresent(parts::add);
        if (comparison.shared() != null) {
            parts.add(texts.get("compare.only", comparison.shared()));
        }
        if (comparison.cheapest().feeUnknown()) {
            parts.add(texts.get("dynamic.fee-on-top"));
        }
        if (comparison.estimated()) {
            parts.add(texts.get("compare.estimated"));
        }
        return String.join(" ", parts);
    }

    List<RankingBars.Bar> bars(Comparison comparison) {
        return IntStream.range(0, comparison.entries().size())
                .mapToObj(index -> {
                    Comparison.Entry entry = comparison.entries().get(index);
                    return RankingBars.Bar.of(
                            entry,
                            (index + 1) + ". " + new BillTexts(texts).contractInBrief(entry.contract()),
                            entry.cost(),
                            comparison.extraCost(entry),
                            texts);
                })
                .toList();
    }

    /** The period's first day of a kind, or the first after it. */
    LocalDate sampleDay(Comparison comparison, boolean working) {
        return Stream.iterate(comparison.cheapest().bill().period().from(), day -> day.plusDays(1))
                .filter(day ->
                        model.library().calendar().day(day).kind() == (working ? DayKind.WORKING : DayKind.SUNDAY))
                .findFirst()
                .orElseThrow();
    }

    DayZones zones(Comparison.Entry entry, LocalDate day) {
        Billing billing = model.library().billing();
        BillRequest request = entry.candidate().request();
        return DayZones.of(
                billing.schedule(request), day, billing.grossPrices(entry.contract(), request.settings(), day));
    }
}
