package pl.taryfik.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.testing.OwnTariffs;
import pl.taryfik.testing.SameThread;
import pl.taryfik.text.Language;

class AnalysisTest {
    private final SameThread background = new SameThread();
    private final CaseModel model =
            new CaseModel(OwnTariffs.loaded(), Bundled.example().with(Map.of("kwh.day", "1")));
    private final Context context =
            new Context(Workspace.of(model, background, Path.of("target/unused"), Clock.systemUTC(), Language.EN));
    private final List<String> shown = new ArrayList<>();
    private final Analysis<String> analysis = new Analysis<>(context, evaluation -> {
        String kwh = evaluation.sheet().get("kwh.day");
        if (kwh.equals("13")) {
            throw InputException.at("kwh.day", "input.missing");
        }
        return kwh;
    });

    @BeforeEach
    void showTheFirstResult() {
        analysis.watch(() -> {}, shown::add);
        background.hold();
    }

    @Test
    void theOldResultStaysAndIsStaleOnlyAfterANoticeableWait() {
        model.set("kwh.day", "2");
        assertThat(analysis.result()).contains("1");
        assertThat(analysis.isStale()).isFalse();

        background.passTime();
        assertThat(analysis.isStale()).isTrue();

        background.release();
        background.passTime();
        assertThat(analysis.result()).contains("2");
        assertThat(analysis.isStale()).isFalse();
    }

    @Test
    void keysTypedDuringAComputationCostOnlyOneMore() {
        List.of("2", "23", "234", "2345").forEach(text -> model.set("kwh.day", text));
        background.release();

        assertThat(shown).containsExactly("1", "2", "2345");
    }

    @Test
    void aFaultMarksItsFieldOnlyWhileTheCaseIsTheSame() {
        model.set("kwh.day", "13");
        model.set("kwh.day", "130");
        background.release();
        assertThat(analysis.fault()).isNull();

        model.set("kwh.day", "13");
        assertThat(model.fault("kwh.day")).isPresent();
        assertThat(analysis.result()).contains("130");
        assertThat(analysis.isStale()).isTrue();
    }

    @Test
    void nothingArrivesOnceThePageIsGone() {
        model.set("kwh.day", "2");
        background.step();
        model.replace(Bundled.example(), OwnTariffs.loaded());
        context.release();
        background.release();

        assertThat(shown).containsExactly("1");
    }
}
