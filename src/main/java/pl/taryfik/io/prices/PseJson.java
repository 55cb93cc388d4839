package pl.taryfik.io.prices;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.meter.table.MeterSource;
import pl.taryfik.io.meter.table.Row;
import pl.taryfik.io.meter.table.Tables;

/** The rows of PSE's API: a list of flat objects, bare or under "value". It is streamed, being large. */
final class PseJson {
    private static final int HEAD_BYTES = 4096;
    private static final Pattern PRICE = Pattern.compile("(?i)rce_pln|price|\"cen[ay]|(pln|eur)(/|_per_)[mk]wh");
    private static final Pattern USE = Pattern.compile("(?i)consum|zuzy|pobor|pobran|<html");
    private static final int MOST_FIELDS = 200;

    private PseJson() {}

    static boolean isJson(MeterSource source) throws IOException {
        String head = head(source);
        return head.startsWith("{") || head.startsWith("[{") || head.equals("[]");
    }

    /** Whether it is JSON or XML, of any origin, that begins by naming prices and no meter's energy. */
    static boolean namesPrices(MeterSource source) throws IOException {
        String head = head(source);
        return (isJson(source) || head.startsWith("<"))
                && PRICE.matcher(head).find()
                && !USE.matcher(head).find();
    }

    /** Its visible ASCII, which is the same in every encoding. */
    private static String head(MeterSource source) throws IOException {
        return new String(source.head(HEAD_BYTES), StandardCharsets.ISO_8859_1).replaceAll("[^!-~]", "");
    }

    static PriceDays read(MeterSource source) throws IOException {
        PriceRows rows = new PriceRows(new PriceCells(Tables.SERIAL_ZERO, false));
        Map<String, String> fields = new LinkedHashMap<>();
        List<String> names = List.of();
        Optional<PriceColumns> columns = Optional.empty();
        int count = 0;
        try (InputStream bytes = source.bytes();
                JsonParser json = Json.MAPPER.createParser(bytes)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token.isScalarValue() && json.currentName() != null && fields.size() < MOST_FIELDS) {
                    fields.put(json.currentName(), token == JsonToken.VALUE_NULL ? "" : json.getText());
                } else if (token == JsonToken.END_OBJECT && fields.containsKey("rce_pln")) {
                    if (!names.equals(List.copyOf(fields.keySet()))) {
                        names = List.copyOf(fields.keySet());
                        columns = PriceColumns.of(names);
                    }
                    Row row = Row.of(++count, List.copyOf(fields.values()));
                    rows.add(columns.orElseThrow(() -> row.fault("prices.no-time")), row);
                }
                if (token.isStructStart() || token.isStructEnd()) {
                    fields.clear();
                }
            }
        } catch (JsonProcessingException | CharConversionException e) {
            throw InputException.damaged("prices.bad-json", count);
        }
        return rows.finish();
    }
}
