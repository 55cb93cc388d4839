package pl.taryfik.io.catalog;

import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;

/** A value in a tariff file breaks a condition of the JSON schema. */
public final class SchemaBreach extends InputException {
    private final String keyword;
    private final String limit;

    SchemaBreach(String path, String keyword, String limit) {
        super(path, Message.of("catalog.schema", keyword, limit));
        this.keyword = keyword;
        this.limit = limit;
    }

    /** The schema's name for the condition, such as {@code minimum}. */
    public String keyword() {
        return keyword;
    }

    /** The condition's value, as JSON. */
    public String limit() {
        return limit;
    }
}
