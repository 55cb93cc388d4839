package pl.taryfik.ui.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.cases.desk.DeskRun;
import pl.taryfik.cases.desk.FilledForm;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Question;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.testing.SameThread;
import pl.taryfik.text.Language;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Workspace;

class DeskViewModelTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({"2026-12-31T22:00:00Z, ''", "2026-12-31T23:00:00Z, Enea Operator 2026 ended on 31.12.2026"})
    void onceTheRulesHaveRunOutTheTabSaysSoWhateverTheCasesDates(Instant now, String told) {
        assertThat(desk(now).stateProperty().get().ended().split("\\. ", -1)[0]).isEqualTo(told);
    }

    @Test
    void aClearedFormGetsTheMarketPriceBack() {
        DeskViewModel desk = desk(Instant.EPOCH);
        desk.open("illegal");
        desk.type(Input.text("fuse"), "25");
        desk.type(FilledForm.MARKET_PRICE, "512,30");

        desk.clear();
        desk.type(Input.text("fuse"), "20");

        assertThat(desk.stateProperty().get().questions())
                .extracting(Question::text)
                .contains("512,30");
    }

    private DeskViewModel desk(Instant now) {
        CaseModel model = new CaseModel(TariffStore.in(home).load(), DeskRun.sheet("enea26"));
        Workspace workspace = Workspace.of(model, new SameThread(), home, Clock.fixed(now, Warsaw.ZONE), Language.EN);
        MarketPriceMemory prices = new MarketPriceMemory(workspace);
        model.sheetProperty().addListener((property, before, after) -> prices.notice(before, after));
        return new DeskViewModel(new Context(workspace), prices);
    }
}
