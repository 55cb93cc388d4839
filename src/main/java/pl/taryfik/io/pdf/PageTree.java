package pl.taryfik.io.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.jspecify.annotations.Nullable;

/** Lists a document's pages. A lost page is refused, where PDFBox's own list passes over it. */
final class PageTree {
    private static final Pattern COUNT = Pattern.compile("endobj|/Count\\s++(\\d{1,9}+)\\s*+[/>]");
    private static final Set<String> OTHER_STREAMS = Set.of("Thumb", "Metadata");

    private final List<PDPage> pages = new ArrayList<>();
    private final Set<COSDictionary> visited = Collections.newSetFromMap(new IdentityHashMap<>());

    private PageTree() {}

    static List<PDPage> pages(PDDocument document, byte[] file) {
        COSDictionary catalogue = document.getDocumentCatalog().getCOSObject();
        PageTree tree = new PageTree();
        tree.collect(catalogue.getCOSDictionary(COSName.PAGES), 0);
        Long offset = catalogue.getItem(COSName.PAGES) instanceof COSObject root
                ? document.getDocument().getXrefTable().get(root.getKey())
                : null;
        if (tree.pages.isEmpty() || (offset != null && tree.pages.size() < countWritten(file, offset))) {
            throw Pdf.damaged();
        }
        return tree.pages;
    }

    /** When PDFBox rebuilds a broken file it drops the lost pages and lowers the count, so the file itself is asked. */
    private static int countWritten(byte[] file, long offset) {
        Matcher count = COUNT.matcher(new String(file, ISO_8859_1));
        return offset > 0 && offset < file.length && count.find((int) offset) && count.group(1) != null
                ? Integer.parseInt(count.group(1))
                : 0;
    }

    private void collect(@Nullable COSBase member, int depth) {
        Limit.NESTING.check(depth);
        if (!(member instanceof COSDictionary node) || !visited.add(node) || isLost(node, COSName.RESOURCES)) {
            throw Pdf.damaged();
        }
        if (node.containsKey(COSName.KIDS)) {
            long expected = (long) pages.size() + node.getInt(COSName.COUNT, 0);
            Limit.PAGES.check(expected);
            Streams.oneOrMany(node.getDictionaryObject(COSName.KIDS)).forEach(kid -> collect(kid, depth + 1));
            if (pages.size() < expected) {
                throw Pdf.damaged();
            }
        } else if (node.getDictionaryObject(COSName.CONTENTS) != null || isBlankPage(node)) {
            pages.add(new PDPage(node));
            Limit.PAGES.check(pages.size());
        } else {
            throw Pdf.damaged();
        }
    }

    /** Whether an entry refers to an object that is missing, or so garbled that PDFBox takes it for null. */
    static boolean isLost(COSDictionary dictionary, COSName key) {
        return dictionary.getItem(key) instanceof COSObject && dictionary.getDictionaryObject(key) == null;
    }

    /** A blank page refers to no drawing, under that name or a garbled one. */
    private static boolean isBlankPage(COSDictionary node) {
        return COSName.PAGE.equals(node.getCOSName(COSName.TYPE))
                && !isLost(node, COSName.CONTENTS)
                && node.keySet().stream()
                        .filter(key -> !OTHER_STREAMS.contains(key.getName()))
                        .noneMatch(key -> node.getDictionaryObject(key) instanceof COSStream);
    }
}
