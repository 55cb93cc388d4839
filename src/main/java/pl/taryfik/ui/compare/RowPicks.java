package pl.taryfik.ui.compare;

import java.util.HashMap;
import java.util.Map;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.OwnPicks;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.TariffInputs;

/** What the user chose in one compared row, so that an operator, group or area that gave way to a seller comes back. */
final class RowPicks {
    private final OwnPicks picks = new OwnPicks();
    private final Map<String, String> areaByOperator = new HashMap<>();

    Option pick(Library library, Option option, Input<?> field, String value) {
        areaByOperator.put(option.distribution(), field.equals(TariffInputs.AREA) ? value : option.area());
        Option picked = picks.pick(library, CaseSheet.EMPTY.withContract(option), field, value)
                .option();
        return new Option(
                picked.sale(),
                picked.distribution(),
                picked.group(),
                areaByOperator.getOrDefault(picked.distribution(), ""));
    }
}
