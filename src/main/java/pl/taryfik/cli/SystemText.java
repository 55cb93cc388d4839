package pl.taryfik.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;

/** Text on its way from and to the system. Java decodes it by the locale, and under {@code LANG=C} loses Polish letters. */
final class SystemText {
    private static final char LOST = '\ufffd';

    private SystemText() {}

    static boolean isGarbled(String text) {
        return text.indexOf(LOST) >= 0;
    }

    /** The arguments as they were typed; one that cannot be restored is refused. */
    static String[] arguments(String[] decoded) {
        String[] typed = decoded.clone();
        for (int index = 0; index < typed.length; index++) {
            if (isGarbled(typed[index])) {
                typed[index] = restored(typed[index], typed.length - index);
            }
        }
        return typed;
    }

    // Linux keeps the bytes that the process was started with.
    private static String restored(String garbled, int fromEnd) {
        try {
            String[] all = Files.readString(Path.of("/proc/self/cmdline"), StandardCharsets.ISO_8859_1)
                    .split("\0", -1);
            byte[] bytes = all[Math.max(0, all.length - 1 - fromEnd)].getBytes(StandardCharsets.ISO_8859_1);
            if (!new String(bytes, localeCharset()).equals(garbled)) {
                throw new IOException("not this argument");
            }
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (IOException e) {
            throw new InputException("", beyondLocale(garbled));
        }
    }

    static boolean fitsLocale(String text) {
        return localeCharset().newEncoder().canEncode(text);
    }

    static Message beyondLocale(String text) {
        String locale = Stream.of("LC_ALL", "LC_CTYPE", "LANG")
                .filter(name -> !Objects.toString(System.getenv(name), "").isEmpty())
                .map(name -> name + "=" + System.getenv(name))
                .findFirst()
                .orElse("LANG=");
        return Message.of(
                "cli.locale", text.replace(LOST, '?'), locale, localeCharset().name());
    }

    /** A path as it is really spelled: its URI keeps the bytes that its text has lost. */
    static String of(Path path) {
        if (!isGarbled(path.toString())) {
            return path.toString();
        }
        List<String> names = List.of(path.toUri().getPath().split("/", 0));
        return (path.isAbsolute() ? "/" : "")
                + String.join("/", names.subList(names.size() - path.getNameCount(), names.size()));
    }

    /** A console's own code page, and UTF-8 for a file or a pipe; {@code stream} is {@code stdout} or {@code stderr}. */
    @SuppressWarnings("SystemConsoleNull") // Only the console's encoding is asked for.
    static Charset charsetOf(String stream) {
        Console console = System.console();
        Charset charset = named(consoleProperty(stream), console == null ? StandardCharsets.UTF_8 : console.charset());
        return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
    }

    /**
     * The property that names the code page of a stream that goes to a console, even where the input does not come from
     * one. Java 17 sets the older one only then; Java 25 always sets the newer, to the system's encoding otherwise.
     */
    private static String consoleProperty(String stream) {
        String newer = stream + ".encoding";
        String encoding = System.getProperty(newer);
        return encoding == null || encoding.equals(System.getProperty("native.encoding")) ? "sun." + newer : newer;
    }

    private static Charset localeCharset() {
        return named("sun.jnu.encoding", StandardCharsets.UTF_8);
    }

    private static Charset named(String property, Charset otherwise) {
        try {
            return Charset.forName(System.getProperty(property, otherwise.name()));
        } catch (IllegalArgumentException e) {
            return otherwise;
        }
    }
}
