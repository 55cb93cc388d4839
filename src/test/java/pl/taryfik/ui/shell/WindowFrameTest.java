package pl.taryfik.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;
import pl.taryfik.io.settings.Preferences;

class WindowFrameTest {
    private static final Rectangle2D SMALL = new Rectangle2D(0, 0, 1280, 672);

    @Test
    void theWindowFitsASmallScreen() {
        assertThat(WindowFrame.fitted(null, SMALL)).isEqualTo(SMALL);
    }

    @Test
    void aWindowLeftOnAScreenThatIsGoneComesBack() {
        assertThat(WindowFrame.fitted(new Preferences.Frame(2500, -900, 1000, -5, false), SMALL))
                .isEqualTo(new Rectangle2D(280, 0, 1000, 480));
    }
}
