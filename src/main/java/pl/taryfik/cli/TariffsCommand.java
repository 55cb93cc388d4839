package pl.taryfik.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Area;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Firm;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.usertariffs.CarriedRates;
import pl.taryfik.io.usertariffs.TariffArchive;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.text.Texts;

/** Lists the firms, and the tariffs with their groups, areas and validity, or moves the user's own as one file. */
record TariffsCommand(TariffStore store) implements Subcommand {
    private static final String EXPORT = "export";
    private static final String IMPORT = "import";
    private static final String REPLACE = "replace";

    @Override
    public String name() {
        return "tariffs";
    }

    @Override
    public void declare(Syntax syntax) {
        syntax.value(EXPORT, "FILE", syntax.texts().get("tariffs.option.export"));
        syntax.value(IMPORT, "FILE", syntax.texts().get("tariffs.option.import"));
        syntax.flag(REPLACE, syntax.texts().get("tariffs.option.replace"));
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) {
        if (arguments.has(EXPORT) && arguments.has(IMPORT)) {
            throw InputException.of("tariffs.option.both");
        } else if (arguments.has(REPLACE) && !arguments.has(IMPORT)) {
            throw InputException.of("tariffs.option.replace-alone");
        }
        arguments.value(EXPORT).ifPresent(file -> exportAll(Arguments.path(EXPORT, file), terminal));
        arguments
                .value(IMPORT)
                .ifPresent(file -> importAll(Arguments.path(IMPORT, file), arguments.flag(REPLACE), terminal));
        if (!arguments.has(EXPORT) && !arguments.has(IMPORT)) {
            list(terminal);
        }
    }

    private void exportAll(Path file, Terminal terminal) {
        TariffStore.Loaded stored = store.exportAll(file);
        TariffArchive written = TariffArchive.of(stored);
        tell(
                "exported",
                written,
                Message.of("tariffs.archive.exported", file.toString(), written.names()),
                stored,
                terminal);
    }

    private void importAll(Path file, boolean replace, Terminal terminal) {
        try {
            TariffArchive archive = TariffArchive.read(file);
            TariffStore.Loaded loaded = store.install(terminal.tariffs().get(), archive, clashes -> {
                        if (!replace) {
                            throw InputException.of("tariffs.option.clashes", clashes);
                        }
                        return true;
                    })
                    .orElseThrow();
            tell("imported", archive, Message.of("tariffs.archive.imported", archive.names()), loaded, terminal);
        } catch (InputException e) {
            throw new InputException(e.kind(), "", TariffArchive.refusal(file, e));
        }
    }

    private static void tell(
            String field, TariffArchive moved, Message sentence, TariffStore.Loaded loaded, Terminal terminal) {
        if (terminal.json()) {
            ObjectNode json = Json.MAPPER.createObjectNode();
            moved.tariffs().stream().map(TariffStore::idOf).forEach(json.putArray(field)::add);
            terminal.putWarnings(json, loaded.notices());
            terminal.print(json);
        } else {
            terminal.line(terminal.texts().of(sentence));
            terminal.notices(loaded.notices());
        }
    }

    private static void list(Terminal terminal) {
        TariffStore.Loaded loaded = terminal.tariffs().get();
        Catalog catalog = loaded.library().catalog();
        List<Tariff> tariffs = catalog.tariffs();
        if (terminal.json()) {
            ObjectNode json = Json.MAPPER.createObjectNode();
            ArrayNode list = json.putArray("tariffs");
            tariffs.forEach(tariff -> describe(tariff, list.addObject()));
            ArrayNode firms = json.putArray("firms");
            catalog.firms().forEach(firm -> describe(firm, catalog.tariffsOf(firm), firms.addObject()));
            terminal.putWarnings(json, loaded.notices());
            terminal.print(json);
            return;
        }
        Texts texts = terminal.texts();
        terminal.line(texts.get("tariffs.list.firms"));
        for (Firm firm : catalog.firms()) {
            List<Tariff> own = catalog.tariffsOf(firm);
            terminal.line(texts.get(
                    "tariffs.list.firm",
                    firm.id(),
                    firm.name(),
                    halves(own.get(0)),
                    own.stream().map(Tariff::id).toList()));
        }
        terminal.line("");
        terminal.line(texts.get("tariffs.list.tariffs"));
        for (Tariff tariff : tariffs) {
            terminal.line(texts.get(
                    "cli.tariff",
                    tariff.id(),
                    tariff.name(),
                    halves(tariff),
                    tariff.validity().describe(),
                    tariff.source().trust()));
            terminal.line("  "
                    + texts.get(
                            "cli.groups",
                            tariff.groups().stream().map(Group::id).toList()));
            int carried = CarriedRates.of(tariff).left().size();
            if (carried > 0) {
                terminal.line("  " + texts.get("tariffs.list.carried", carried));
            }
            if (!tariff.areas().isEmpty()) {
                terminal.line("  "
                        + texts.get(
                                "cli.areas",
                                tariff.areas().stream()
                                        .map(area -> area.id() + " " + area.name())
                                        .toList()));
            }
        }
        terminal.notices(loaded.notices());
    }

    private static List<Scope> halves(Tariff tariff) {
        return Stream.of(Scope.SALE, Scope.DISTRIBUTION).filter(tariff::offers).toList();
    }

    private static void describe(Firm firm, List<Tariff> tariffs, ObjectNode json) {
        json.put("id", firm.id())
                .put("name", firm.name())
                .put("sale", tariffs.get(0).offers(Scope.SALE))
                .put("distribution", tariffs.get(0).offers(Scope.DISTRIBUTION))
                .put("usualSeller", firm.usualSeller());
        tariffs.stream().map(Tariff::id).forEach(json.putArray("tariffs")::add);
    }

    private static void describe(Tariff tariff, ObjectNode json) {
        LocalDate end = tariff.validity().to();
        json.put("id", tariff.id())
                .put("name", tariff.name())
                .put("sale", tariff.offers(Scope.SALE))
                .put("distribution", tariff.offers(Scope.DISTRIBUTION))
                .put("from", tariff.validity().from().toString())
                .put("to", end == null ? null : end.toString())
                .put("source", tariff.source().trust().id())
                .put("carriedRates", CarriedRates.of(tariff).left().size());
        tariff.groups().stream().map(Group::id).forEach(json.putArray("groups")::add);
        tariff.areas().stream().map(Area::id).forEach(json.putArray("areas")::add);
    }
}
