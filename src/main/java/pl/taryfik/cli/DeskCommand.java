package pl.taryfik.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.cases.desk.Answer;
import pl.taryfik.cases.desk.Desk;
import pl.taryfik.cases.desk.FilledForm;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.io.catalog.Json;

/** Fills in one form of the service desk, or lists the forms. */
final class DeskCommand implements Subcommand {
    @Override
    public String name() {
        return "desk";
    }

    @Override
    public void declare(Syntax syntax) {
        syntax.words("FORM QUESTION=VALUE", syntax.texts().get("desk.cli.words"));
        CaseOptions.declare(syntax, false);
        CaseFileOptions.declare(syntax);
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) {
        List<String> words = arguments.positionals();
        CaseFileOptions files = new CaseFileOptions(arguments, terminal, false);
        if (words.isEmpty()) {
            files.run((given, remarks) -> {
                boolean anyTariff =
                        given.sheet().has(TariffInputs.SALE) || given.sheet().has(TariffInputs.DISTRIBUTION);
                Desk desk = anyTariff ? Desk.strict(given.library(), given.sheet()) : null;
                return () -> printForms(terminal, desk == null ? Desk.allForms() : desk.forms(desk.tariffs()));
            });
            return;
        }
        Map<String, String> answers = answers(words.subList(1, words.size()));
        files.run(given -> given.with(filled(given, words.get(0), answers).sheet()), (given, remarks) -> {
            DeskOutput output = new DeskOutput(terminal, filled(given, words.get(0), answers), remarks);
            boolean resultWanted = !answers.isEmpty() || arguments.has(CaseFileOptions.PDF);
            if (resultWanted && output.form().answer() instanceof Answer.Waiting waiting) {
                output.print(true);
                throw waiting.refusal();
            }
            return () -> output.print(answers.isEmpty());
        });
    }

    private static FilledForm filled(GivenCase given, String form, Map<String, String> answers) {
        return Desk.strict(given.library(), given.sheet()).answer(form, answers);
    }

    private static Map<String, String> answers(List<String> pairs) {
        Map<String, String> answers = new HashMap<>();
        for (String pair : pairs) {
            int equals = pair.indexOf('=');
            if (equals <= 0) {
                throw InputException.of("desk.cli.not-a-pair", pair);
            } else if (answers.put(pair.substring(0, equals), pair.substring(equals + 1)) != null) {
                throw InputException.of("cli.given-twice", pair.substring(0, equals));
            }
        }
        return answers;
    }

    private static void printForms(Terminal terminal, List<String> forms) {
        List<List<String>> rows = forms.stream()
                .map(id -> List.of(id, terminal.texts().of(FilledForm.name(id))))
                .toList();
        if (terminal.json()) {
            ObjectNode json = Json.MAPPER.createObjectNode();
            ArrayNode listed = json.putArray("forms");
            rows.forEach(row -> listed.addObject().put("id", row.get(0)).put("name", row.get(1)));
            terminal.print(json);
        } else {
            terminal.table("ll", rows);
        }
    }
}
