package pl.taryfik.cases.topics;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.tariff.Area;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Pick;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;

/** Who distributes, who sells, and in which group. */
public final class TariffInputs {
    static final Topic TOPIC = new Topic(Section.TARIFF);
    public static final Input<String> DISTRIBUTION =
            TOPIC.add(Input.choice("distribution").blamedFor(Subject.TARIFFS).blamedFor(Subject.DISTRIBUTION_TARIFF));
    public static final Input<String> SALE = TOPIC.add(Input.choice("sale").blamedFor(Subject.SALE_TARIFF));
    public static final Input<String> AREA = TOPIC.add(Input.choice("area").blamedFor(Subject.AREA));
    public static final Input<String> GROUP =
            TOPIC.add(Input.choice("group").blamedFor(Subject.GROUP).blamedFor(Subject.GROUP_RATE));
    public static final Input<String> PRICED_AS =
            TOPIC.add(Input.choice("priced-as").blamedFor(Subject.PRICED_AS));

    private TariffInputs() {}

    /** The case's tariffs and group without its customer; null until they go together. */
    static @Nullable Contract ask(Interview in, Offers offers) {
        Option own = offers.own();
        in.ask(DISTRIBUTION, () -> offers.tariffs(Scope.DISTRIBUTION), id -> id);
        in.ask(SALE, () -> offers.tariffs(Scope.SALE), id -> id);
        area(in, offers, own);
        in.ask(GROUP, offers::groupPicks, id -> id);
        try {
            return offers.outline(own);
        } catch (InputException e) {
            in.fail(e);
            return null;
        }
    }

    static @Nullable String area(Interview in, Offers offers, Option option) {
        Optional<Tariff> operator = offers.tariff(option.distribution());
        List<Area> areas = operator.map(Tariff::areas).orElse(List.of());
        String text = option.area().isEmpty()
                ? in.when(!areas.isEmpty())
                        .ask(AREA, () -> areas.stream().map(Pick::of).toList(), Spelling::tidy)
                : option.area();
        return text == null
                ? null
                : operator.flatMap(tariff -> tariff.areaCalled(text))
                        .map(Area::id)
                        .orElse(text);
    }

    static @Nullable String pricedAs(Interview in, Contract outline) {
        return in.when(outline.details().admits().unmetered())
                .ask(
                        PRICED_AS,
                        () -> outline.singleZoneGroups().stream().map(Pick::of).toList(),
                        Spelling::tidy);
    }
}
