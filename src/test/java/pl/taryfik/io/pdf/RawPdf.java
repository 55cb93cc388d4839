package pl.taryfik.io.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;

/** Writes a PDF object by object, so that a test can put anything in it. The font /F is Helvetica, and /C Courier. */
public final class RawPdf {
    private static final String POLISH = "ąćęłńśźż";
    private static final String NAMES = "/aogonek/cacute/eogonek/lslash/nacute/sacute/zacute/zdotaccent";

    private final List<String> objects = new ArrayList<>(List.of("<</Type/Catalog/Pages 2 0 R>>", ""));
    private final List<String> pages = new ArrayList<>();
    private String fonts =
            "/F<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding<</BaseEncoding/WinAnsiEncoding/Differences[1"
                    + NAMES + "]>>>>" + "/C<</Type/Font/Subtype/Type1/BaseFont/Courier/Encoding/WinAnsiEncoding>>";
    private String forms = "";

    public static byte[] of(String... contents) {
        RawPdf pdf = new RawPdf();
        Stream.of(contents).forEach(content -> pdf.page(pdf.stream("", content), ""));
        return pdf.bytes();
    }

    /** The operators that draw a text in Helvetica. */
    public static String text(double x, double y, double size, String text) {
        return "BT /F " + size + " Tf " + x + " " + y + " Td " + string(text) + " Tj ET\n";
    }

    static List<String> rows(byte[] pdf) {
        return rows(pdf, "");
    }

    /** What is read from a PDF: a text for each row, with a bar between its cells. */
    static List<String> rows(byte[] pdf, String password) {
        return Pdf.pages(pdf, password, done -> {}).stream()
                .flatMap(page -> page.blocks().stream())
                .flatMap(block -> block.rows().stream())
                .map(row -> row.cells().stream().map(Cell::text).collect(Collectors.joining("|")))
                .toList();
    }

    static byte[] edited(byte[] pdf, String old, String other) {
        return new String(pdf, StandardCharsets.ISO_8859_1).replace(old, other).getBytes(StandardCharsets.ISO_8859_1);
    }

    static String string(String text) {
        return text.chars()
                .mapToObj(c -> "%02x".formatted(POLISH.indexOf(c) < 0 ? c : POLISH.indexOf(c) + 1))
                .collect(Collectors.joining("", "<", ">"));
    }

    static String deflated(String data) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(data.getBytes(StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.ISO_8859_1);
    }

    /** Returns the reference to the object. */
    public String add(String object) {
        objects.add(object);
        return objects.size() + " 0 R";
    }

    public String stream(String entries, String data) {
        return add("<<" + entries + "/Length " + data.length() + ">>\nstream\n" + data + "\nendstream");
    }

    public String flate(String entries, String data) {
        return stream(entries + "/Filter/FlateDecode", deflated(data));
    }

    public RawPdf font(String name, String entries) {
        fonts += "/" + name + "<</Type/Font" + entries + ">>";
        return this;
    }

    public RawPdf form(String name, String reference) {
        forms += "/" + name + " " + reference;
        return this;
    }

    public RawPdf page(String contents, String entries) {
        return kid(add("<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]" + entries + "/Contents " + contents + ">>"));
    }

    public RawPdf kid(String reference) {
        pages.add(reference);
        return this;
    }

    public byte[] bytes() {
        objects.set(
                1,
                "<</Type/Pages/Count " + pages.size() + "/Kids[" + String.join(" ", pages) + "]/Resources<</Font<<"
                        + fonts + ">>/XObject<<" + forms + ">>>>>>");
        StringBuilder file = new StringBuilder("%PDF-1.5\n");
        StringBuilder table = new StringBuilder("xref\n0 " + (objects.size() + 1) + "\n0000000000 65535 f \n");
        for (int index = 0; index < objects.size(); index++) {
            table.append("%010d 00000 n \n".formatted(file.length()));
            file.append(index + 1).append(" 0 obj\n").append(objects.get(index)).append("\nendobj\n");
        }
        String end =
                "trailer\n<</Size " + (objects.size() + 1) + "/Root 1 0 R>>\nstartxref\n" + file.length() + "\n%%EOF\n";
        return (file + table.toString() + end).getBytes(StandardCharsets.ISO_8859_1);
    }
}
