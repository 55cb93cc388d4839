package pl.taryfik.ui.common;

import java.util.HashMap;
import java.util.Map;
import pl.taryfik.cases.OwnPicks;
import pl.taryfik.io.report.Compared;

/** What the window remembers about the open case beside its sheet. It outlives a change of language, but not the case. */
public final class CaseMemory {
    private final OwnPicks picks = new OwnPicks();
    private final Map<String, String> editedTexts = new HashMap<>();
    private Compared compared = Compared.ADVICE;
    private String deskForm = "";

    /** Picks tariffs and groups, remembering what the user chose. */
    public OwnPicks picks() {
        return picks;
    }

    /** The user's versions of a letter or an anonymous text, by the text that they began as. */
    public Map<String, String> editedTexts() {
        return editedTexts;
    }

    /** Which comparison the Compare tab shows, so that an export can hold the same. */
    public Compared compared() {
        return compared;
    }

    public void setCompared(Compared shown) {
        compared = shown;
    }

    /** The id of the form that is open at the desk. */
    public String deskForm() {
        return deskForm;
    }

    public void setDeskForm(String id) {
        deskForm = id;
    }
}
