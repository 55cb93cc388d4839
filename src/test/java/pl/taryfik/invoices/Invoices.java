package pl.taryfik.invoices;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.testing.Cases;

/**
 * Writes a household's case as its seller's invoice. For one with a fault, pass something like
 * {@code Printed.of(sheet).altered(Charge.QUALITY, row -> row.withRate(new BigDecimal("0.05")))}.
 */
public final class Invoices {
    /** 345 kWh in two zones over May and June 2026: 329.52 zł net and 405.30 zł gross. */
    public static final CaseSheet HOUSEHOLD =
            Cases.sheet("sale=tauron distribution=tauron-dystrybucja group=G12 phases=3"
                    + " billing-months=2 annual-kwh=3000 from=2026-05-01 to=2026-06-30 kwh.day=214 kwh.night=131");

    private Invoices() {}

    public static Path pdf(CaseSheet sheet, Path file) {
        return pdf(Printed.of(sheet), file);
    }

    public static Path pdf(Printed printed, Path file) {
        return write(file, new Printer(Layout.of(printed.sheet()), 0).pdf(printed));
    }

    public static String text(CaseSheet sheet) {
        return text(Printed.of(sheet));
    }

    public static String text(Printed printed) {
        return new Printer(Layout.of(printed.sheet()), 0).text(printed);
    }

    public static Path ksef(Printed printed, Path file) {
        return write(file, new Printer(Layout.KSEF_ROWS, 0).text(printed).getBytes(StandardCharsets.UTF_8));
    }

    static Path write(Path file, byte[] bytes) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
