package pl.taryfik.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.testing.WindowTest;

class DateFieldTest extends WindowTest {
    @Test
    void noBillIsMadeForAYearThatIsOnlyPassedOnTheWay() {
        List<Integer> years = new CopyOnWriteArrayList<>();
        interact(() -> workspace
                .model()
                .evaluationProperty()
                .addListener((property, before, after) -> after.current()
                        .ifPresent(result ->
                                years.add(result.bill().period().from().getYear()))));

        for (String date : List.of("01.03.2026", "02032026", "3 marca 2026")) {
            enter("#from", date);
            eraseText(3);
            write("026");
        }

        assertThat(years).isNotEmpty().containsOnly(2026);
    }

    @Test
    void aHeldDateAsksForTheRestAndStaysAsTyped() {
        enter("#from", "01.03.20");
        interact(() -> workspace.model().set("kwh.day", "5"));

        assertThat(lookup("#from").queryTextInputControl().getText()).isEqualTo("01.03.20");
        assertThat(texts(".typing-hint")).containsExactly("Finish the year, or press Enter if you mean 01.03.2020");
        assertThat(texts(".fault")).isEmpty();
        assertThat(workspace.model().evaluation().current()).isEmpty();
    }

    @Test
    void enterTabAndAClickOnAMenuEachTakeTheShortYear() {
        enter("#from", "01.03.20");
        push(KeyCode.ENTER);
        assertThat(from()).isEqualTo("01.03.20");
        assertThat(texts(".typing-hint")).isEmpty();

        enter("#from", "02.03.19");
        push(KeyCode.TAB);
        assertThat(from()).isEqualTo("02.03.19");

        enter("#from", "03.03.20");
        clickOn("File");
        assertThat(from()).isEqualTo("03.03.20");
    }

    @Test
    void otherShortYearsAndThoseOfASavedCaseCountAtOnce() {
        enter("#from", "05.03.26");
        assertThat(workspace
                        .model()
                        .evaluation()
                        .current()
                        .orElseThrow()
                        .bill()
                        .period()
                        .from())
                .isEqualTo(LocalDate.of(2026, 3, 5));

        interact(() -> workspace.model().set("from", "01.03.20"));
        assertThat(lookup("#from").queryTextInputControl().getText()).isEqualTo("01.03.20");
        assertThat(texts(".typing-hint")).isEmpty();
    }

    @Test
    void onlyADateThatBeginsAnotherIsHeld() {
        // 201203 is 20 December 2003, on the way to 20120301.
        assertThat(List.of("1.3.20", "29.02.20", "1/3/19", "010320", "1 III 20", "201203"))
                .allMatch(DateField::mayBeUnfinished);
        assertThat(List.of("1.3.21", "1.3.2020", "1.3.20 r.", "2026-03-1", "1.3.", ""))
                .noneMatch(DateField::mayBeUnfinished);
    }

    private String from() {
        return workspace.model().sheet().get(UsageInputs.FROM);
    }
}
