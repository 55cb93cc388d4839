package pl.taryfik.io.meter.cell;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.taryfik.calc.core.Warsaw;

/** The clock of a table's times that carry no offset: Poland's, or one at a fixed number of minutes from UTC. */
public record FileClock(boolean fixed, int offset) {

    public static final FileClock LOCAL = new FileClock(false, 0);
    public static final FileClock WINTER = new FileClock(true, 60);
    public static final FileClock UTC = new FileClock(true, 0);

    private static final Pattern CIVIL =
            Pattern.compile("warsaw|warszaw|lokaln|local|urz.{1,2}dow|(?<![a-z])cest|letni");
    private static final Pattern STANDARD =
            Pattern.compile("czas\\w*[\\h_]zimow|winter[\\h_]?time|standard[\\h_]?time");
    private static final Pattern OFFSET =
            Pattern.compile("(?:utc|gmt)(?![a-z])(?:\\h?([-+−])\\h?(1[0-4]|0?\\d)(?::?00)?(?!\\d))?");
    private static final Pattern CET = Pattern.compile("(?<![a-z])cet(?![a-z])");

    /** What a column's name or a title says. Windows calls Poland's clock "(UTC+01:00) … Warsaw". */
    public static Optional<FileClock> statedIn(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        Matcher offset = OFFSET.matcher(lower);
        if (CIVIL.matcher(lower).find()) {
            return Optional.of(LOCAL);
        } else if (offset.find()) {
            int minutes = offset.group(1) == null ? 0 : Integer.parseInt(offset.group(2)) * 60;
            return Optional.of(new FileClock(true, "+".equals(offset.group(1)) ? minutes : -minutes));
        }
        return STANDARD.matcher(lower).find() ? Optional.of(WINTER) : Optional.empty();
    }

    /** CET is winter time by its definition, and the civil clock in most people's use. */
    public static boolean isVagueIn(String text) {
        return CET.matcher(text.toLowerCase(Locale.ROOT)).find();
    }

    @Override
    public String toString() {
        return !fixed ? Warsaw.ZONE.getId() : offset == 0 ? "UTC" : String.format(Locale.ROOT, "UTC%+d", offset / 60);
    }
}
