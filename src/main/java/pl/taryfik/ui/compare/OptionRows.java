package pl.taryfik.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Picker;
import pl.taryfik.ui.common.Widgets;

/** A row of lists for each contract that is compared. */
final class OptionRows extends VBox {
    private final Context context;
    private final SideBySideViewModel viewModel;
    private final List<Row> rows = new ArrayList<>();
    private final VBox shown = new VBox(4);
    private final Hyperlink add;

    OptionRows(Context context, SideBySideViewModel viewModel) {
        super(4);
        this.context = context;
        this.viewModel = viewModel;
        this.add = Widgets.link(context.text("compare.add"), viewModel::add);
        add.setId("add-option");
        HBox titles = Widgets.row(number(""));
        for (Input<?> field : List.of(TariffInputs.SALE, TariffInputs.DISTRIBUTION, TariffInputs.GROUP)) {
            titles.getChildren()
                    .add(column(Widgets.label(
                            context.text("field.label." + field.id()), Styles.TEXT_MUTED, Styles.TEXT_SMALL)));
        }
        add.setMinWidth(150);
        add.setAlignment(Pos.CENTER_RIGHT);
        titles.getChildren().add(add);
        getChildren().addAll(titles, shown);
    }

    void display() {
        List<Option> options = viewModel.options();
        while (rows.size() < options.size()) {
            rows.add(new Row(rows.size()));
        }
        IntStream.range(0, options.size()).forEach(index -> rows.get(index).display(options.get(index)));
        Widgets.keepOnly(shown, rows.subList(0, options.size()));
        add.setDisable(!viewModel.canAdd());
    }

    private static Label number(String text) {
        Label label = Widgets.figure(text, "panel-title");
        label.setPrefWidth(16);
        return label;
    }

    private static <N extends Region> N column(N node) {
        node.setPrefWidth(100);
        node.setMinWidth(40);
        return Widgets.growing(node);
    }

    private final class Row extends HBox {
        private final Picker sale;
        private final Picker distribution;
        private final Picker group;
        private final Picker area;
        private final Button remove;

        Row(int index) {
            super(8);
            setAlignment(Pos.CENTER_LEFT);
            sale = picker(index, TariffInputs.SALE);
            distribution = picker(index, TariffInputs.DISTRIBUTION);
            group = picker(index, TariffInputs.GROUP);
            area = picker(index, TariffInputs.AREA);
            area.setPromptText(context.text("field.label.area"));
            remove = Widgets.iconButton(
                    context.text("compare.remove", index + 1), Feather.X, () -> viewModel.remove(index));
            remove.setId("remove-option-" + (index + 1));
            HBox end = Widgets.row(column(area), remove);
            end.setMinWidth(150);
            end.setPrefWidth(150);
            getChildren().addAll(number((index + 1) + "."), column(sale), column(distribution), column(group), end);
        }

        private Picker picker(int index, Input<?> field) {
            Picker picker = new Picker(value -> viewModel.pick(index, field, value));
            picker.setPatient(field.equals(TariffInputs.SALE));
            picker.setId("option-" + (index + 1) + "-" + field.id());
            picker.setAccessibleText(context.text("field.label." + field.id()) + " " + (index + 1));
            return picker;
        }

        void display(Option option) {
            sale.display(viewModel.tariffs(Scope.SALE), option.sale());
            distribution.display(viewModel.tariffs(Scope.DISTRIBUTION), option.distribution());
            group.display(viewModel.groups(option), option.group());
            area.display(viewModel.areas(option), viewModel.area(option));
            area.setVisible(!area.getItems().isEmpty());
            remove.setDisable(!viewModel.canRemove());
        }
    }
}
