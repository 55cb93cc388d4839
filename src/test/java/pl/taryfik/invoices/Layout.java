package pl.taryfik.invoices;

import java.util.stream.Stream;
import pl.taryfik.cases.CaseSheet;

/** The ways to print an invoice. Each is a stack of files in {@code invoice-layouts}, which {@link Template} reads. */
public enum Layout {
    TAURON("tauron", "tauron"),
    TAURON_OLD("tauron", "tauron-old"),
    ENEA("enea", "enea"),
    ENERGA("energa", "energa"),
    EON("eon", "eon"),
    PGE("pge", "pge"),
    UNKNOWN("", "unknown"),
    KSEF_ROWS("", "ksef", "ksef-rows"),
    KSEF_GROSS("", "ksef", "ksef-rows", "ksef-gross"),
    KSEF_ATTACHMENT("", "ksef", "ksef-attachment");

    /** The firm whose layout it is; empty for anybody's. */
    final String seller;

    final Template template;

    Layout(String seller, String... files) {
        this.seller = seller;
        this.template = Template.of(files);
    }

    /** The layout of a case's seller. */
    public static Layout of(CaseSheet sheet) {
        return Stream.of(values())
                .filter(layout -> sheet.get("sale").split("-")[0].equals(layout.seller))
                .findFirst()
                .orElse(UNKNOWN);
    }

    boolean xml() {
        return name().startsWith("KSEF");
    }
}
