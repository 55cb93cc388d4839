package pl.taryfik.cases.desk;

import java.util.Map;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.testing.Cases;

/** Fills in a desk form without a window. A case is named by its tariff, and is one small customer's month. */
public final class DeskRun {
    private static final Map<String, String> CASES = Map.of(
            "enwos",
            "sale=enwos-2005 distribution=enwos-2005 group=C11 power=10 from=2005-06-01 to=2005-06-30",
            "enea07",
            "sale=enea-2007 distribution=enea-2007 area=III group=C11 power=10 from=2007-06-01 to=2007-06-30",
            "enea09",
            "sale=enea-2009-g group=G11 from=2009-06-01 to=2009-06-30",
            "enea15",
            "sale=enea-2015-abcr group=C11 from=2015-06-01 to=2015-06-30",
            "spomasz",
            "distribution=spomasz-2018 group=C11 power=10 from=2018-11-01 to=2018-11-30",
            "enea26",
            "distribution=enea-operator group=G11 phases=1 from=2026-03-01 to=2026-03-31",
            "pge26",
            "distribution=pge-dystrybucja group=G11 phases=1 from=2026-03-01 to=2026-03-31",
            "energa26",
            "distribution=energa-operator group=G11 phases=1 from=2026-03-01 to=2026-03-31");

    private DeskRun() {}

    public static CaseSheet sheet(String tariff) {
        return Cases.sheet(CASES.get(tariff) + " kwh.all-day=1100");
    }

    static Desk desk(CaseSheet sheet) {
        return Desk.of(Cases.LIBRARY, sheet);
    }

    static FilledForm fill(String tariff, String form, String answers) {
        return fill(sheet(tariff), form, answers);
    }

    /** Types the answers as the window does. */
    public static FilledForm fill(CaseSheet sheet, String form, String answers) {
        return desk(desk(sheet).fill(form).with(Cases.sheet(answers).values())).fill(form);
    }
}
