package pl.taryfik.ui.compare;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.comparison.PriceAdvice;
import pl.taryfik.calc.comparison.SchemeAdvice;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.usage.Appliance;
import pl.taryfik.cases.Basis;
import pl.taryfik.cases.CaseComparison;
import pl.taryfik.cases.Ranking;
import pl.taryfik.cases.Rates;
import pl.taryfik.cases.YearlyAdvice;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Analysis;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Workspace;

/** The advice for the open case, and the what-ifs that the user may lay on it. */
final class AdviserViewModel {
    /** Advice together with the comparison that can say more about its entries. */
    record Result(CaseComparison source, Ranking year, Advice advice, Optional<SchemeAdvice> schemes) {}

    private final CaseModel model;
    private final Texts texts;
    private final Workspace workspace;
    private final Analysis<Result> analysis;

    AdviserViewModel(Context context) {
        this.model = context.model();
        this.texts = context.texts();
        this.workspace = context.workspace();
        this.analysis = new Analysis<>(context, evaluation -> {
            CaseComparison source = evaluation.comparison();
            YearlyAdvice advice =
                    source.advise(Basis.ofAdviser(evaluation.sheet().read()).rates());
            return new Result(source, advice.year(), advice.groups(), advice.schemes());
        });
    }

    Analysis<Result> analysis() {
        return analysis;
    }

    /** Why the winner wins, and what the yearly figures rest on. */
    String basis(Advice advice, Ranking year) {
        Bill bill = advice.winner().bill();
        boolean latest = year.basis().rates() instanceof Rates.Latest;
        LocalDate day = year.ratesOn();
        boolean ended = latest
                && day != null
                && day.isBefore(workspace.today())
                && day.equals(bill.contract().leading().on(day).validity().to());
        return advice.reason().map(reason -> texts.of(reason) + " ").orElse("")
                + PriceAdvice.hint(advice).map(hint -> texts.of(hint) + " ").orElse("")
                + texts.get(
                        "advice.basis", texts.number(bill.totalKwh(), 0), new BillTexts(texts).tariffs(bill.contract()))
                + " " + texts.of(year.statement())
                + advice.comparison()
                        .credit()
                        .map(credit -> " " + texts.of(credit))
                        .orElse("")
                + (ended ? " " + texts.get("advice.rates-ended", requireNonNull(day)) : "");
    }

    List<RankingBars.Bar> ranking(Advice advice) {
        Comparison comparison = advice.comparison();
        return comparison.rankedWithAlternatives().stream()
                .map(entry -> {
                    boolean own = !comparison.isAlternative(entry)
                            && entry.contract()
                                    .details()
                                    .isCalled(model.sheet().option().group());

                    String name = own
                            ? texts.get("advice.yours", entry.option().group())
                            : texts.of(PriceAdvice.label(comparison, entry));
                    return RankingBars.Bar.of(entry, name, advice, texts);
                })
                .toList();
    }

    /** The groups to offer price fields for: those without a price, and those priced here already. */
    List<Option> priceable(Result result) {
        return result.source().openGroups().stream()
                .filter(option -> !option.group().equals(model.sheet().option().group()))
                .filter(option -> result.advice().unpriced().contains(option)
                        || result.source().takesOwnPrice(option))
                .toList();
    }

    int shift() {
        try {
            return requireNonNullElse(model.sheet().number(ComparisonInputs.SHIFT), BigDecimal.ZERO)
                    .intValue();
        } catch (InputException e) {
            return 0;
        }
    }

    void setShift(int percent) {
        if (percent != shift()) {
            model.set(ComparisonInputs.SHIFT.id(), percent == 0 ? "" : String.valueOf(percent));
        }
    }

    boolean has(Appliance.Kind kind) {
        return !model.sheet().get(ComparisonInputs.APPLIANCE.key(kind)).isEmpty()
                || !model.sheet()
                        .get(ComparisonInputs.APPLIANCE_HOURS.key(kind))
                        .isEmpty();
    }

    void toggle(Appliance.Kind kind) {
        boolean add = !has(kind);
        model.apply(Map.of(
                ComparisonInputs.APPLIANCE.key(kind),
                add ? String.valueOf(kind.usualKwh()) : "",
                ComparisonInputs.APPLIANCE_HOURS.key(kind),
                add ? kind.usualHours() : ""));
    }
}
