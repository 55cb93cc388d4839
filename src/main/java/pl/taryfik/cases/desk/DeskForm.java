package pl.taryfik.cases.desk;

import java.util.function.Supplier;
import pl.taryfik.calc.fees.DeskRules;
import pl.taryfik.cases.input.Interview;

/** One form of the desk. */
interface DeskForm {
    String id();

    boolean offeredBy(DeskRules rules);

    /** Asks what the answers so far call for. The result is taken only once every answer can be used. */
    Supplier<Answer> ask(Interview in, Visit visit);
}
