package pl.taryfik.ui.bill;

import javafx.scene.control.TableCell;
import org.jspecify.annotations.Nullable;

/** A table cell that grows taller rather than cut its text short. */
final class WrappingCell<R, V> extends TableCell<R, V> {
    WrappingCell() {
        setWrapText(true);
    }

    @Override
    protected void updateItem(@Nullable V item, boolean empty) {
        super.updateItem(item, empty);
        setText(empty || item == null ? null : item.toString());
    }

    @Override
    protected double computePrefHeight(double width) {
        return super.computePrefHeight(
                getTableColumn() == null ? width : getTableColumn().getWidth());
    }
}
