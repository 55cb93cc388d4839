package pl.taryfik.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;

/** Writes to a console with an old code page, putting a readable stand-in for each character that the page lacks. */
final class StandIns extends Writer {
    private final Writer out;
    private final CharsetEncoder page;

    private StandIns(Writer out, Charset charset) {
        this.out = out;
        this.page = charset.newEncoder();
    }

    static Writer over(OutputStream stream, Charset charset) {
        Writer out = new OutputStreamWriter(stream, charset);
        return charset.equals(StandardCharsets.UTF_8) ? out : new StandIns(out, charset);
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        for (int index = offset; index < offset + length; index++) {
            if (page.canEncode(text[index]) || Character.isSurrogate(text[index])) {
                out.write(text[index]);
            } else {
                out.write(standIn(text[index]));
            }
        }
    }

    private static String standIn(char lacking) {
        return switch (lacking) {
            case '–', '—', '−', '‐', '‑' -> "-";
            case '„', '“', '”', '«', '»' -> "\"";
            case '‚', '‘', '’' -> "'";
            case '×' -> "x";
            case '÷' -> "/";
            case '·', '•' -> "*";
            case '≈' -> "~";
            case '≤' -> "<=";
            case '≥' -> ">=";
            case '±' -> "+/-";
            case '›' -> ">";
            case '→' -> "->";
            case '←' -> "<-";
            case '↑' -> "^";
            case '↓' -> "v";
            case '²' -> "^2";
            case '√' -> "sqrt";
            case 'φ' -> "phi";
            case '§' -> "par.";
            case '°' -> "deg";
            case '€' -> "EUR";
            case 'ł' -> "l";
            case 'Ł' -> "L";
            // Letters lose their accents; subscripts, the ellipsis and special spaces become plain.
            default ->
                Normalizer.normalize(String.valueOf(lacking), Normalizer.Form.NFKD)
                        .replaceAll("\\p{M}", "");
        };
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
