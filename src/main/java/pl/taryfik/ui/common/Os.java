package pl.taryfik.ui.common;

/** The systems whose keys and dialogs differ from the rest. */
public final class Os {
    public static final boolean MAC = System.getProperty("os.name").startsWith("Mac");
    public static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    private Os() {}
}
