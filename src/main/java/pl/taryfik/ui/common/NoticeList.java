package pl.taryfik.ui.common;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.text.Texts;

/** A result's notices: every warning, and the rest on request once there are many. */
public final class NoticeList extends VBox {
    private final Texts texts;
    private final int room;
    private List<Notice> notices = List.of();
    private boolean expanded;

    public NoticeList(Texts texts, int room) {
        super(3);
        this.texts = texts;
        this.room = room;
        Widgets.show(this, false);
    }

    public void display(List<Notice> all) {
        if (!all.equals(notices)) {
            notices = all;
            rebuild();
        }
    }

    private void rebuild() {
        long warnings = notices.stream()
                .filter(notice -> notice.level() == Notice.Level.WARNING)
                .count();
        long folded = notices.size() <= room + 1 ? notices.size() : Math.max(room, warnings);
        getChildren()
                .setAll(notices.stream()
                        .limit(expanded ? notices.size() : folded)
                        .map(this::line)
                        .toList());
        if (folded < notices.size()) {
            getChildren()
                    .add(Widgets.link(
                            expanded
                                    ? texts.get("window.fewer-notices")
                                    : texts.get("window.more-notices", notices.size() - folded),
                            () -> {
                                expanded = !expanded;
                                rebuild();
                                getChildren().get(getChildren().size() - 1).requestFocus();
                            }));
        }
        Widgets.show(this, !notices.isEmpty());
    }

    private Label line(Notice notice) {
        boolean warning = notice.level() == Notice.Level.WARNING;
        Label line = Widgets.paragraph(texts.of(notice), "notice", warning ? "notice-warning" : "notice-info");
        line.setGraphic(new FontIcon(warning ? Feather.ALERT_TRIANGLE : Feather.INFO));
        line.setMaxWidth(Double.MAX_VALUE);
        return line;
    }
}
