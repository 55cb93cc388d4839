package pl.taryfik.ui.desk;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.Language;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Workspace;

/** Fills in a desk form without a window. A case is named by its tariff, and is a small business's month. */
final class DeskRun {
    private static final Map<String, String> CASES = Map.of(
            "enwos", "sale=enwos-2005 distribution=enwos-2005 group=C11 power=10 from=2005-06-01 to=2005-06-30",
            "enea07", "sale=enea-2007 distribution=enea-2007 area=III group=C11 power=10 from=2007-06-01 to=2007-06-30",
            "enea09", "sale=enea-2009-g group=G11 from=2009-06-01 to=2009-06-30",
            "enea15", "sale=enea-2015-abcr group=C11 from=2015-06-01 to=2015-06-30",
            "spomasz", "distribution=spomasz-2018 group=C11 power=10 from=2018-11-01 to=2018-11-30");

    private DeskRun() {}

    static CaseSheet sheet(String tariff) {
        return Cases.sheet(CASES.get(tariff) + " kwh.all-day=1100");
    }

    static DeskViewModel desk(CaseSheet sheet) {
        Path nowhere = Path.of("target", "no-such-folder");
        CaseModel model = new CaseModel(TariffStore.in(nowhere).load(), sheet);
        return new DeskViewModel(new Context(Workspace.of(model, nowhere, Clock.systemUTC(), Language.EN)));
    }

    static DeskViewModel.State fill(String tariff, String form, String answers) {
        DeskViewModel desk = desk(sheet(tariff));
        desk.open(form);
        Cases.sheet(answers)
                .values()
                .forEach((key, value) -> desk.type(key, value.equals(CaseSheet.YES) ? "true" : value));
        return desk.stateProperty().get();
    }
}
