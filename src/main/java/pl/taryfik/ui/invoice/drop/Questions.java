package pl.taryfik.ui.invoice.drop;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.PasswordField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.io.invoice.reading.Reading;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.FormRow;
import pl.taryfik.ui.common.JobWindow;
import pl.taryfik.ui.common.Widgets;

/** What the reading of an invoice may have to ask. */
record Questions(Texts texts, JobWindow window) {
    /** {@code skip} is null where there is no other file to go on to. */
    void password(String file, boolean wrong, @Nullable Runnable skip, Consumer<String> answer) {
        PasswordField field = new PasswordField();
        field.setId("invoice-password");
        FormRow row = new FormRow(texts.get("drop.password"), 70, field, "");
        row.setFault(wrong ? texts.get("drop.password.wrong") : "");
        Button accept = accept(() -> answer.accept(field.getText()));
        accept.disableProperty().bind(field.textProperty().isEmpty());
        HBox buttons = buttons(accept);
        if (skip != null) {
            buttons.getChildren().add(0, Widgets.link(texts.get("drop.password.skip"), skip));
        }
        window.show(
                Widgets.page(
                        Widgets.paragraph(texts.get("drop.password.title"), "verdict"),
                        Widgets.paragraph(texts.get("drop.password.help", file)),
                        row,
                        buttons),
                480);
        field.requestFocus();
    }

    void point(String file, List<Reading> readings, Consumer<Reading> answer) {
        ListView<String> list = new ListView<>();
        list.setId("invoice-points");
        list.setAccessibleText(texts.get("drop.point.title"));
        for (Reading reading : readings) {
            list.getItems().add(describe(reading, list.getItems().size() + 1));
        }
        list.setFixedCellSize(32);
        list.setPrefHeight(32 * Math.min(8, readings.size()) + 4);
        list.getSelectionModel().selectFirst();
        Button accept =
                accept(() -> answer.accept(readings.get(list.getSelectionModel().getSelectedIndex())));
        accept.disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        list.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                accept.fire();
            }
        });
        // A list keeps Enter and Escape for itself.
        HBox buttons = buttons(accept);
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                (event.getCode() == KeyCode.ENTER ? accept : (Button) buttons.lookup("#import-close")).fire();
            }
        });
        window.show(
                Widgets.page(
                        Widgets.paragraph(texts.get("drop.point.title"), "verdict"),
                        Widgets.paragraph(texts.get("drop.point.help", file)),
                        list,
                        buttons),
                640);
        list.requestFocus();
    }

    private String describe(Reading reading, int number) {
        Invoice invoice = reading.invoice();
        return Stream.<Object>of(
                        reading.point().isEmpty() ? Message.of("drop.point.unnamed", number) : reading.point(),
                        invoice.group(),
                        invoice.period() == null ? "" : invoice.period(),
                        Message.of("drop.net", invoice.printed().rowsNet()))
                .map(texts::of)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  ·  "));
    }

    private Button accept(Runnable action) {
        Button accept = Widgets.button(texts.get("drop.accept"), Feather.CHECK, action);
        accept.setId("import-accept");
        accept.setDefaultButton(true);
        return accept;
    }

    private HBox buttons(Button accept) {
        return Widgets.row(Widgets.spacer(), accept, window.closing("importing.cancel"));
    }
}
