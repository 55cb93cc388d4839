package pl.taryfik.cases.topics;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Doubt;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Usual;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.input.CustomerSize;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Query;
import pl.taryfik.text.Texts;

/** Questions meter data that are a thousand times too large or too small for their customer. */
public final class ProfileQuery {
    private static final long THOUSAND = 1000;
    private static final long ONE_KWH = 1_000_000;

    private ProfileQuery() {}

    /** With no customer known, only whole kWh far beyond a household's use are questioned. */
    public static Optional<Notice> ofAnyCustomer(MeterData data) {
        LoadProfile profile = data.consumption();
        int days = profile.span().days();
        boolean suspect = profile.totalKwh()
                                .compareTo(
                                        CustomerSize.HOUSEHOLD.over(days).use().most())
                        > 0
                && LongStream.of(profile.values()).allMatch(value -> value < 0 || value % ONE_KWH == 0);
        return suspect
                ? Optional.of(Caveat.UNUSUAL_FILE.notice(
                        Message.of("doubt.file-whole", Doubt.amount(profile.totalKwh(), Measure.KWH), days),
                        Message.of("doubt.file-commas")))
                : Optional.empty();
    }

    static Optional<Query> of(MeterData data, CustomerSize size) {
        LoadProfile profile = data.consumption();
        int days = profile.span().days();
        BigDecimal total = profile.totalKwh();
        Usual usual = size.over(days).use();
        long peak = Decimals.share(size.peak().most(), profile.stepMinutes(), 60)
                .movePointRight(LoadProfile.SCALE)
                .longValue();
        Message amount = Doubt.amount(Decimals.trimmed(total, 3), Measure.KWH);
        if (total.compareTo(usual.most()) > 0) {
            Message finding = Message.of("doubt.file-high", amount, days);
            boolean explained = usual.contains(total.movePointLeft(3));
            return Optional.of(query(finding, explained ? divided(data, peak, usual) : null, "doubt.file-commas"));
        } else if (profile.highest() > peak) {
            Message finding = Message.of(
                    "doubt.file-peak",
                    Doubt.amount(LoadProfile.toKwh(profile.highest()), Measure.KWH),
                    profile.stepMinutes());
            boolean explained = profile.highest() >= THOUSAND * ONE_KWH && profile.highest() / THOUSAND <= peak;
            return Optional.of(query(finding, explained ? divided(data, peak, usual) : null, "doubt.file-commas"));
        } else if (profile.missingIn(profile.span()) < profile.size() && !usual.contains(total)) {
            Query.Mend mend = new Query.Mend(
                    Message.of("doubt.multiply"),
                    Map.of(),
                    () -> changed(data, value -> value * THOUSAND, "doubt.multiplied"));
            return Optional.of(query(Message.of("doubt.file-low", amount, days), mend, "doubt.file-mega"));
        }
        return Optional.empty();
    }

    private static Query query(Message finding, Query.@Nullable Mend mend, String guess) {
        return new Query(
                UsageInputs.USAGE, mend == null ? finding : Message.of("doubt.both", finding, Message.of(guess)), mend);
    }

    // A spreadsheet may take 1,234 for a thousand and leave 0,507 alone; then only the impossible values are wrong.
    private static Query.Mend divided(MeterData data, long peak, Usual usual) {
        return new Query.Mend(Message.of("doubt.divide"), Map.of(), () -> {
            long[] rest = LongStream.of(data.consumption().values())
                    .filter(value -> value >= 0 && value <= peak)
                    .toArray();
            boolean onlySome = LongStream.of(rest).anyMatch(value -> value % ONE_KWH != 0)
                    && LoadProfile.toKwh(LongStream.of(rest).sum()).compareTo(usual.most()) <= 0
                    && LongStream.of(data.consumption().values())
                            .allMatch(value -> value <= peak || value % ONE_KWH == 0);
            return changed(data, value -> onlySome && value <= peak ? value : value / THOUSAND, "doubt.divided");
        });
    }

    private static MeterData changed(MeterData data, LongUnaryOperator change, String remark) {
        UnaryOperator<@Nullable LoadProfile> each = profile -> profile == null ? null : profile.mapped(change);
        return new MeterData(
                data.name(),
                data.consumption().mapped(change),
                each.apply(data.export()),
                each.apply(data.inductive()),
                each.apply(data.capacitive()),
                data.spread(),
                data.summary(),
                Stream.concat(data.warnings().stream(), Stream.of(Texts.both(texts -> texts.get(remark))))
                        .toList(),
                data.zoneLabels(),
                data.balancing() == null ? null : data.balancing().mapped(change));
    }
}
