package pl.taryfik.ui.payoff;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import pl.taryfik.background.BackgroundTask;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.whatif.Plan;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.input.Answers;
import pl.taryfik.cases.input.CustomerSize;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Query;
import pl.taryfik.cases.input.Question;
import pl.taryfik.cases.payoff.Payoff;
import pl.taryfik.cases.payoff.PayoffStudy;
import pl.taryfik.cases.topics.PlanInputs;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.QuestionRows;
import pl.taryfik.ui.common.Workspace;

/** Keeps the plan's answer and the chart's sizes up to date, off the window's thread and only while the page shows. */
final class PayoffViewModel implements QuestionRows.Host {
    // A study cannot be stopped while it is set up, so none starts between two quick keystrokes.
    private static final Duration TYPING = Duration.millis(120);

    /** All that a result depends on; the sheet is without its plan. */
    private record Basis(Library library, Case held, Plan plan) {
        Basis anySize() {
            return new Basis(library, held, plan.sized(BigDecimal.ZERO, BigDecimal.ZERO));
        }
    }

    private record Studied(Basis basis, PayoffStudy study, Payoff payoff) {}

    private record Swept(Basis basis, List<PayoffStudy.Size> sizes) {}

    private record Refused(Basis basis, InputException fault) {}

    private final CaseModel model;
    private final Runnable onChange;
    private final BackgroundTask answering;
    private final BackgroundTask sweeping;
    private final PauseTransition pause = new PauseTransition(TYPING);
    private Answers answers = Interview.strict(Map.of()).answers();
    private @Nullable Money cost;
    private @Nullable InputException unreadable;
    private @Nullable Basis wanted;
    private @Nullable Basis beingAnswered;
    private @Nullable Basis beingSwept;
    private @Nullable Studied studied;
    private @Nullable Swept swept;
    private @Nullable Refused refused;

    /** {@code onChange} runs whenever there is something new to show. */
    PayoffViewModel(Workspace workspace, Runnable onChange) {
        this.model = workspace.model();
        this.answering = workspace.newTask();
        this.sweeping = workspace.newTask();
        this.onChange = onChange;
    }

    /** Reads the plan's fields, which the case's form leaves alone, and starts whatever work they call for. */
    void refresh() {
        Interview in = Interview.strict(model.sheet().values());
        Plan plan = PlanInputs.ask(in);
        Optional<InputException> ofPlan = in.answers().obstacle();
        BigDecimal typed = in.number(PlanInputs.COST);
        in.doubt(CustomerSize.HOUSEHOLD);
        answers = in.answers();
        cost = typed == null ? null : Money.of(typed);
        unreadable = ofPlan.orElse(model.evaluation().fault());
        wanted = unreadable != null
                ? null
                : new Basis(model.library(), model.sheet().read().dropping(PlanInputs::owns), plan);
        advance();
    }

    void stop() {
        stopAnswering();
        stopSweeping();
    }

    private void stopAnswering() {
        pause.stop();
        answering.cancel();
        beingAnswered = null;
    }

    private void stopSweeping() {
        sweeping.cancel();
        beingSwept = null;
    }

    private void advance() {
        Basis basis = wanted;
        if (beingAnswered != null && !beingAnswered.equals(basis)) {
            stopAnswering();
        }
        // A figure that is half typed is no reason to drop the chart's work.
        if (beingSwept != null && basis != null && !beingSwept.equals(basis.anySize())) {
            stopSweeping();
        }
        InputException fault = fault();
        if (basis != null && fault != null) {
            model.analysisFaultsProperty().set(Map.of(fault.field(), fault));
        }
        if (basis != null && (refused == null || !refused.basis().equals(basis))) {
            start(basis);
        }
        onChange.run();
    }

    private void start(Basis basis) {
        if (!isAnswered() && beingAnswered == null) {
            answer(basis);
        } else if (isAnswered() && !isSwept() && beingSwept == null) {
            sweep(requireNonNull(studied));
        }
    }

    private void answer(Basis basis) {
        // The cost plays no part in the study, which a mistyped one should not stop.
        CaseSheet sheet = model.sheet().with(PlanInputs.COST, "");
        beingAnswered = basis;
        pause.setOnFinished(event -> answering.run(
                () -> {
                    PayoffStudy study = PayoffStudy.of(basis.library(), sheet.read());
                    return new Studied(basis, study, study.payoff());
                },
                result -> {
                    studied = result;
                    refused = null;
                    model.analysisFaultsProperty().set(Map.of());
                    beingAnswered = null;
                    advance();
                },
                fault -> refuse(basis, fault)));
        pause.playFromStart();
    }

    private void sweep(Studied source) {
        Basis basis = source.basis().anySize();
        PayoffStudy study = source.study();
        beingSwept = basis;
        sweeping.run(
                () -> {
                    // An interrupted sweep of the same study may not have stopped yet.
                    synchronized (study) {
                        return study.sweep();
                    }
                },
                sizes -> {
                    swept = new Swept(basis, sizes);
                    beingSwept = null;
                    advance();
                },
                fault -> refuse(source.basis(), fault));
    }

    private void refuse(Basis basis, InputException fault) {
        refused = new Refused(basis, Topics.located(fault));
        stop();
        advance();
    }

    /** Why there is no current answer. A refusal holds while another plan is tried, so that it does not blink. */
    @Nullable
    InputException fault() {
        if (refused == null || wanted == null) {
            return unreadable;
        }
        boolean holds = isAnswered()
                ? refused.basis().equals(wanted)
                : refused.basis().held().equals(wanted.held());
        return holds ? refused.fault() : null;
    }

    boolean isAnswered() {
        return studied != null && studied.basis().equals(wanted);
    }

    boolean isSwept() {
        return swept != null && wanted != null && swept.basis().equals(wanted.anySize());
    }

    /** The newest answer, which may be stale, with the cost as it is typed now. */
    Optional<Payoff> payoff() {
        return Optional.ofNullable(studied).map(result -> result.payoff().costing(cost));
    }

    /** The newest sizes, which may be stale. */
    List<PayoffStudy.Size> sizes() {
        return swept == null ? List.of() : swept.sizes();
    }

    List<Question> questions() {
        return answers.questions();
    }

    void take(PayoffStudy.Size size) {
        model.apply(Map.of(
                PlanInputs.ROOF_KWP.id(), typed(size.kwp()), PlanInputs.BATTERY_KWH.id(), typed(size.batteryKwh())));
    }

    private static String typed(BigDecimal size) {
        return size.signum() == 0 ? "" : Query.typed(size);
    }

    @Override
    public void type(Input<?> input, String text) {
        boolean usual =
                input.fallback() instanceof Identified constant && constant.id().equals(text);
        model.set(input.key(), usual ? "" : text);
    }

    @Override
    public void mend(Query.Mend mend) {
        model.edit(sheet -> sheet.mended(mend));
    }

    @Override
    public Optional<InputException> fault(String key) {
        return Optional.ofNullable(answers.faults().get(key)).or(() -> model.fault(key));
    }

    @Override
    public Optional<Query> query(String key) {
        return Optional.ofNullable(answers.queries().get(key));
    }
}
