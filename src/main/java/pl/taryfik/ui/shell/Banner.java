package pl.taryfik.ui.shell;

import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;

/** A line across the window that stays until it is closed, perhaps with one thing to do about it. */
record Banner(Notice notice, @Nullable Offer offer) {
    /** A link's wording and what it does. */
    record Offer(Message label, Runnable action) {}

    static Banner info(Message message) {
        return new Banner(new Notice(Notice.Level.INFO, message), null);
    }

    static Banner warning(Message message) {
        return new Banner(new Notice(Notice.Level.WARNING, message), null);
    }
}
