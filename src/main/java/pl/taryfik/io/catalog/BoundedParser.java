package pl.taryfik.io.catalog;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;

/** Stops at the first number, list or text that is beyond any real file, before it can cost time or memory. */
final class BoundedParser extends JsonParserDelegate {
    private static final int DIGITS = 60;
    private static final int DEPTH = 50;
    // Thirty years of quarter-hours are 11 000 lines of a case.
    private static final int ENTRIES = 20_000;
    private static final int VALUES = 300_000;
    private static final int TEXT = 1_000_000;
    private static final int ALL_TEXT = 64_000_000;
    private static final int PATH_SHOWN = 120;

    private int values;
    private long characters;

    BoundedParser(JsonParser parser) {
        super(parser);
    }

    @Override
    public @Nullable JsonToken nextToken() throws IOException {
        try {
            JsonToken token = super.nextToken();
            if (token != null && !token.isStructEnd()) {
                check(token);
            }
            return token;
        } catch (StreamConstraintsException e) {
            throw fault(getParsingContext(), "catalog.limit.length");
        }
    }

    private void check(JsonToken token) throws IOException {
        JsonStreamContext place = getParsingContext();
        JsonStreamContext holder = token.isStructStart() ? place.getParent() : place;
        if (holder.getCurrentIndex() >= ENTRIES) {
            throw fault(holder.getParent(), "catalog.limit.entries", ENTRIES);
        } else if (place.getNestingDepth() > DEPTH) {
            throw fault(place, "catalog.limit.depth", DEPTH);
        } else if (token.isNumeric() && !isOrdinaryNumber()) {
            throw fault(place, "catalog.limit.number", DIGITS);
        } else if (token != JsonToken.FIELD_NAME && ++values > VALUES) {
            throw InputException.tooLarge("catalog.limit.values", VALUES);
        }
        int length = getTextLength();
        characters += length;
        if (length > TEXT) {
            throw fault(place, "catalog.limit.text", TEXT);
        } else if (characters > ALL_TEXT) {
            throw InputException.tooLarge("catalog.limit.all-text", ALL_TEXT);
        }
    }

    // An exponent makes a short number cost as much as its digits written out, even where it is zero.
    private boolean isOrdinaryNumber() throws IOException {
        try {
            BigDecimal number = new BigDecimal(getText());
            return number.scale() <= DIGITS && (long) number.precision() - number.scale() <= DIGITS;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    private static InputException fault(JsonStreamContext place, String key, Object... limit) {
        String path = place.pathAsPointer().toString().replaceFirst("^/", "");
        return InputException.tooLarge(key, limit)
                .markedAt(path.length() > PATH_SHOWN ? path.substring(0, PATH_SHOWN) + "…" : path);
    }
}
