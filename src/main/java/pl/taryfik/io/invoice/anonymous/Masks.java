package pl.taryfik.io.invoice.anonymous;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.io.invoice.reading.line.Words;

/**
 * What stands for hidden data in one document. A word stays a word and a number a number, so that the reader finds the
 * same lines. Stand-ins go by the order of appearance: they keep different things apart, and tell nothing of them.
 */
final class Masks {
    /** Odd symbols count, since a PDF's font may give them for letters, as a cipher that is easy to undo. */
    static final String LETTER = "[a-zA-Z~`{}\\^[^\\x00-\\x7F\\p{Pd}\\p{Nd}„”“’·•×−€≤≥]]";

    private static final Pattern RUN = Pattern.compile("\\p{Nd}++|" + LETTER + "++");
    private static final Pattern DIGITS = Pattern.compile("\\p{Nd}++");
    private static final String POINT_PREFIX = "590";
    private static final int LETTERS = 26;

    private final Map<Integer, Map<String, Integer>> numbers = new HashMap<>();
    private final Map<String, Integer> points = new HashMap<>();
    private final Map<String, Integer> words = new HashMap<>();

    private static int ordinal(Map<String, Integer> seen, String text) {
        seen.putIfAbsent(text, seen.size());
        return seen.getOrDefault(text, 0);
    }

    static String word(String word) {
        return Character.isUpperCase(word.charAt(0)) ? "Xxx" : "xxx";
    }

    /** For an address that may be all that tells two delivery points apart. */
    String distinctWord(String word) {
        StringBuilder mask = new StringBuilder(word(word));
        for (int rest = ordinal(words, Spelling.joined(word)); rest > 0; rest /= LETTERS) {
            mask.append((char) ('a' + rest % LETTERS));
        }
        return mask.toString();
    }

    /** Nines, counting down. */
    String digits(String text) {
        return DIGITS.matcher(text).replaceAll(found -> {
            char[] mask = new char[found.group().length()];
            int rest = ordinal(numbers.computeIfAbsent(mask.length, length -> new HashMap<>()), found.group());
            for (int place = mask.length - 1; place >= 0; place--, rest /= 10) {
                mask[place] = (char) ('9' - rest % 10);
            }
            return new String(mask);
        });
    }

    /** Of an e-mail or web address, only a known firm's name in the domain stays: it may be all that names the seller. */
    String code(String code) {
        int domain = code.contains("@") ? code.lastIndexOf('@') : code.contains("www.") ? 0 : code.length();
        return RUN.matcher(code).replaceAll(found -> {
            String run = found.group();
            if (Character.isDigit(run.codePointAt(0))) {
                return digits(run);
            }
            return found.start() > domain && isFirm(run) ? Matcher.quoteReplacement(run) : word(run);
        });
    }

    private static boolean isFirm(String word) {
        return Stream.concat(Words.DATA.sellers().values().stream(), Words.DATA.operators().values().stream())
                .anyMatch(firm -> Words.matcher(firm, Spelling.fold(word)).matches());
    }

    /** With the spaces and dashes where they were. */
    String point(String number) {
        int ordinal = ordinal(points, Spelling.joined(number)) + 1;
        if (!Character.isDigit(number.charAt(0))) {
            return String.format(Locale.ROOT, "PL%016d", ordinal);
        }
        String digits = String.format(Locale.ROOT, "%s%015d", POINT_PREFIX, ordinal);
        StringBuilder mask = new StringBuilder(number);
        for (int place = 0, next = 0; place < mask.length(); place++) {
            if (Character.isDigit(mask.charAt(place))) {
                mask.setCharAt(place, digits.charAt(next++ % digits.length()));
            }
        }
        return mask.toString();
    }
}
