package pl.taryfik.io.meter.cell;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Spelling;

/** What a column's name, a row's label or a title says that its numbers are. */
public final class ColumnNames {
    private static final Pattern PER_ENERGY = Pattern.compile(
            "(?iu)(?<!\\p{L})(z.{1,2}|pln|euro?|€|usd|\\$|gr|ct|czk)(\\h*/\\h*|[\\h_]((per|za|na)[\\h_])?)[mk]wh");
    private static final Pattern PRICE = Pattern.compile(
            "price|preis|\\b(cena|ceny|cen|rcem?|fixing|kurs|spot|day ?ahead|tge\\w*|rdn|cro|ceb|nord ?pool|stawka)\\b");
    private static final Pattern VOLUME = Pattern.compile("volum|wolumen|obrot");
    private static final Pattern MONEY =
            Pattern.compile("(?iu)koszt|cost|kwota|op[lł]ata|€|(?<!\\p{L})(z[lł]|pln|eur)(?!\\p{L})");
    private static final Pattern INWARD = Pattern.compile(
            "(?iu)pob.{0,2}r|import|(?<!\\p{L})A\\h?\\+|purchas|bought|zakup|kupion|z[\\h_]sieci|from[\\h_]grid|\\b1\\.8\\.\\d");
    private static final Pattern USE = Pattern.compile("(?iu)zu.{1,2}y[ct]|consum|usage");
    private static final Pattern OUTWARD = Pattern.compile(
            "(?iu)odda|wprowadz|e(ks|x)port|(?<!\\p{L})A\\h?-(?!\\p{L})|feed|(?<!\\p{L})fed|sold|sprzeda|inject|return"
                    + "|do[\\h_]sieci|to[\\h_]grid|\\b2\\.8\\.\\d");
    private static final Pattern REACTIVE =
            Pattern.compile("(?iu)biern|reactive|kvar|varh|indu[kc]|pojemno|capacitive");
    private static final Pattern NOT_THE_GRID =
            Pattern.compile("(?iu)batter|bateri|magazyn|akumul|produ[kc]|genera[tc]");
    private static final Pattern ENERGY = Pattern.compile(
            "energ|\\bmoc|power|bilans|balance|produ[kc]|genera[tc]|yield|uzysk|solar|\\bpv|\\bload|obciaz|[kmv]wh|\\bmw\\b"
                    + "|\\b(grid|siec|in|out|ec[bpo]+|[aepqr])$");

    private ColumnNames() {}

    public static boolean isPrice(String name) {
        return PER_ENERGY.matcher(name).find()
                || (PRICE.matcher(Spelling.fold(name)).find() && !isVolume(name) && !isMeasuredUse(name));
    }

    private static boolean isMeasuredUse(String name) {
        return ValueUnit.statedIn(name).isPresent()
                && !Spelling.fold(name).matches(".*(price|cena).*")
                && (INWARD.matcher(name).find() || USE.matcher(name).find());
    }

    /** The energy traded on an exchange, which stands beside its prices. */
    public static boolean isVolume(String name) {
        return VOLUME.matcher(Spelling.fold(name)).find()
                && !INWARD.matcher(name).find()
                && !USE.matcher(name).find()
                && !name.toLowerCase(Locale.ROOT).contains("kwh");
    }

    public static boolean isMoney(String name) {
        return isPrice(name) || MONEY.matcher(name).find();
    }

    /** Energy or power of any kind. */
    public static boolean isEnergy(String name) {
        return !isMoney(name)
                && !Names.mentions(Spelling.joined(name), "status", "kompletno", "punkt")
                && (ValueUnit.statedIn(name).isPresent()
                        || ENERGY.matcher(Spelling.fold(name)).find()
                        || Stream.of(INWARD, USE, OUTWARD, REACTIVE)
                                .anyMatch(words -> words.matcher(name).find()));
    }

    /** The series that the name stands for beyond doubt, in Polish or English. */
    public static Optional<Channel> series(String name) {
        String folded = Spelling.joined(name);
        boolean inward = INWARD.matcher(name).find();
        boolean outward = OUTWARD.matcher(name).find();
        if (!isEnergy(name) || NOT_THE_GRID.matcher(name).find()) {
            return Optional.empty();
        } else if (REACTIVE.matcher(name).find()) {
            boolean inductive = Names.mentions(folded, "induk", "induc");
            return outward || inductive == Names.mentions(folded, "pojemno", "capacitive")
                    ? Optional.empty()
                    : Optional.of(inductive ? Channel.INDUCTIVE : Channel.CAPACITIVE);
        } else if (outward) {
            return inward ? Optional.empty() : Optional.of(isBalanced(name) ? Channel.BALANCED_EXPORT : Channel.EXPORT);
        }
        return inward || USE.matcher(name).find()
                ? Optional.of(isBalanced(name) ? Channel.BALANCED_IMPORT : Channel.IMPORT)
                : Optional.empty();
    }

    public static boolean isBalanced(String name) {
        String folded = Spelling.joined(name);
        return Names.mentions(folded, "bilans", "netto", "balanced") && !folded.contains("przed");
    }
}
