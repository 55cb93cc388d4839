package pl.taryfik.io.invoice.ksef;

import java.io.StringReader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.io.invoice.reading.InvoiceReader;
import pl.taryfik.text.WrittenNumbers;

/** An XML element by its local name, read within limits and with no DTD. */
record Element(String name, String text, List<Element> children) {
    private static final int MAX_ATTRIBUTES = 100;
    private static final Element MISSING = new Element("", "", List.of());
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,16}(\\.\\d{1,10})?");

    private record Open(String name, StringBuilder text, List<Element> children) {}

    static Element parse(byte[] xml) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Prefixes are cut off here, since the parser's time grows with the square of the namespaces declared.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/elementAttributeLimit", MAX_ATTRIBUTES);
        String text = XmlText.decode(xml);
        if (text.contains("<!DOCTYPE")) {
            throw InputException.unsupported("reading.doctype");
        }
        try {
            return root(factory.createXMLStreamReader(new StringReader(text)));
        } catch (XMLStreamException e) {
            // The parser's own words may quote the file.
            throw InputException.damaged(
                    "reading.not-xml",
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()));
        }
    }

    private static Element root(XMLStreamReader reader) throws XMLStreamException {
        Deque<Open> open = new ArrayDeque<>(List.of(new Open("", new StringBuilder(), new ArrayList<>())));
        int elements = 0;
        long characters = 0;
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                checkLimits(open.size(), ++elements);
                String name = reader.getLocalName();
                open.push(new Open(name.substring(name.indexOf(':') + 1), new StringBuilder(), new ArrayList<>()));
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                Open closed = open.pop();
                String text = Spelling.tidy(closed.text().toString());
                characters += text.length();
                InvoiceReader.checkSize(0, characters);
                open.getFirst().children().add(new Element(closed.name(), text, List.copyOf(closed.children())));
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                open.getFirst().text().append(reader.getText());
            }
        }
        return open.getFirst().children().get(0);
    }

    private static void checkLimits(int depth, int elements) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        if (depth > Ksef.MAX_DEPTH) {
            throw InputException.tooLarge("reading.too-deep", Ksef.MAX_DEPTH);
        }
        if (elements > Ksef.MAX_ELEMENTS) {
            throw InputException.tooLarge("reading.too-many-elements", Ksef.MAX_ELEMENTS);
        }
    }

    List<Element> all(String child) {
        return children.stream().filter(each -> each.name.equals(child)).toList();
    }

    /** The first element down this path, or an empty one. */
    Element at(String... path) {
        Element found = this;
        for (String step : path) {
            found = found.children.stream()
                    .filter(each -> each.name.equals(step))
                    .findFirst()
                    .orElse(MISSING);
        }
        return found;
    }

    String text(String... path) {
        return at(path).text;
    }

    /** A field that the schema makes a number; null where it is absent. */
    @Nullable
    BigDecimal number(String field) {
        String value = text(field);
        BigDecimal number = decimal(value);
        if (number == null && !value.isEmpty()) {
            throw InputException.of("reading.not-a-number", field);
        }
        return number;
    }

    /** Free-form cells may have a comma, thousands apart, or a sign of percent. */
    static @Nullable BigDecimal decimal(String text) {
        String plain = WrittenNumbers.plain(text.replace("%", ""), text.contains(",") ? ',' : '.');
        return NUMBER.matcher(plain).matches() ? new BigDecimal(plain) : null;
    }

    @Nullable
    LocalDate date(String field) {
        try {
            return text(field).isEmpty() ? null : LocalDate.parse(text(field), DateTimeFormatter.ISO_DATE);
        } catch (DateTimeParseException e) {
            throw InputException.of("reading.not-a-date", field);
        }
    }
}
