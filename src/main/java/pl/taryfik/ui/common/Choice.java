package pl.taryfik.ui.common;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.tariff.Area;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.TariffPicks;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Texts;

/** One entry of a list to pick from: the value that is stored, and what the user reads. */
public record Choice(String value, String label) {
    public static Choice of(Identified constant, Texts texts) {
        return new Choice(constant.id(), texts.capitalized(constant));
    }

    /** The tariffs that offer a half of the bill, and then none. */
    public static List<Choice> tariffs(Library library, Scope half, Texts texts) {
        return Stream.concat(
                        library.catalog().offering(half).stream().map(tariff -> new Choice(tariff.id(), tariff.name())),
                        Stream.of(new Choice("", texts.get("form.choice.without." + half.id()))))
                .toList();
    }

    /** The groups that a sheet's tariffs allow. */
    public static List<Choice> groups(Library library, CaseSheet sheet, Texts texts) {
        Optional<Tariff> tariff = TariffPicks.leading(library, sheet);
        return TariffPicks.groups(library, sheet).stream()
                .map(group -> new Choice(group.id(), new BillTexts(texts).group(tariff.orElseThrow(), group)))
                .toList();
    }

    public static Choice of(Area area) {
        return new Choice(area.id(), area.id() + " " + area.name());
    }

    @Override
    public String toString() {
        return label;
    }
}
