package pl.taryfik.ui.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.fees.Gazetteer;
import pl.taryfik.calc.tariff.Area;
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
    public boolean offeredBy(TariffDocument document) {
        return !document.rules().annex().isEmpty();
    }

    @Override
    public Supplier<Answer> ask(Interview in, TariffDocument document) {
        String query = in.text("place");
        in.note("desk.area.note");
        return () -> query.isBlank() ? Answer.Waiting.on("desk.area.empty") : answer(in.texts(), document, query);
    }

    private static Answer answer(Texts texts, TariffDocument document, String query) {
        Gazetteer gazetteer = new Gazetteer(document.rules().annex());
        List<Gazetteer.Place> found = gazetteer.find(query);
        if (found.isEmpty()) {
            return Answer.Waiting.on("desk.area.not-found", query.strip());
        }
        Optional<Gazetteer.Place> only = gazetteer.only(query);
        return new Answer.Listed(
                only.map(place -> title(document, place)).orElse(Message.of("desk.area.several", found.size())),
                found.stream()
                        .limit(MOST_SHOWN)
                        .map(place -> new Answer.Entry(
                                texts.of(title(document, place)), detail(texts, place), true, change(place)))
                        .toList(),
                found.size() > MOST_SHOWN ? List.of(Notice.info("desk.area.more", MOST_SHOWN)) : List.of(),
                only.map(AreaForm::change).orElse(Map.of()));
    }

    private static Map<String, String> change(Gazetteer.Place place) {
        return Map.of(TariffInputs.AREA.id(), place.area());
    }

    private static Message title(TariffDocument document, Gazetteer.Place place) {
        Area area = document.tariff().findArea(place.area()).orElseThrow();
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
