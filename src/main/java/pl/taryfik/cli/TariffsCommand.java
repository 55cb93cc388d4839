package pl.taryfik.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import pl.taryfik.calc.tariff.Area;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.text.Texts;

/** Lists the tariffs with their groups, areas and validity. */
final class TariffsCommand implements Subcommand {
    @Override
    public String name() {
        return "tariffs";
    }

    @Override
    public void declare(Syntax syntax) {
        // It has only the options common to all commands.
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) {
        TariffStore.Loaded loaded = terminal.tariffs().get();
        List<Tariff> tariffs = loaded.library().catalog().tariffs();
        if (terminal.json()) {
            ObjectNode json = Json.MAPPER.createObjectNode();
            ArrayNode list = json.putArray("tariffs");
            tariffs.forEach(tariff -> describe(tariff, list.addObject()));
            terminal.putWarnings(json, loaded.notices());
            terminal.print(json);
            return;
        }
        Texts texts = terminal.texts();
        for (Tariff tariff : tariffs) {
            List<Scope> halves = Stream.of(Scope.SALE, Scope.DISTRIBUTION)
                    .filter(tariff::offers)
                    .toList();
            terminal.line(texts.get(
                    "cli.tariff",
                    tariff.id(),
                    tariff.name(),
                    halves,
                    tariff.validity().describe(),
                    tariff.source().trust()));
            terminal.line("  "
                    + texts.get(
                            "cli.groups",
                            tariff.groups().stream().map(Group::id).toList()));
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

    private static void describe(Tariff tariff, ObjectNode json) {
        LocalDate end = tariff.validity().to();
        json.put("id", tariff.id())
                .put("name", tariff.name())
                .put("sale", tariff.offers(Scope.SALE))
                .put("distribution", tariff.offers(Scope.DISTRIBUTION))
                .put("from", tariff.validity().from().toString())
                .put("to", end == null ? null : end.toString())
                .put("source", tariff.source().trust().id());
        tariff.groups().stream().map(Group::id).forEach(json.putArray("groups")::add);
        tariff.areas().stream().map(Area::id).forEach(json.putArray("areas")::add);
    }
}
