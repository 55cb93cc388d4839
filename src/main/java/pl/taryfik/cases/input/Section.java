package pl.taryfik.cases.input;

import java.util.List;

/** A part of the case's form; a folded one stands under "More". */
public record Section(String id, boolean folded) {
    public static final Section TARIFF = new Section("tariff", false);
    public static final Section USAGE = new Section("usage", false);
    public static final Section CONTRACT = new Section("contract", false);
    public static final Section PANELS = new Section("panels", true);
    public static final Section DYNAMIC = new Section("dynamic", true);
    public static final Section HOUSEHOLD = new Section("household", true);
    public static final Section CHANGES = new Section("changes", true);
    public static final Section POWER = new Section("power", true);
    public static final Section BUSINESS = new Section("business", true);
    public static final Section CONVENTIONS = new Section("conventions", true);
    public static final Section NOTES = new Section("notes", true);

    /** For what a tab asks on its own page. */
    public static final Section ELSEWHERE = new Section("elsewhere", true);

    /** From the top of the form down. */
    public static final List<Section> FORM =
            List.of(TARIFF, USAGE, CONTRACT, PANELS, DYNAMIC, HOUSEHOLD, CHANGES, POWER, BUSINESS, CONVENTIONS, NOTES);
}
