package pl.taryfik.ui.common;

import javafx.scene.paint.Color;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.text.CostColours;

/** The colours that charts draw with, for the light and the dark theme. */
public record Palette(Color text, Color muted, Color grid, Color background, Color accent, Color good, Color bad) {
    private static final Palette LIGHT =
            of("#1f2328", "#59636e", "#d8dee4", "#ffffff", "#0969da", "#1a7f37", "#cf222e");
    private static final Palette DARK = of("#e6edf3", "#9198a1", "#30363d", "#0d1117", "#4493f8", "#3fb950", "#f85149");

    private static Palette of(
            String text, String muted, String grid, String background, String accent, String good, String bad) {
        return new Palette(
                Color.web(text),
                Color.web(muted),
                Color.web(grid),
                Color.web(background),
                Color.web(accent),
                Color.web(good),
                Color.web(bad));
    }

    public static Palette of(boolean dark) {
        return dark ? DARK : LIGHT;
    }

    public static Color of(Zone zone) {
        return rgb(zone.colour());
    }

    public static Color of(Charge.Category category) {
        return rgb(CostColours.of(category));
    }

    public static Color vat() {
        return rgb(CostColours.VAT);
    }

    public static Color rgb(int rgb) {
        return Color.rgb(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
    }

    /** Black or white, whichever reads on the colour. */
    static Color inkOn(Color fill) {
        return 0.299 * fill.getRed() + 0.587 * fill.getGreen() + 0.114 * fill.getBlue() > 0.52
                ? Color.web("#14181c")
                : Color.WHITE;
    }
}
