package pl.taryfik.ui.contract;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.cases.Field;
import pl.taryfik.cases.TariffPicks;
import pl.taryfik.cases.UsageMode;
import pl.taryfik.cases.Values;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Context;

/** Decides which fields the form shows, what each list offers, and what else changes when one is picked. */
final class CaseFormViewModel {
    /** A part of the form; those from {@link #HOUSEHOLD} on are folded under "More". */
    enum Section implements Identified {
        TARIFF(List.of(Field.DISTRIBUTION, Field.SALE, Field.AREA, Field.GROUP, Field.PRICED_AS)),
        USAGE(List.copyOf(EnumSet.range(Field.USAGE, Field.COMPARABLE_KWH))),
        CONTRACT(List.of(
                Field.PHASES,
                Field.METERING,
                Field.POWER,
                Field.OWN_PRICE,
                Field.SALE_PRICE,
                Field.SALE_FEE,
                Field.PRICES_GROSS)),
        HOUSEHOLD(List.copyOf(EnumSet.range(Field.BILLING_MONTHS, Field.WEEKDAYS_ONLY))),
        CHANGES(List.copyOf(EnumSet.range(Field.CONTRACT_START, Field.NEW_KWH))),
        POWER(List.copyOf(EnumSet.range(Field.MAX_POWER, Field.MARKET_PRICE))),
        BUSINESS(List.copyOf(EnumSet.range(Field.RESALE_KWH, Field.INTENSITY))),
        CONVENTIONS(List.copyOf(EnumSet.range(Field.PART_MONTHS, Field.RATES_ON))),
        NOTES(List.of(Field.CUSTOMER, Field.NOTES));

        @SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
        private final List<Field> fields;

        Section(List<Field> fields) {
            this.fields = fields;
        }

        boolean folded() {
            return compareTo(HOUSEHOLD) >= 0;
        }
    }

    private final CaseModel model;
    private final Texts texts;

    CaseFormViewModel(Context context) {
        this.model = context.model();
        this.texts = context.texts();
    }

    /** A section's keys in order; the keys of one zone stay together. */
    List<String> keys(Section section) {
        List<String> relevant = model.evaluation().relevance().keys();
        Comparator<String> order = Comparator.comparing(
                key -> section.fields.indexOf(leader(Field.ofKey(key).orElseThrow())));
        boolean ownPrice = relevant.stream().anyMatch(key -> key.startsWith(Field.SALE_PRICE.id()));
        return relevant.stream()
                .filter(key -> belongs(Field.ofKey(key).orElseThrow(), section, ownPrice))
                .sorted(order)
                .toList();
    }

    /** How many of a section's fields hold a value, so that a folded one hides nothing. */
    long filled(Section section) {
        return keys(section).stream()
                .filter(key -> !model.sheet().get(key).isBlank())
                .count();
    }

    boolean hasFault(Section section) {
        return keys(section).stream()
                .anyMatch(key -> model.fault(key).isPresent()
                        || model.evaluation().queries().containsKey(key));
    }

    private static Field leader(Field field) {
        return field == Field.CLOSING ? Field.OPENING : field;
    }

    private boolean belongs(Field field, Section section, boolean ownPrice) {
        boolean onlyCompared = !field.keyed() && !model.evaluation().relevance().ownBillUses(field.id());
        if (onlyCompared || (!ownPrice && (field == Field.SALE_FEE || field == Field.PRICES_GROSS))) {
            return section == Section.HOUSEHOLD;
        }
        return field == Field.METER_FAULT ? section == Section.BUSINESS : section.fields.contains(field);
    }

    /** Sets a field from its list, with whatever follows from it. */
    void pick(Field field, String value) {
        if (value.equals(model.sheet().get(field))
                || (field == Field.USAGE && !model.sheet().has(field) && value.equals(UsageMode.KWH.id()))) {
            return;
        }
        model.edit(sheet -> switch (field) {
            case SALE -> TariffPicks.sale(model.library(), sheet, value);
            case DISTRIBUTION -> TariffPicks.distribution(model.library(), sheet, value);
            case GROUP -> TariffPicks.group(model.library(), sheet, value);
            default -> sheet.with(field, value);
        });
    }

    /** The same days in the tariff's first year, offered while the typed period lies wholly outside its validity. */
    Optional<DateRange> periodInValidity() {
        Optional<Contract> contract = model.evaluation().relevance().outline();
        if (contract.isEmpty()
                || !model.evaluation().sheet().has(Field.FROM)
                || !model.sheet().has(Field.TO)) {
            return Optional.empty();
        }
        try {
            Values values = new Values(model.sheet());
            LocalDate from = requireNonNull(values.date(Field.FROM));
            LocalDate to = requireNonNull(values.date(Field.TO));
            TariffChain chain = contract.get().leading();
            if (Stream.of(from, to).anyMatch(day -> chain.on(day).validity().includes(day))) {
                return Optional.empty();
            }
            LocalDate first = chain.chosen().validity().from();
            int years = first.getYear()
                    - from.getYear()
                    + (from.withYear(first.getYear()).isBefore(first) ? 1 : 0);
            return Optional.of(new DateRange(from.plusYears(years), to.plusYears(years)));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    void movePeriod() {
        periodInValidity()
                .ifPresent(period -> model.apply(
                        Map.of(Field.FROM.id(), texts.of(period.from()), Field.TO.id(), texts.of(period.to()))));
    }

    /** A chosen tariff that has run out with no successor. */
    Optional<Tariff> expired(LocalDate today) {
        return model.evaluation().relevance().outline().stream()
                .flatMap(contract -> contract.halves().stream()
                        .map(half -> requireNonNull(contract.half(half)).on(today)))
                .filter(tariff -> tariff.validity().to() != null
                        && today.isAfter(tariff.validity().to()))
                .findFirst();
    }
}
