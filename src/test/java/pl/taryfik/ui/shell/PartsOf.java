package pl.taryfik.ui.shell;

import pl.taryfik.ui.tariffs.TariffsState;
import pl.taryfik.ui.usage.MeterImport;

/** Lets a test stand in for a file dialog, with the same parts that the window's views have. */
public record PartsOf(MainWindow window) {
    public MeterImport meters() {
        return window.parts().meters();
    }

    public TariffsState tariffs() {
        return window.parts().tariffs();
    }
}
