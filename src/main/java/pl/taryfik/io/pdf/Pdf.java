package pl.taryfik.io.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.io.text.Letters;

/**
 * Reads a PDF's text layer, within each {@link Limit}. Every fault is an {@link InputException} that quotes nothing of
 * the file or the password. Reading ends with a {@link CancellationException} once the thread is interrupted.
 */
public final class Pdf {
    /** A bulletin may set a covering letter as text before dozens of scanned pages. An invoice's adverts are fewer. */
    private static final double SCANNED_PART = 0.9;

    private Pdf() {}

    /** Whether a file that begins with these bytes is a PDF. */
    public static boolean isPdf(byte[] head) {
        return FileBounds.start(head) >= 0;
    }

    /**
     * All the pages, in order.
     *
     * @param password empty for none; it is tried only where one is needed, so that one serves a folder of mixed files
     * @param progress is told the part of the pages that is done, from 0 to 1
     */
    public static List<Page> pages(byte[] bytes, String password, DoubleConsumer progress) {
        try {
            return unlockAndRead(FileBounds.trimmed(bytes), password, progress);
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // PDFBox meets a malformed object with any exception at all.
            Limit.stopIfInterrupted();
            throw damaged();
        } catch (StackOverflowError | OutOfMemoryError e) {
            // The last resort, for the parts of PDFBox that no limit reaches. All that was built is garbage now.
            throw InputException.tooLarge("pages.too-complex");
        }
    }

    static InputException damaged() {
        return InputException.damaged("pages.damaged");
    }

    private static List<Page> unlockAndRead(byte[] file, String password, DoubleConsumer progress) throws IOException {
        Passwords.refuseOtherLocks(file);
        for (String spelling : Passwords.spellings(password)) {
            Budget budget = new Budget();
            PDDocument opened;
            try {
                opened = GuardedFile.load(file, spelling, budget);
            } catch (InvalidPasswordException e) {
                continue;
            } catch (IllegalArgumentException e) {
                if (spelling.isEmpty()) {
                    throw e;
                }
                // AES-256 forbids some characters in a password.
                continue;
            }
            try (PDDocument document = opened) {
                return read(PageTree.pages(document, file), budget, progress);
            }
        }
        throw InputException.locked(password.isEmpty() ? "pages.locked" : "pages.wrong-password");
    }

    private static List<Page> read(List<PDPage> drawings, Budget budget, DoubleConsumer progress) throws IOException {
        Fonts fonts = new Fonts(budget);
        List<Page> pages = new ArrayList<>();
        for (PDPage drawing : drawings) {
            pages.add(PageReader.read(drawing, fonts, budget).page(pages.size() + 1));
            progress.accept((double) pages.size() / drawings.size());
        }
        requireText(pages);
        return List.copyOf(pages);
    }

    private static void requireText(List<Page> pages) {
        int known = 0;
        int unknown = 0;
        int all = 0;
        for (Page page : pages) {
            for (Word word : page.words()) {
                for (int index = 0; index < word.text().length(); index++) {
                    char c = word.text().charAt(index);
                    known += Character.isLetterOrDigit(c) ? 1 : 0;
                    unknown += c == Letters.UNKNOWN.charAt(0) ? 1 : 0;
                    all += " ._-=*|".indexOf(c) < 0 ? 1 : 0;
                }
            }
        }
        if (unknown * 4 > known || known * 4 < all) {
            throw InputException.unsupported("pages.no-letters");
        } else if (known == 0
                || (known < Page.STAMP_LETTERS && pages.stream().anyMatch(Page::pictured))
                || pages.stream().filter(Page::isScan).count() > pages.size() * SCANNED_PART) {
            throw InputException.unsupported("pages.scan");
        }
    }
}
