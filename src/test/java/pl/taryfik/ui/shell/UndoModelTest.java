package pl.taryfik.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.desk.DeskRun;
import pl.taryfik.cases.topics.SupplyInputs;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.testing.OwnTariffs;
import pl.taryfik.testing.RandomCases;
import pl.taryfik.ui.common.CaseModel;

class UndoModelTest {
    private final CaseModel model = new CaseModel(OwnTariffs.loaded(), Bundled.example());
    private final UndoModel history = new UndoModel(model, Clock.fixed(Instant.EPOCH, Warsaw.ZONE));

    @Example
    void typingInOneFieldIsOneStepAndEachChoiceIsItsOwn() {
        List.of("", "4", "41").forEach(text -> model.set("kwh.day", text));
        model.set("phases", "1");
        model.set("phases", "3");

        history.undo();
        assertThat(model.sheet().get(SupplyInputs.PHASES)).isEqualTo("1");
        history.undo();
        assertThat(model.sheet().get("kwh.day")).isEqualTo("41");
        history.undo();
        assertThat(model.sheet()).isEqualTo(Bundled.example());
        assertThat(history.canUndo().get()).isFalse();

        history.redo();
        model.set("kwh.day", "415");
        assertThat(history.canRedo().get()).isFalse();
        history.undo();
        assertThat(model.sheet().get("kwh.day")).isEqualTo("41");
    }

    @Example
    void theDesksTypingAndPicksAreStepsToo() {
        model.edit(any -> DeskRun.sheet("enea07"));
        String form = "desk.enea-2007.connection.";
        List.of("1", "12").forEach(text -> model.set(form + "connection-power", text));
        List.of("overhead", "cable").forEach(pick -> model.set(form + "wiring", pick));

        history.undo();
        assertThat(model.sheet().get(form + "wiring")).isEqualTo("overhead");
        history.undo();
        history.undo();
        assertThat(model.sheet()).isEqualTo(DeskRun.sheet("enea07"));
    }

    @Property(seed = "63", tries = 25)
    void undoingEverythingReachesTheStartAndRedoingItTheEnd(@ForAll long seed) {
        Random random = new Random(seed);
        history.clear();
        CaseSheet start = model.sheet();
        for (int step = 0; step < 15; step++) {
            model.set(
                    RandomCases.any(random, List.of("kwh.day", "notes", "phases")),
                    RandomCases.any(random, List.of("", "1", "3")));
        }
        CaseSheet end = model.sheet();

        IntStream.range(0, 15).forEach(step -> history.undo());
        assertThat(model.sheet()).isEqualTo(start);
        IntStream.range(0, 15).forEach(step -> history.redo());
        assertThat(model.sheet()).isEqualTo(end);
    }
}
