package pl.taryfik.cases.desk;

import static java.util.Objects.requireNonNullElse;
import static pl.taryfik.cases.desk.DeskInputs.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.fees.DeskRules;
import pl.taryfik.calc.fees.Gazetteer;
import pl.taryfik.calc.tariff.Area;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.text.Texts;

/** Finds the area of a gmina or a village. */
final class AreaForm implements DeskForm {
    private static final int MOST_SHOWN = 25;

    @Override
    public String id() {
        return "area";
    }

    @Override
    public boolean offeredBy(DeskRules rules) {
        return !rules.annex().isEmpty();
    }

    @Override
    public Supplier<Answer> ask(Interview in, Visit visit) {
        String query = requireNonNullElse(in.text(text("place"), typed -> typed), "");
        visit.note("desk.area.note");
        return () -> query.isBlank() ? Answer.Waiting.on("desk.area.empty") : answer(visit, query);
    }

    private static Answer answer(Visit visit, String query) {
        Gazetteer gazetteer = new Gazetteer(visit.rules().annex());
        List<Gazetteer.Place> found = gazetteer.find(query);
        if (found.isEmpty()) {
            return Answer.Waiting.on("desk.area.not-found", query.strip());
        }
        Optional<Gazetteer.Place> only = gazetteer.only(query);
        return new Answer.Listed(
                only.map(place -> title(visit, place)).orElse(Message.of("desk.area.several", found.size())),
                found.stream()
                        .limit(MOST_SHOWN)
                        .map(place -> new Answer.Entry(
                                place.area(),
                                texts -> texts.of(title(visit, place)),
                                texts -> detail(texts, place),
                                Answer.Standing.OPEN,
                                change(place)))
                        .toList(),
                found.size() > MOST_SHOWN ? List.of(Notice.info("desk.area.more", MOST_SHOWN)) : List.of(),
                only.isEmpty(),
                only.map(AreaForm::change).orElse(Map.of()));
    }

    private static Map<String, String> change(Gazetteer.Place place) {
        return Map.of(TariffInputs.AREA.id(), place.area());
    }

    private static Message title(Visit visit, Gazetteer.Place place) {
        Area area = visit.tariff().findArea(place.area()).orElseThrow();
        return Message.of("desk.area.found", place.name(), area.id(), area.name());
    }

    private static String detail(Texts texts, Gazetteer.Place place) {
        Gazetteer.Gmina gmina = place.gmina();
        List<String> parts = new ArrayList<>();
        if (place.village() != null) {
            parts.add(texts.get("desk.area.village", gmina.name(), place.province()));
        } else if (gmina.only().isEmpty() && gmina.except().isEmpty()) {
            parts.add(texts.get("desk.area.whole", place.province()));
        } else {
            parts.add(
                    gmina.only().isEmpty()
                            ? texts.get("desk.area.except", gmina.except(), place.province())
                            : texts.get("desk.area.only", gmina.only(), place.province()));
        }
        if (gmina.printed() != null) {
            parts.add(texts.get("desk.area.printed", gmina.printed()));
        }
        if (gmina.doubtful()) {
            parts.add(texts.get("desk.area.doubtful"));
        }
        return String.join(" ", parts);
    }
}
