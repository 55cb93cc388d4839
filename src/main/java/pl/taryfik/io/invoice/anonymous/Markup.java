package pl.taryfik.io.invoice.anonymous;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.io.invoice.reading.InvoiceReader;

/**
 * Masks a KSeF invoice field by field. It uses no parser, so that a damaged file keeps its fault. Comments and
 * attributes are dropped, but for the schema's own.
 */
final class Markup {
    private static final Pattern TOKEN = Pattern.compile(
            "<!--.*?(?:-->|\\z)|<!\\[CDATA\\[(?<data>.*?)(?:]]>|\\z)|<(?<other>[?!])[^<>]*+>"
                    + "|<(?<end>/?)(?<name>(?:[\\w.-]++:)?(?<local>[\\w.-]++))(?<rest>(?:[\\s/][^<>]*+)?)>|[^<]++|<",
            Pattern.DOTALL);

    private static final Pattern ATTRIBUTE = Pattern.compile(
            "\\s(?:xmlns(?::\\w++)?=\"http://crd\\.gov\\.pl/[a-zA-Z/]++\\d{4}/\\d\\d/\\d\\d/[\\w/]{1,30}\""
                    + "|Typ=\"[a-z]{3,8}\"|kodSystemowy=\"FA ?\\(\\d\\)\"|wersjaSchemy=\"\\d-\\dE\")");

    private static final Pattern ENTITY =
            Pattern.compile("&(?:(lt|gt|amp|quot|apos)|#(\\d{1,5})|#x(\\p{XDigit}{1,4}));");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

    /** The fields that the schema gives to amounts, dates and codes. */
    private static final Pattern FIGURE_FIELD = Pattern.compile(
            "P_(1|6|6A|6_Od|6_Do|8BZ?|9[AB]Z?|10|11\\w*|12Z?|1[3-9]\\w*|22N|23|PMarzyN)|Kwota\\w*|Suma(Obciazen|Odliczen)"
                    + "|Do(Zaplaty|Rozliczenia)|Kurs\\w+|WartoscZamowienia|NrWiersza(Fa|Zam)?|StanPrzedZ?|TypKorekty|Termin"
                    + "|DataWystFaKorygowanej|Kod(Waluty|Formularza|Kraju)|WariantFormularza|RodzajFaktury|FormaPlatnosci"
                    + "|JST|GV|BrakID|Rola|NrKSeFZ?N");

    private static final Pattern FIGURE = Pattern.compile(
            "[-+]?\\d[\\d ]{0,8}([.,]\\d{1,10})?%?|\\d{4}-\\d\\d-\\d\\d([-+]\\d\\d:\\d\\d|Z)?|[A-Z]{2,3}(_[A-Z]{3})?|zw|oo|np( II?)?|0 [A-Z]{2,3}");

    /** The fields of free text that say something of the bill. */
    private static final Set<String> TEXT_FIELDS = Set.of(
            "P_7",
            "P_7Z",
            "P_8A",
            "P_8AZ",
            "Klucz",
            "ZKlucz",
            "TKlucz",
            "ZNaglowek",
            "Akapit",
            "Opis",
            "Powod",
            "PrzyczynaKorekty",
            "OkresFaKorygowanej",
            "Indeks");

    /** Those that go on the line of the field before, since they explain each other. */
    private static final Set<String> CELL_FIELDS = Set.of("Wartosc", "ZWartosc", "TWartosc", "WKom", "SKom", "NKom");

    private static final Set<String> LINE_STARTS = Set.of("Wiersz", "Suma", "TNaglowek");

    private final Masking masking;
    private final List<String> output = new ArrayList<>();
    private final Deque<String> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    /** For each line of free text, where its cells are in the output. */
    private final List<List<Integer>> lines = new ArrayList<>(List.of(new ArrayList<>()));

    private Markup(Masking masking) {
        this.masking = masking;
    }

    static String masked(String xml, Masking masking) {
        Markup markup = new Markup(masking);
        Matcher token = TOKEN.matcher(xml);
        while (token.find()) {
            markup.take(token);
        }
        markup.endText();
        markup.maskLines();
        return String.join("", markup.output).strip() + "\n";
    }

    private void take(Matcher token) {
        if (token.group("name") != null) {
            endText();
            tag(token);
        } else if (token.group("data") != null) {
            text.append(token.group("data"));
        } else if (token.group().startsWith("<!DOCTYPE")) {
            output.add("<!DOCTYPE Faktura>");
        } else if (token.group("other") == null && !token.group().startsWith("<!--")) {
            text.append(ENTITY.matcher(token.group()).replaceAll(Markup::character));
        }
    }

    private static String character(MatchResult entity) {
        if (entity.group(1) != null) {
            return ENTITIES.getOrDefault(entity.group(1), "");
        }
        int code = entity.group(2) == null ? Integer.parseInt(entity.group(3), 16) : Integer.parseInt(entity.group(2));
        return Matcher.quoteReplacement(Character.toString(code));
    }

    private void tag(Matcher token) {
        boolean empty = token.group("rest").endsWith("/");
        String attributes = ATTRIBUTE
                .matcher(token.group("rest"))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining());
        // A file on one line is too hard to look over.
        boolean starts = token.group("end").isEmpty();
        boolean wraps = starts && (open.size() <= 2 || LINE_STARTS.contains(token.group("local")));
        if (wraps && !output.isEmpty() && !output.get(output.size() - 1).contains("\n")) {
            output.add("\n");
        }
        output.add("<" + token.group("end") + token.group("name") + attributes + (empty ? "/>" : ">"));
        if (!starts) {
            open.poll();
        } else if (!empty) {
            open.push(token.group("local"));
        }
        if (starts && LINE_STARTS.contains(token.group("local"))) {
            lines.add(new ArrayList<>());
        }
    }

    private void endText() {
        String value = Spelling.tidy(text.toString());
        String field = open.isEmpty() ? "" : open.getFirst();
        if (value.isEmpty()) {
            output.add(text.toString().replace("\r", ""));
        } else if (FIGURE_FIELD.matcher(field).matches()
                && FIGURE.matcher(value).matches()) {
            output.add(value);
        } else if (TEXT_FIELDS.contains(field)
                || CELL_FIELDS.contains(field)
                || (field.equals("Nazwa") && isSellers())) {
            if (!CELL_FIELDS.contains(field)) {
                lines.add(new ArrayList<>());
            }
            lines.get(lines.size() - 1).add(output.size());
            output.add(value);
        } else {
            output.add(escaped(masking.whole(value)));
        }
        text.setLength(0);
    }

    private boolean isSellers() {
        return open.size() == 4 && open.contains("Podmiot1");
    }

    private void maskLines() {
        InvoiceReader.checkSize(lines.size() / 2, 0);
        List<String> masked = masking.lines(lines.stream()
                .map(cells -> cells.stream().map(output::get).collect(Collectors.joining("\t")))
                .toList());
        for (int line = 0; line < lines.size(); line++) {
            String[] cells = masked.get(line).split("\t", -1);
            for (int cell = 0; cell < lines.get(line).size(); cell++) {
                output.set(lines.get(line).get(cell), escaped(cells[cell]));
            }
        }
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
