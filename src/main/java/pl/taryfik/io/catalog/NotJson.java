package pl.taryfik.io.catalog;

import pl.taryfik.calc.core.FaultKind;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;

/** A file's syntax is not JSON. Each kind of file can word that for its own readers. */
public final class NotJson extends InputException {
    private final int line;
    private final boolean wrongEncoding;

    NotJson(int line, String parserMessage) {
        super(FaultKind.DAMAGED, "", Message.of("catalog.not-json", line, parserMessage));
        this.line = line;
        // Jackson has no type of its own for this fault.
        this.wrongEncoding = parserMessage.startsWith("Invalid UTF-8");
    }

    public int line() {
        return line;
    }

    /** Whether the bytes are not UTF-8, as when an editor saved the file in a Windows code page. */
    public boolean wrongEncoding() {
        return wrongEncoding;
    }
}
