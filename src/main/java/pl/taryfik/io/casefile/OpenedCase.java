package pl.taryfik.io.casefile;

import java.util.List;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.io.usertariffs.TariffStore;

/** A saved case with the tariffs to read it against, and what its reader should be told. */
public record OpenedCase(CaseSheet sheet, TariffStore.Loaded tariffs, List<Notice> notices) {}
