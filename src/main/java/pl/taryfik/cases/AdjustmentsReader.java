package pl.taryfik.cases;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.taryfik.calc.billing.Adjustments;
import pl.taryfik.calc.billing.Loss;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.text.Typed;

/** Reads a case's business inputs. */
final class AdjustmentsReader {
    private static final Pattern OUTAGE =
            Pattern.compile("(.+?)(?: (\\d{1,2}(?::\\d\\d)? ?[-–] ?\\d{1,2}(?::\\d\\d)?))?");

    private AdjustmentsReader() {}

    static Adjustments read(CaseSheet sheet, List<Zone> zones) {
        Values values = new Values(sheet);
        List<Loss> losses = new ArrayList<>();
        loss(
                        values,
                        Loss.Place.TRANSFORMER,
                        Field.TRANSFORMER_LOSS,
                        Field.TRANSFORMER_LOSS_KWH,
                        Field.TRANSFORMER_LOSS_PERCENT)
                .ifPresent(losses::add);
        loss(values, Loss.Place.LINE, Field.LINE_LOSS, Field.LINE_LOSS_KWH, Field.LINE_LOSS_PERCENT)
                .ifPresent(losses::add);
        return new Adjustments(
                new Adjustments.PowerCheck(
                        values.number(Field.MAX_POWER),
                        values.yesOrNo(Field.CHECK_POWER),
                        Values.at(Field.EXEMPT.id(), () -> outages(sheet.get(Field.EXEMPT)))),
                new Adjustments.ReactiveUse(
                        values.yesOrNo(Field.CHECK_REACTIVE),
                        values.someZones(Field.KVARH.key(""), zones),
                        values.someZones(Field.KVARH_CAPACITIVE.key(""), zones),
                        values.someZones(Field.KVARH_EXCESS.key(""), zones),
                        values.number(Field.TG_PHI0),
                        values.number(Field.MARKET_PRICE)),
                losses,
                values.number(Field.RESALE_KWH),
                values.number(Field.QUALITY_EXTRA_KWH),
                values.number(Field.INTENSITY),
                sheet.extras());
    }

    private static Optional<Loss> loss(Values values, Loss.Place place, Field direction, Field kwh, Field percent) {
        Loss.Direction chosen = values.choice(direction, Loss.Direction.class);
        boolean transformer = place == Loss.Place.TRANSFORMER;
        BigDecimal power = transformer ? values.number(Field.TRANSFORMER_LOSS_POWER) : null;
        BigDecimal reactive = transformer ? values.number(Field.TRANSFORMER_LOSS_REACTIVE) : null;
        if (chosen == null
                && (values.sheet().has(kwh) || values.sheet().has(percent) || power != null || reactive != null)) {
            throw InputException.at(direction.id(), "input.missing");
        }
        return Optional.ofNullable(chosen)
                .map(way -> new Loss(place, way, values.number(kwh), values.number(percent), power, reactive));
    }

    /** Reads days with or without hours, such as {@code 05.06.2007 10-14, 07.06.2007}. */
    private static List<Adjustments.Outage> outages(String text) {
        return Pattern.compile("[,;]")
                .splitAsStream(text)
                .map(Spelling::tidy)
                .map(OUTAGE::matcher)
                .filter(Matcher::matches)
                .map(parts -> {
                    LocalDateTime midnight = Typed.date("", parts.group(1)).atStartOfDay();
                    HourRange hours = parts.group(2) == null ? new HourRange(0, 24) : HourRange.parse(parts.group(2));
                    return new Adjustments.Outage(
                            epochHour(midnight.plusHours(hours.from())),
                            epochHour(midnight.plusHours((long) hours.from() + hours.length())));
                })
                .toList();
    }

    private static long epochHour(LocalDateTime time) {
        return time.atZone(Warsaw.ZONE).toEpochSecond() / 3600;
    }
}
