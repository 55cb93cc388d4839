package pl.taryfik.invoices;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.cases.invoice.Filling;
import pl.taryfik.io.invoice.InvoiceFiles;
import pl.taryfik.testing.Cases;

/** A right invoice is never called different, whatever happens to its text. {@code -Dmishaps=N} tries more of them. */
class MishapTest {
    private static final int ROUNDS = Integer.getInteger("mishaps", 3);
    private static final Path FOLDER = Path.of("target", "mishaps");

    @ParameterizedTest
    @EnumSource
    void aRightInvoiceIsNeverAccused(Mishap mishap) {
        List<String> accused = new ArrayList<>();
        int read = 0;
        for (Layout layout :
                Stream.of(Layout.values()).filter(each -> !each.xml()).toList()) {
            for (int round = 0; round < ROUNDS; round++) {
                Random random = new Random(
                        new SplittableRandom((round * 100L + mishap.ordinal()) * 100 + layout.ordinal()).nextLong());
                List<String> lines = invoice(layout, random);
                List<String> other = invoice(layout, random);
                mishap.strike(lines, other, random);
                while (random.nextInt(3) == 0 && !lines.isEmpty()) {
                    Mishap.values()[random.nextInt(Mishap.values().length)].strike(lines, other, random);
                }
                String text = String.join("\n", lines);
                List<Audit> audits = audits(text);
                read += audits.size();
                if (audits.stream().anyMatch(audit -> audit.verdict() == Verdict.DIFFERS)) {
                    accused.add(Invoices.write(
                                    FOLDER.resolve(mishap + "-" + layout + "-" + round + ".txt"),
                                    text.getBytes(StandardCharsets.UTF_8))
                            .toString());
                }
            }
        }
        assertThat(accused).isEmpty();
        assertThat(read).as("texts that were not refused outright").isGreaterThan(ROUNDS);
    }

    private static List<String> invoice(Layout layout, Random random) {
        return new ArrayList<>(new Printer(layout, random.nextLong())
                .text(Printed.of(Households.next(layout, random)))
                .lines()
                .toList());
    }

    private static List<Audit> audits(String text) {
        try {
            return InvoiceFiles.readText(text, Cases.LIBRARY.catalog()).stream()
                    .map(reading -> Audit.of(Cases.LIBRARY, Filling.of(Cases.LIBRARY, reading.invoice())))
                    .toList();
        } catch (InputException refusal) {
            return List.of();
        }
    }
}
