package pl.taryfik.io.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mends Polish that was written in windows-1250 or ISO 8859-2 and read as Western European, such as "Op³ata". The same
 * characters are also footnote marks and foreign letters, so a text is mended only if it {@link #shows} the fault.
 */
public final class WrongCodePage {
    /** Codes of windows-1250 as windows-1252 shows them, then as Latin-1 does, then the codes of ISO 8859-2. */
    private static final String WRONG = "¹æê³ñœŸ¿¥ÆÊ£ÑŒ¯" + "\u009C\u009F\u008C\u008F" + "±¶¼¡¦¬";

    private static final String RIGHT = "ąćęłńśźżĄĆĘŁŃŚŻ" + "śźŚŹ" + "ąśźĄŚŹ";

    /** Runs of characters that Polish gives in that way, and that a sound text does not have. */
    private static final Pattern SIGN = Pattern.compile(
            "(?!m³)[a-zA-Zó][³¹¿][a-zó]|\\bz³|[œ\u009C¶](?:æ|ci)|[A-ZÓ][£¥¯][A-ZÓ]|ŒÆ|[a-z]ê(?:c[iz]|d)|iê\\b");

    private static final Pattern WORD = Pattern.compile("[\\p{L}" + WRONG + "]++");
    private static final Pattern SOUND_WORD = Pattern.compile(".*[ąćęłńśżĄĆĘŁŃŚŻ].*|\\P{L}++|(?:[cdk]?m|kWh|MWh)[³¹]");

    private WrongCodePage() {}

    public static boolean shows(CharSequence text) {
        return SIGN.matcher(text).find();
    }

    /** Leaves alone a word that has a right Polish letter, a mark that touches no letter, and a unit such as m³. */
    public static String mended(String text) {
        return WORD.matcher(text).replaceAll(word -> Matcher.quoteReplacement(mendedWord(word.group())));
    }

    private static String mendedWord(String word) {
        if (SOUND_WORD.matcher(word).matches()) {
            return word;
        }
        char[] letters = word.toCharArray();
        for (int index = 0; index < letters.length; index++) {
            int wrong = WRONG.indexOf(letters[index]);
            if (wrong >= 0) {
                letters[index] = RIGHT.charAt(wrong);
            }
        }
        return new String(letters);
    }
}
