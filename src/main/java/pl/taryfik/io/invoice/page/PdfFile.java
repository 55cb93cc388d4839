package pl.taryfik.io.invoice.page;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfparser.COSParser;
import org.apache.pdfbox.pdfparser.XrefTrailerResolver;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;

/**
 * A PDF's objects and pages, parsed within the limits. It stands in for PDFBox's {@code PDDocument}, which loads AWT's
 * native libraries and passes over a lost page.
 */
final class PdfFile extends COSParser {
    /** A page's drawing, and the fonts and forms that it may name. */
    record Page(COSDictionary dictionary, COSDictionary resources) {
        byte[] content() {
            ByteArrayOutputStream joined = new ByteArrayOutputStream();
            List<@Nullable COSBase> parts = oneOrMany(dictionary.getDictionaryObject(COSName.CONTENTS));
            if (dictionary.getDictionaryObject(COSName.CONTENTS) == null && hasLostContent()) {
                throw PdfText.damaged();
            }
            for (COSBase part : parts) {
                if (!(part instanceof PdfStream stream)) {
                    throw PdfText.damaged();
                }
                joined.writeBytes(stream.bytes());
                joined.write('\n');
                Limit.STREAM_BYTES.check(joined.size());
            }
            return joined.toByteArray();
        }

        /** A blank page refers to no drawing, under that name or a garbled one. */
        private boolean hasLostContent() {
            return dictionary.getItem(COSName.CONTENTS) instanceof COSObject
                    || dictionary.keySet().stream()
                            .filter(key -> !Set.of("Thumb", "Metadata").contains(key.getName()))
                            .anyMatch(key -> dictionary.getDictionaryObject(key) instanceof COSStream);
        }
    }

    /** An entry of the cross-reference table is held in several maps. */
    private static final int OBJECTS_PER_ENTRY = 2;

    private final Budget budget;
    private final boolean passwordGiven;
    private final List<Page> pages = new ArrayList<>();
    private final Set<COSDictionary> visited = Collections.newSetFromMap(new IdentityHashMap<>());

    PdfFile(byte[] bytes, String password, Budget budget) throws IOException {
        super(budget.source(bytes), password, null, null);
        this.budget = budget;
        passwordGiven = !password.isEmpty();
        document = new COSDocument(this) {
            @Override
            public COSStream createCOSStream(COSDictionary dictionary, long start, long length) throws IOException {
                return new PdfStream(dictionary, createRandomAccessReadView(start, length), budget);
            }
        };
        xrefTrailerResolver = new XrefTrailerResolver() {
            @Override
            public void setXRef(COSObjectKey key, long offset) {
                budget.spend(Limit.OBJECTS, OBJECTS_PER_ENTRY);
                super.setXRef(key, offset);
            }
        };
    }

    /** The members of an array, or else the one value, if any. */
    static List<@Nullable COSBase> oneOrMany(@Nullable COSBase value) {
        List<@Nullable COSBase> members = new ArrayList<>();
        if (value instanceof COSArray array) {
            for (int index = 0; index < array.size(); index++) {
                members.add(array.getObject(index));
            }
        } else if (value != null) {
            members.add(value);
        }
        return members;
    }

    List<Page> pages() throws IOException {
        COSDictionary root = retrieveTrailer().getCOSDictionary(COSName.ROOT);
        collect(root == null ? null : root.getCOSDictionary(COSName.PAGES), new COSDictionary(), 0);
        return pages;
    }

    private void collect(@Nullable COSBase member, COSDictionary inherited, int depth) {
        Limit.NESTING.check(depth);
        if (!(member instanceof COSDictionary node) || !visited.add(node)) {
            throw PdfText.damaged();
        }
        COSDictionary resources = requireNonNullElse(node.getCOSDictionary(COSName.RESOURCES), inherited);
        if (node.containsKey(COSName.KIDS)) {
            int expected = pages.size() + node.getInt(COSName.COUNT, 0);
            Limit.PAGES.check(expected);
            oneOrMany(node.getDictionaryObject(COSName.KIDS)).forEach(kid -> collect(kid, resources, depth + 1));
            if (pages.size() < expected) {
                throw PdfText.damaged();
            }
        } else if (COSName.PAGE.equals(node.getCOSName(COSName.TYPE)) || node.containsKey(COSName.CONTENTS)) {
            pages.add(new Page(node, resources));
            Limit.PAGES.check(pages.size());
        } else {
            throw PdfText.damaged();
        }
    }

    @Override
    protected void prepareDecryption() throws IOException {
        COSDictionary lock = document.getEncryptionDictionary();
        if (lock != null && !"Standard".equals(lock.getNameAsString(COSName.FILTER))) {
            throw InputException.of("pages.certificate");
        }
        try {
            super.prepareDecryption();
        } catch (InvalidPasswordException | IllegalArgumentException e) {
            // The latter is for a character that no password may hold.
            throw InputException.of(passwordGiven ? PdfText.WRONG_PASSWORD : PdfText.LOCKED);
        }
    }

    @Override
    public @Nullable COSBase dereferenceCOSObject(COSObject reference) {
        try {
            return super.dereferenceCOSObject(reference);
        } catch (IOException e) {
            // PDFBox would take the object for an absent one.
            throw PdfText.damaged();
        }
    }

    @Override
    protected @Nullable COSBase parseDirObject() throws IOException {
        budget.spend(Limit.OBJECTS, 1);
        budget.spend(Limit.NESTING, 1);
        try {
            return super.parseDirObject();
        } finally {
            budget.spend(Limit.NESTING, -1);
        }
    }
}
