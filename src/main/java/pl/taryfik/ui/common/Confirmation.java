package pl.taryfik.ui.common;

import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.Window;

/** A question before work is dropped. It opens on Cancel, so that a stray Enter loses nothing. */
public final class Confirmation {
    private Confirmation() {}

    /** Whether the user pressed the button named {@code yes}. */
    public static boolean ask(Window owner, String question, String yes) {
        ButtonType agree = new ButtonType(yes, ButtonBar.ButtonData.OTHER);
        Alert alert = Popups.alert(owner, Alert.AlertType.CONFIRMATION, question, agree, ButtonType.CANCEL);
        alert.getDialogPane().lookupButton(agree).setId("confirm");
        ((Button) alert.getDialogPane().lookupButton(ButtonType.CANCEL)).setDefaultButton(true);
        return alert.showAndWait().equals(Optional.of(agree));
    }
}
