package pl.taryfik.ui.desk;

import java.util.function.Supplier;

/** One form of the desk. */
interface DeskForm {
    String id();

    boolean offeredBy(TariffDocument document);

    /** Asks what the answers so far call for. The result is taken only once every answer can be used. */
    Supplier<Answer> ask(Interview interview, TariffDocument document);
}
