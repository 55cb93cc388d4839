package pl.taryfik.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.topics.ProfileQuery;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.meter.MeterReport;
import pl.taryfik.io.meter.PlainExport;
import pl.taryfik.io.meter.series.Gaps;

/** Tells what meter files hold, and on request writes them out in the plain layout. */
final class ProfileCommand implements Subcommand {
    private static final String EXPORT = "export";

    @Override
    public String name() {
        return "profile";
    }

    @Override
    public void declare(Syntax syntax) {
        syntax.positionals("FILE", syntax.texts().get("meter.option.profile"));
        syntax.value(EXPORT, "FILE", syntax.texts().get("meter.option.export"));
        ProfileOptions.declareReading(syntax);
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) {
        MeterData data = ProfileOptions.read(arguments.positionals(), arguments, Bundled.library());
        arguments.value(EXPORT).ifPresent(file -> export(data, Arguments.path(EXPORT, file), arguments));
        MeterReport report = new MeterReport(data);
        List<Notice> warnings = Stream.concat(ProfileQuery.ofAnyCustomer(data).stream(), report.warnings().stream())
                .toList();
        if (terminal.json()) {
            printJson(report, warnings, terminal);
            return;
        }
        terminal.line(terminal.texts().of(report.total()));
        terminal.line(terminal.texts().of(report.extent()));
        terminal.notices(
                Stream.concat(warnings.stream(), report.details().stream()).toList());
    }

    private static void export(MeterData data, Path target, Arguments arguments) {
        PlainExport.at(target).sparing(Arguments.paths(arguments.positionals()));
        PlainExport.write(data, target);
    }

    private static void printJson(MeterReport report, List<Notice> warnings, Terminal terminal) {
        LoadProfile profile = report.data().consumption();
        LoadProfile export = report.data().export();
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("from", profile.span().from().toString())
                .put("to", profile.span().to().toString())
                .put("intervalMinutes", profile.stepMinutes())
                .put("intervals", report.intervals())
                .put("missing", Gaps.missing(profile))
                .put("importKwh", MeterReport.kwh(profile).toPlainString())
                .put(
                        "exportKwh",
                        export == null ? "0.000" : MeterReport.kwh(export).toPlainString());
        terminal.putWarnings(json, warnings);
        terminal.print(json);
    }
}
