package pl.taryfik.ui.export;

import java.util.List;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.stage.Window;
import pl.taryfik.ui.common.Context;

/** The menu's items for handing over a statement, which are off while the bill is stale. */
public final class ExportMenu {
    private ExportMenu() {}

    public static List<MenuItem> items(Context context, Window owner) {
        return items(context, new Exports(context, owner, new SystemDialogs(context, owner)));
    }

    static List<MenuItem> items(Context context, Exports exports) {
        List<MenuItem> items = List.of(
                item(context, "pdf", "Shortcut+E", () -> exports.pdf(false)),
                item(context, "pdf-comparison", "Shortcut+Shift+E", () -> exports.pdf(true)),
                item(context, "xlsx", "", exports::xlsx),
                item(context, "csv", "", exports::csv),
                item(context, "copy", "Shortcut+Shift+C", exports::copy),
                item(context, "print", "Shortcut+P", exports::print));
        context.watchCase(evaluation ->
                items.forEach(item -> item.setDisable(evaluation.current().isEmpty())));
        return items;
    }

    private static MenuItem item(Context context, String id, String keys, Runnable action) {
        MenuItem item = new MenuItem(context.text("export.menu." + id));
        item.setId("export-" + id);
        item.setOnAction(event -> action.run());
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.keyCombination(keys));
        }
        return item;
    }
}
