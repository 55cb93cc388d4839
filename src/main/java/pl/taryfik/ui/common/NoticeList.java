package pl.taryfik.ui.common;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.text.Texts;

/** A result's notices: the weightiest two at most, and the rest on request. */
public final class NoticeList extends VBox {
    private static final int MOST_UNFOLDED = 2;

    private final Texts texts;
    private final int room;
    private final Map<Notice.Level, List<Label>> labels = new EnumMap<>(Notice.Level.class);
    private final Hyperlink toggle = Widgets.link("", this::toggle);
    private List<Notice> notices = List.of();
    private boolean expanded;

    /** {@code room} is for notices that only explain; warnings may take more, up to the fold. */
    public NoticeList(Texts texts, int room) {
        super(3);
        this.texts = texts;
        this.room = room;
        Widgets.show(this, false);
    }

    public void display(List<Notice> all) {
        List<Notice> sorted = all.stream().sorted(Notice.WEIGHTIEST_FIRST).toList();
        if (!sorted.equals(notices)) {
            notices = sorted;
            refresh();
        }
    }

    private void toggle() {
        expanded = !expanded;
        refresh();
    }

    // Labels are reused, since styling new ones on every keystroke is slow.
    private void refresh() {
        long warnings = notices.stream()
                .filter(notice -> notice.level() == Notice.Level.WARNING)
                .count();
        long wanted = notices.size() <= room + 1 ? notices.size() : Math.max(room, warnings);
        int folded = (int) Math.min(MOST_UNFOLDED, wanted);
        List<Node> shown = new ArrayList<>();
        for (Notice notice : notices.subList(0, expanded ? notices.size() : folded)) {
            List<Label> pool = labels.computeIfAbsent(notice.level(), level -> new ArrayList<>());
            Label label = pool.stream()
                    .filter(each -> !shown.contains(each))
                    .findFirst()
                    .orElseGet(() -> newLabel(notice.level(), pool));
            label.setText(texts.of(notice));
            shown.add(label);
        }
        if (folded < notices.size()) {
            toggle.setText(
                    expanded
                            ? texts.get("window.fewer-notices")
                            : texts.get("window.more-notices", notices.size() - folded));
            shown.add(toggle);
        }
        Widgets.keepOnly(this, shown);
        Widgets.show(this, !notices.isEmpty());
    }

    private static Label newLabel(Notice.Level level, List<Label> pool) {
        boolean warning = level == Notice.Level.WARNING;
        Label label = Widgets.paragraph("", "notice", warning ? "notice-warning" : "notice-info");
        label.setGraphic(new FontIcon(warning ? Feather.ALERT_TRIANGLE : Feather.INFO));
        label.setMaxWidth(Double.MAX_VALUE);
        pool.add(label);
        return label;
    }
}
