package pl.taryfik.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.LongStream;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.background.Background;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.SameThread;
import pl.taryfik.testing.WindowTest;
import pl.taryfik.ui.common.Page;

class NextCallerTest extends WindowTest {
    private final SameThread time = new SameThread();
    private final ScriptedPrompts prompts = new ScriptedPrompts();
    private Stage stage;

    @Override
    protected Background background() {
        return time;
    }

    @Override
    protected void show(Stage shown) {
        stage = shown;
        prompts.answer = Prompts.Answer.DISCARD;
        new MainWindow(stage, workspace, prompts).show();
    }

    @Test
    void theExampleIsLabelledUntilItChangesOrIsLeft() {
        assertThat(texts(".example-mark")).containsExactly("This is an example");
        enter("#kwh-day", "5");
        assertThat(texts(".example-mark")).isEmpty();
        enter("#kwh-day", "320");
        clickOn("#leave-example");

        assertThat(texts(".example-mark")).isEmpty();
        assertThat(text("#save-status")).isEmpty();
        assertThat(prompts.said).isEmpty();
    }

    @Test
    void newKeepsOnlyTheTariffsAndAreaAndAsksForTheGroup() {
        CaseSheet first = Cases.sheet("sale=enea-2007 distribution=enea-2007 area=V group=G12 phases=3 kwh.day=310"
                + " kwh.night=240 from=2007-01-01 to=2007-02-28 customer=Żółw notes=pilne");
        open(first.withEarlier(first));
        interact(() -> workspace.model().memory().editedTexts().put("letter", "first"));
        push(KeyCode.SHORTCUT, KeyCode.N);

        assertThat(workspace.model().sheet()).isEqualTo(Cases.sheet("sale=enea-2007 distribution=enea-2007 area=V"));
        assertThat(workspace.model().memory().editedTexts()).isEmpty();
        assertThat(stage.getScene().getFocusOwner().getId()).isEqualTo("group");
        assertThat(texts("#total")).isEmpty();
    }

    @Test
    void nothingKeepsAMetersDataAfterNew() throws TimeoutException {
        WeakReference<LoadProfile> profile = openProsumerOnADynamicPrice();
        interact(() -> workspace.page().set(Page.COMPARE));
        assertThat(workspace.model().evaluation().current().isPresent()).isTrue();

        push(KeyCode.SHORTCUT, KeyCode.N);

        interact(time::passTime);
        waitUntil(() -> {
            System.gc();
            return profile.get() == null;
        });
    }

    private WeakReference<LoadProfile> openProsumerOnADynamicPrice() {
        long start = Warsaw.startHour(LocalDate.of(2026, 3, 1)) * 60;
        LoadProfile drawn =
                LoadProfile.ofWattHours(start, 60, LongStream.range(0, 240).toArray());
        LoadProfile fed = LoadProfile.ofWattHours(start, 60, new long[240]);
        open(Cases.sheet("sale=enea distribution=enea-operator group=G12 phases=3 prosumer=rce sale-margin=0,1")
                .withMeter(new MeterData("meter", drawn, fed, null, null, false, List.of(), List.of(), null)));
        return new WeakReference<>(drawn);
    }

    @Test
    void theSecondCallTakesAtMostFiftyKeysAndHasNothingOfTheFirst() {
        open(Cases.sheet("sale=enea-2007 distribution=enea-2007 area=V group=G11 phases=1 kwh.all-day=99"
                + " from=2007-03-01 to=2007-03-31 customer=Żółw"));
        open(Page.DESK);
        clickOn("#desk-form-connection");
        enter("#desk-connection-power", "12");
        clickOn("#desk-add");
        assertThat(workspace.model().sheet().extras()).hasSize(1);
        String keys = "g12\tm\t010107\t280207\t12040\t12350\t10500\t10740\t\t\t3";
        push(KeyCode.SHORTCUT, KeyCode.N);
        for (char key : keys.toCharArray()) {
            if (key == '\t') {
                push(KeyCode.TAB);
            } else {
                write(key);
            }
        }
        assertThat(text("#total")).isEqualTo("203.79 zł");
        assertThat(2 + keys.length()).isLessThanOrEqualTo(50);
        assertThat(workspace.model().sheet())
                .isEqualTo(
                        Cases.sheet(
                                "sale=enea-2007 distribution=enea-2007 area=V group=G12 usage=registers phases=3"
                                        + " from=010107 to=280207 opening.day=12040 closing.day=12350 opening.night=10500 closing.night=10740"));
        open(Page.DESK);
        clickOn("#desk-form-connection");
        assertThat(lookup("#desk-connection-power").queryTextInputControl().getText())
                .isEmpty();
    }

    @Test
    void nothingTypedOnAnyTabReachesTheNextCase() {
        prompts.toSave = appFolder.resolve("next.taryfik");
        push(KeyCode.SHORTCUT, KeyCode.S);
        for (Page page : Page.values()) {
            open(page);
            interact(() -> fieldsOfTheTabs().forEach(field -> field.setText("01.02.2003")));
        }
        assertThat(fieldsOfTheTabs()).anyMatch(field -> field.getText().equals("01.02.2003"));
        prompts.toOpen = List.of(prompts.toSave);
        push(KeyCode.SHORTCUT, KeyCode.O);

        for (Page page : Page.values()) {
            open(page);
        }
        assertThat(fieldsOfTheTabs())
                .isNotEmpty()
                .noneMatch(field -> field.getText().equals("01.02.2003"));
    }

    @Test
    void aLongOperatorsNameKeepsItsYearAndStopsShortOfTheArrow() {
        pick("#distribution", "tauron-dystrybucja-2026");
        Text name = lookup("#distribution > .list-cell > .text").query();
        Node arrow = lookup("#distribution .arrow").query();

        assertThat(name.getText()).startsWith("Tauron").endsWith("2026");
        assertThat(name.localToScene(name.getLayoutBounds()).getMaxX())
                .isLessThan(arrow.localToScene(arrow.getLayoutBounds()).getMinX() - 4);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void f6RingsTheTabAndLeadsBackToTheForm(boolean dark) {
        interact(() -> workspace.dark().set(dark));
        for (Page page : Page.values()) {
            interact(() -> workspace.page().set(page));
            Color plain = topEdge(page);
            push(KeyCode.F6);
            assertThat(topEdge(page).getSaturation()).as(page.id()).isGreaterThan(0.5);
            assertThat(topEdge(page)).isNotEqualTo(plain);
            push(KeyCode.F6);
            assertThat(topEdge(page)).isEqualTo(plain);
            assertThat(stage.getScene().getFocusOwner().getId()).isEqualTo("distribution");
        }
    }

    private Color topEdge(Page page) {
        Node tab = lookup("#tab-" + page.id()).query();
        AtomicReference<Color> colour = new AtomicReference<>();
        interact(() -> colour.set(tab.snapshot(null, null).getPixelReader().getColor(20, 1)));
        return colour.get();
    }

    private List<TextField> fieldsOfTheTabs() {
        return List.copyOf(lookup(".tab-pane .text-field").queryAllAs(TextField.class));
    }
}
