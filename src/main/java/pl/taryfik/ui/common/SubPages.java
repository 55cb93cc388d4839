package pl.taryfik.ui.common;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;

/** Parts of one page behind a row of switches, each built when it is first shown. */
public final class SubPages extends BorderPane {
    private final StringProperty shown = new SimpleStringProperty("");

    /** One part; its context pauses while another is on show. */
    public record Part(String id, String title, Function<Context, Node> view) {}

    public SubPages(Context context, String name, List<Part> parts) {
        Map<String, Node> built = new HashMap<>();
        Segments switches = new Segments(
                name,
                parts.stream().map(part -> new Choice(part.id(), part.title())).toList(),
                shown::set);
        switches.setMaxWidth(USE_PREF_SIZE);
        BorderPane.setMargin(switches, new Insets(8, 16, 2, 16));
        setTop(switches);
        shown.addListener((property, before, id) -> {
            switches.select(id);
            Part part = parts.stream()
                    .filter(each -> each.id().equals(id))
                    .findFirst()
                    .orElseThrow();
            setCenter(built.computeIfAbsent(id, key -> part.view().apply(context.shownWhile(shown.isEqualTo(id)))));
        });
        show(parts.get(0).id());
    }

    public void show(String id) {
        shown.set(id);
    }
}
