package pl.taryfik.cases.input;

import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.tariff.Area;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Wording;

/** One entry of a list: the value that is stored, and anything that {@link Texts#of} can put into words. */
public record Pick(String value, Object label) {
    public static Pick of(Identified constant) {
        return new Pick(constant.id(), (Wording) texts -> texts.capitalized(constant));
    }

    public static Pick of(String id) {
        return new Pick(id, id);
    }

    public static Pick of(Area area) {
        return new Pick(area.id(), area.id() + " " + area.name());
    }

    public static Pick of(Tariff tariff, Group group) {
        return new Pick(group.id(), (Wording) texts -> new BillTexts(texts).group(tariff, group));
    }
}
