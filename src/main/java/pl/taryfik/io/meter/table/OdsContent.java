package pl.taryfik.io.meter.table;

import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;

/** A walk over the elements of an OpenDocument's content. A DTD is refused, and with it every entity. */
final class OdsContent implements Closeable {
    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static final int DEEPEST = 200;

    private final long size;
    private final BoundedInputStream bytes;
    private final XMLStreamReader xml;
    private int depth;

    OdsContent(Archive archive) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        ZipArchiveEntry content = archive.entry(OdsTables.CONTENT);
        this.size = content.getSize();
        this.bytes = BoundedInputStream.builder()
                .setInputStream(archive.open(content))
                .get();
        this.xml = factory.createXMLStreamReader(bytes);
    }

    private int advance() throws XMLStreamException {
        int event = xml.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (event == XMLStreamConstants.DTD) {
            throw InputException.unsupported("container.dtd");
        } else if (depth > DEEPEST) {
            throw new XMLStreamException("too deep");
        }
        return event;
    }

    boolean nextElement() throws XMLStreamException {
        return nextElementIn(0);
    }

    /** Moves to the next start of an element, unless the element at this depth ends first. */
    boolean nextElementIn(int outer) throws XMLStreamException {
        while (depth >= outer && xml.hasNext()) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    void skipElement() throws XMLStreamException {
        int own = depth;
        while (depth >= own) {
            advance();
        }
    }

    int depth() {
        return depth;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** Empty where the element has none. */
    String attribute(String name) {
        return requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    @Nullable
    String value(String name) {
        return xml.getAttributeValue(OFFICE, name);
    }

    boolean isError() {
        return IntStream.range(0, xml.getAttributeCount())
                .anyMatch(index -> xml.getAttributeLocalName(index).equals("value-type")
                        && xml.getAttributeValue(index).equals("error"));
    }

    /** A number of repeats, which is one unless stated. */
    long count(String name) throws XMLStreamException {
        String stated = attribute(name);
        long count = stated.isEmpty() ? 1 : Long.parseLong(stated);
        if (count < 1) {
            throw new XMLStreamException(name);
        }
        return Math.min(Integer.MAX_VALUE, count);
    }

    /** The paragraphs of the current cell, without its comments and drawings. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int cell = depth;
        while (depth >= cell) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (depth == cell + 1 && !is("p")) {
                    skipElement();
                } else if (is("p") || is("s") || is("line-break")) {
                    text.append(' ');
                } else if (is("tab")) {
                    text.append('\t');
                }
            } else if (depth > cell && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
                text.append(xml.getText());
            }
            if (text.length() > Limits.CELL_CHARS) {
                throw Limits.tooManyValues();
            }
        }
        return text.toString();
    }

    double progress() {
        return Math.min(1, (double) bytes.getCount() / (double) size);
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
