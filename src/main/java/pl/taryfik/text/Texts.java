package pl.taryfik.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Fraction;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.tariff.Months;
import pl.taryfik.calc.tariff.Zone;

/**
 * Words and figures in one language. In a message, <code>{0}</code> stands for an argument, and
 * <code>{0|one|few|many}</code> for the form of a noun that goes with it; English gives two forms.
 */
public final class Texts {
    private static final char NO_BREAK = '\u00a0';
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)(?:\\|([^}]*))?}(\\.?)");
    private static final Pattern ABBREVIATED = Pattern.compile("\\p{L}\\.$");
    private static final Pattern WORD_START = Pattern.compile("(?<=[a-z])(?=[A-Z])|\\$");
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.ROOT);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
    private static final Texts POLISH = new Texts(Language.PL);
    private static final Texts ENGLISH = new Texts(Language.EN);

    private final Language language;
    private final Messages messages;

    private Texts(Language language) {
        this.language = language;
        this.messages = new Messages(language);
    }

    public static Texts in(Language language) {
        return language == Language.PL ? POLISH : ENGLISH;
    }

    /** A wording in both languages, for storing. */
    public static Localized both(Function<Texts, String> wording) {
        return new Localized(wording.apply(POLISH), wording.apply(ENGLISH));
    }

    public Language language() {
        return language;
    }

    public String get(String key, Object... arguments) {
        return of(Message.of(key, arguments));
    }

    /** A message without arguments that only some keys have. */
    public Optional<String> find(String key) {
        return messages.find(key);
    }

    /** Puts any argument of a message into words. */
    public String of(Object value) {
        if (value instanceof Message message) {
            return fill(message);
        } else if (value instanceof Wording wording) {
            return wording.in(this);
        } else if (value instanceof Notice notice) {
            return fill(notice.message());
        } else if (value instanceof Localized text) {
            return language == Language.PL ? text.pl() : text.en();
        } else if (value instanceof Zone zone) {
            return of(zone.name());
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(this::of).collect(Collectors.joining(", "));
        } else if (value instanceof Identified constant) {
            return get(nameKey(constant));
        } else if (value instanceof Money money) {
            return number(money.amount()) + NO_BREAK + "zł";
        } else if (value instanceof Fraction fraction) {
            return number(Decimals.trimmed(fraction.rounded(6), 4));
        } else if (value instanceof BigDecimal number) {
            return number(number);
        } else if (value instanceof Integer || value instanceof Long) {
            return number(BigDecimal.valueOf(((Number) value).longValue()));
        }
        return ofTime(value);
    }

    private String ofTime(Object value) {
        if (value instanceof LocalDate date) {
            return DATE.format(date);
        } else if (value instanceof LocalTime time) {
            return TIME.format(time);
        } else if (value instanceof LocalDateTime || value instanceof ZonedDateTime) {
            return DATE.format((Temporal) value) + " " + TIME.format((Temporal) value);
        } else if (value instanceof DateRange range) {
            return range.days() == 1 ? of(range.from()) : of(range.from()) + "–" + of(range.to());
        } else if (value instanceof HourRange hours) {
            return hours.from() + "–" + hours.to();
        } else if (value instanceof YearMonth month) {
            return of(month.getMonth()) + " " + month.getYear();
        } else if (value instanceof Month month) {
            return get("name.month." + month.getValue());
        } else if (value instanceof DayOfWeek day) {
            return get("name.weekday." + day.getValue());
        } else if (value instanceof Months months) {
            return monthRuns(months.numbers());
        }
        return value.toString();
    }

    /** With its own decimals. Thousands are set off by a space in both languages, so no figure reads two ways. */
    public String number(BigDecimal value) {
        StringBuilder digits = new StringBuilder(value.abs().toPlainString());
        int point = digits.indexOf(".");
        if (point >= 0 && language == Language.PL) {
            digits.setCharAt(point, ',');
        }
        for (int at = (point < 0 ? digits.length() : point) - 3; at > 0; at -= 3) {
            digits.insert(at, NO_BREAK);
        }
        return (value.signum() < 0 ? "−" : "") + digits;
    }

    public String number(BigDecimal value, int decimals) {
        return number(value.setScale(decimals, RoundingMode.HALF_UP));
    }

    public String signed(Money money) {
        return (money.signum() > 0 ? "+" : "") + of(money);
    }

    /** The value as it begins a sentence or a label. */
    public String capitalized(Object value) {
        String text = of(value);
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(language.locale()) + text.substring(1);
    }

    /** A month or a weekday as a calendar heads it. */
    public String abbreviated(Object value) {
        return value instanceof DayOfWeek day
                ? get("name.short-weekday." + day.getValue())
                : of(value).substring(0, 3);
    }

    /** {@code Charge.Category.FIXED} is named by {@code name.charge-category.fixed}. */
    static String nameKey(Identified constant) {
        Class<?> type = ((Enum<?>) constant).getDeclaringClass();
        String simple = type.getName().substring(type.getPackageName().length() + 1);
        return "name." + WORD_START.matcher(simple).replaceAll("-").toLowerCase(Locale.ROOT) + "." + constant.id();
    }

    private String fill(Message message) {
        String pattern = messages.find(message.key())
                .orElseThrow(() -> new MissingResourceException(message.key(), "", message.key()));
        String text = PLACEHOLDER.matcher(pattern).replaceAll(match -> {
            Object argument = message.arguments().get(Integer.parseInt(match.group(1)));
            String words = match.group(2) == null
                    ? of(argument)
                    : nounForm(argument, match.group(2).split("\\|", -1));
            // An abbreviation's full stop also ends the sentence.
            boolean stop =
                    !match.group(3).isEmpty() && !ABBREVIATED.matcher(words).find();
            return Matcher.quoteReplacement(stop ? words + "." : words);
        });
        // A figure without a unit needs no space after it.
        return text.endsWith("\u00a0") ? text.substring(0, text.length() - 1) : text;
    }

    private String nounForm(Object count, String[] forms) {
        long number = ((Number) count).longValue();
        if (number == 1) {
            return forms[0];
        }
        boolean few = number % 10 >= 2 && number % 10 <= 4 && number % 100 / 10 != 1;
        return forms[few ? 1 : forms.length - 1];
    }

    private String monthRuns(List<Integer> months) {
        List<String> runs = new ArrayList<>();
        for (int first = 0; first < months.size(); ) {
            int last = first;
            while (last + 1 < months.size() && months.get(last + 1) == months.get(last) % 12 + 1) {
                last++;
            }
            runs.add(of(Month.of(months.get(first))) + (last > first ? "–" + of(Month.of(months.get(last))) : ""));
            first = last + 1;
        }
        return String.join(", ", runs);
    }
}
