package pl.taryfik.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.cases.invoice.Complaint;
import pl.taryfik.cases.invoice.Filling;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.io.casefile.OpenedCase;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.invoice.InvoiceFiles;
import pl.taryfik.io.invoice.InvoiceSamples;
import pl.taryfik.io.invoice.reading.Reading;
import pl.taryfik.io.meter.MeterFiles;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.OwnTariffs;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;
import pl.taryfik.text.Typed;

/** A reader to feed with any bytes. It may refuse them with an {@link InputException}; all else is a finding. */
enum Target {
    METER {
        @Override
        void read(byte[] bytes, Path scratch) throws IOException {
            MeterFiles.read(List.of(Files.write(scratch, bytes)), Cases.LIBRARY);
        }

        @Override
        List<byte[]> seeds() throws IOException {
            return files("src/test/resources", "(?!.*(bills|benchmark)).*\\.(csv|txt|tsv|xlsx|ods|zip)");
        }
    },
    /** Lines of {@code field=value}. */
    TYPED {
        @Override
        void read(byte[] bytes, Path scratch) {
            Map<String, String> values = new HashMap<>();
            new String(bytes, StandardCharsets.UTF_8).lines().forEach(line -> {
                String value = line.substring(line.indexOf('=') + 1);
                values.put(line.substring(0, Math.max(0, line.indexOf('='))), value);
                refusable(() -> Typed.number("", value));
                refusable(() -> Typed.date("", value));
            });
            refusable(() -> explain(Cases.LIBRARY.bill(CaseSheet.of(values))));
            bill(Cases.LIBRARY, CaseSheet.of(values));
        }

        @Override
        List<byte[]> seeds() {
            List<CaseSheet> sheets = new ArrayList<>(List.of(Bundled.example()));
            Cases.LIBRARY.catalog().tariffs().forEach(tariff -> sheets.addAll(customers(tariff)));
            for (Input<?> field : Topics.INPUTS) {
                sheets.add(Bundled.example().with(Map.of(field.keyed() ? field.key("day") : field.id(), "1 234,5")));
            }
            return sheets.stream()
                    .map(sheet -> sheet.values().entrySet().stream()
                            .map(Object::toString)
                            .collect(Collectors.joining("\n"))
                            .getBytes(StandardCharsets.UTF_8))
                    .toList();
        }
    },
    CASE {
        @Override
        void read(byte[] bytes, Path scratch) throws IOException {
            OpenedCase opened = CaseFiles.read(Files.write(scratch, bytes)).open(OwnTariffs.loaded());
            bill(opened.tariffs().library(), opened.sheet());
        }

        @Override
        List<byte[]> seeds() throws IOException {
            return files("src/test/resources", ".*\\.taryfik");
        }
    },
    TARIFF {
        @Override
        void read(byte[] bytes, Path scratch) {
            TariffStore.Loaded loaded = OwnTariffs.loaded(Json.parse(bytes));
            Library library = loaded.library();
            refusable(() -> bill(library, Bundled.example()));
            loaded.own().keySet().stream()
                    .flatMap(id -> library.catalog().find(id).stream())
                    .flatMap(tariff -> customers(tariff).stream().limit(4))
                    .forEach(sheet -> refusable(() -> bill(library, sheet)));
        }

        @Override
        List<byte[]> seeds() throws IOException {
            List<byte[]> seeds = new ArrayList<>(files("src/test/resources", ".*usertariffs.*\\.json"));
            for (Tariff tariff : Cases.LIBRARY.catalog().tariffs()) {
                seeds.add(Bundled.json(tariff.id())
                        .toString()
                        .replaceFirst("\"id\":\"", "\"id\":\"own-")
                        .getBytes(StandardCharsets.UTF_8));
            }
            return seeds;
        }
    },
    INVOICE {
        @Override
        void read(byte[] bytes, Path scratch) throws IOException {
            InvoiceFiles.isInvoice(Files.write(scratch, bytes));
            for (Reading reading : InvoiceFiles.read(scratch, "", Cases.LIBRARY.catalog(), done -> {})) {
                Audit audit = Audit.of(Cases.LIBRARY, Filling.of(Cases.LIBRARY, reading.invoice()));
                Texts.in(Language.PL).of(List.of(audit.headline(), audit.notices()));
                Complaint.of(Cases.LIBRARY, audit);
            }
        }

        @Override
        List<byte[]> seeds() {
            return InvoiceSamples.all();
        }
    };

    abstract void read(byte[] bytes, Path scratch) throws IOException;

    /** Good inputs to start from. */
    abstract List<byte[]> seeds() throws IOException;

    static Target named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    /** A refusal must also be one that can be put into words. */
    void feed(byte[] bytes, Path scratch) throws IOException {
        try {
            read(bytes, scratch);
        } catch (InputException e) {
            word(e);
        }
    }

    private static void refusable(Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            word(e);
        }
    }

    private static void word(InputException refusal) {
        Texts.in(Language.PL).of(refusal.reason());
    }

    private static void bill(Library library, CaseSheet sheet) {
        explain(library.bill(library.relevant(sheet)));
    }

    private static void explain(Bill bill) {
        Texts texts = Texts.in(Language.PL);
        bill.lines().forEach(new BillTexts(texts)::explanation);
        bill.notices().forEach(texts::of);
    }

    /** A case for each of the tariff's groups. */
    private static List<CaseSheet> customers(Tariff tariff) {
        return tariff.groups().stream()
                .map(group -> {
                    Map<String, String> values =
                            new HashMap<>(Map.of("phases", "3", "power", "12", "metering", "direct"));
                    values.put("sale", tariff.offers(Scope.SALE) ? tariff.id() : "");
                    values.put("distribution", tariff.offers(Scope.DISTRIBUTION) ? tariff.id() : "");
                    values.put("group", group.id());
                    values.put(
                            "area",
                            tariff.areas().isEmpty()
                                    ? ""
                                    : tariff.areas().get(0).id());
                    values.put("from", tariff.validity().from().toString());
                    values.put("to", tariff.validity().from().plusDays(44).toString());
                    tariff.zoneTable(group).zones().forEach(zone -> values.put(UsageInputs.KWH.key(zone), "310"));
                    return CaseSheet.of(values);
                })
                .toList();
    }

    private static List<byte[]> files(String folder, String pattern) throws IOException {
        List<byte[]> contents = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            for (Path file : files.filter(each -> each.toString().matches(pattern))
                    .sorted()
                    .toList()) {
                contents.add(Files.readAllBytes(file));
            }
        }
        return contents;
    }
}
